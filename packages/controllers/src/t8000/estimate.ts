/**
 * Quick guesses at the cost of a picture, from a sample of its rows, for choosing where in memory to draw it.
 * Only detail counts in full, since strokes will draw the rest.
 */
import { addressOf, HEIGHT, MEMORY_PIXELS, PIXELS_PER_BYTE, WIDTH, type View } from "./chip.ts";
import { ANY_MARK, type Memory } from "./memory.ts";
import { isDetail, isPhoto, SPARSE_STEP } from "./photo.ts";
import type { Prices } from "./prices.ts";
import type { Target } from "./target.ts";
import { erasedTextCost } from "./text.ts";

const CELLS = WIDTH / PIXELS_PER_BYTE;
/** What a wrong cell without detail costs, as a share of writing it. */
const PLAIN_SHARE = 0.05;
/** Rows apart, in a picture that is not a photograph. */
const FINE_STEP = 3;

export class Estimate {
  readonly isPhoto: boolean;
  readonly #words: Int32Array;
  readonly #memory: Memory;
  readonly #prices: Prices;
  readonly #step: number;

  constructor({ words }: Target, memory: Memory, prices: Prices) {
    this.#words = words;
    this.#memory = memory;
    this.#prices = prices;
    this.isPhoto = isPhoto(words, WIDTH, { x: 0, y: 0, width: WIDTH, height: HEIGHT });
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
        else if (!isDetail(words, at, CELLS)) cost += known ? PLAIN_SHARE * write.byte : 0;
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
