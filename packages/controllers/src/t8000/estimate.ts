/**
 * Quick guesses at the cost of a picture, from a sample of its rows, for choosing where in memory to draw it.
 * Only detail counts in full: a cell that repeats the one above or a plain one beside it is taken to be part of a stroke.
 */
import { addressOf, HEIGHT, MEMORY_PIXELS, PIXELS_PER_BYTE, WIDTH, type View } from "./chip.ts";
import { EACH_PIXEL, TEXT_MARK, type Memory, type Target } from "./memory.ts";
import type { Prices } from "./prices.ts";
import { erasedTextCost } from "./text.ts";

const CELLS = WIDTH / PIXELS_PER_BYTE;
/** What a wrong cell without detail costs, as a share of writing it. */
const PLAIN_SHARE = 0.05;
/** A picture with more than this share of detailed cells is a photograph. */
const PHOTO_SHARE = 0.6;
/** Odd steps, so that the samples do not keep to one line of every row of text. */
const SPARSE_STEP = 13;
const FINE_STEP = 3;
const ANY_MARK = (0x100 - TEXT_MARK) * EACH_PIXEL;

export class Estimate {
  /** Has so much detail that searching for strokes would take longer than it saves. */
  readonly isPhoto: boolean;
  readonly #words: Int32Array;
  readonly #memory: Memory;
  readonly #prices: Prices;
  readonly #step: number;

  constructor({ words }: Target, memory: Memory, prices: Prices) {
    this.#words = words;
    this.#memory = memory;
    this.#prices = prices;
    let [detailed, cells] = [0, 0];
    for (let y = 1; y < HEIGHT; y += SPARSE_STEP, cells += CELLS) {
      for (let at = y * CELLS; at < (y + 1) * CELLS; at++)
        if (isDetail(words, at) && !(words[at] & ANY_MARK)) detailed++;
    }
    this.isPhoto = detailed > PHOTO_SHARE * cells;
    this.#step = this.isPhoto ? SPARSE_STEP : FINE_STEP;
  }

  /** Turning what a view holds into the picture. The view may be one that the chip cannot show. */
  at(view: View): number {
    return this.#cost(view, view.pitch === WIDTH);
  }

  /** Drawing the picture from nothing. */
  fresh(pitch: number): number {
    return this.#cost(undefined, pitch === WIDTH);
  }

  /** Where rows adjoin in memory, a run can go on from one to the next. */
  #cost(view: View | undefined, rowsAdjoin: boolean): number {
    const [words, memory, { jump, write }] = [this.#words, this.#memory, this.#prices];
    const markCost = erasedTextCost(PIXELS_PER_BYTE, this.#prices);
    let cost = 0;
    for (let y = 1; y < HEIGHT; y += this.#step) {
      let address = view ? addressOf(view, 0, y) : -1;
      const known = address >= 0 && address + WIDTH <= MEMORY_PIXELS;
      let [first, last] = [-1, -1];
      for (let at = y * CELLS, end = at + CELLS; at < end; at++, address += PIXELS_PER_BYTE) {
        if (known && memory.wordAt(address) === words[at]) continue;
        if (words[at] & ANY_MARK) cost += markCost;
        else if (!isDetail(words, at)) cost += known ? PLAIN_SHARE * write.byte : 0;
        else {
          if (first < 0) first = at;
          else cost += Math.min(jump, (at - last - 1) * write.byte);
          cost += write.byte;
          last = at;
        }
      }
      // The next row probably starts where this one did.
      if (first >= 0) cost += rowsAdjoin ? Math.min(jump, (first + CELLS - last - 1) * write.byte) : jump;
    }
    return cost * this.#step;
  }
}

function isDetail(words: Int32Array, at: number): boolean {
  const cell = words[at];
  return cell !== words[at - CELLS] && (cell !== words[at - 1] || cell !== (cell & 3) * EACH_PIXEL);
}
