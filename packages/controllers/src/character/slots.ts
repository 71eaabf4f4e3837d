/**
 * Which CGRAM slot holds which glyph. A glyph in a slot costs the rows that differ, the cells that do not name that
 * slot yet, the cells that must be moved off it first, and the likely price of reloading what it held. So a lone new
 * icon takes the slot that is needed last, while an animation shown in many cells is redrawn in place. The assignment
 * is optimal for these prices, which are estimates in bytes.
 */
import { CELL_HEIGHT } from "#core";
import type { Screen } from "./layout.ts";
import { glyphOf, glyphsIn, rowsOf, SLOTS } from "./symbols.ts";

export interface SlotProblem {
  readonly cgram: Uint8Array;
  /** The code that each spot shows now. */
  readonly showing: Screen;
  readonly wanted: Screen;
  /** How likely a glyph is to be needed again before it would be evicted anyway, from 0 to 1. */
  chance(glyph: number): number;
}

/** The glyph that each slot holds. */
export function residents(cgram: Uint8Array): number[] {
  return Array.from({ length: SLOTS }, (_, slot) => glyphOf(cgram, slot * CELL_HEIGHT));
}

/** Bytes to turn a slot into `rows`: the rows that differ, and an address or a bridged row before each run. */
function uploadBytes(cgram: Uint8Array, slot: number, rows: readonly number[]): number {
  let bytes = 0;
  let previous = -2;
  for (let y = 0; y < CELL_HEIGHT; y++) {
    if (cgram[slot * CELL_HEIGHT + y] === rows[y]) continue;
    bytes += y === previous + 1 ? 1 : 2;
    previous = y;
  }
  return bytes;
}

/** Bytes to make every cell that wants `glyph` name `slot`, and if it is redrawn, to move the other cells off it. */
function cellBytes({ showing, wanted }: SlotProblem, glyph: number, slot: number, redrawn: boolean): number {
  let bytes = 0;
  for (let spot = 0; spot < wanted.length; spot++) {
    if (wanted[spot] === glyph) {
      if (showing[spot] !== slot) bytes += wanted[spot - 1] === glyph ? 1 : 2;
    } else if (redrawn && showing[spot] === slot) bytes += 1.5;
  }
  return bytes;
}

/** The least sum of `prices[item][slot]` with a slot to each item, by dynamic programming over the sets of slots. */
export function assign(prices: readonly (readonly number[])[]): number[] {
  const least = new Float64Array(1 << SLOTS).fill(Infinity, 1);
  const lastSlot = new Uint8Array(1 << SLOTS);
  let sets = [0];
  for (const row of prices) {
    const larger: number[] = [];
    for (const set of sets) {
      for (let slot = 0; slot < SLOTS; slot++) {
        const next = set | (1 << slot);
        if (next === set || !(least[set] + row[slot] < least[next])) continue;
        if (least[next] === Infinity) larger.push(next);
        least[next] = least[set] + row[slot];
        lastSlot[next] = slot;
      }
    }
    sets = larger;
  }
  const slots: number[] = [];
  for (let set = sets.reduce((a, b) => (least[b] < least[a] ? b : a)); set; set ^= 1 << lastSlot[set]) {
    slots.unshift(lastSlot[set]);
  }
  return slots;
}

/** A slot for each glyph of the wanted screen. */
export function chooseSlots(problem: SlotProblem): Map<number, number> {
  const { cgram, showing, wanted } = problem;
  const glyphs = glyphsIn(wanted);
  if (glyphs.length === 0) return new Map();
  const held = residents(cgram);
  // Of two copies of a glyph, the one in view is the one to keep.
  const homeOf = (glyph: number) => {
    const inView = held.findIndex((other, slot) => other === glyph && showing.includes(slot));
    return inView < 0 ? held.indexOf(glyph) : inView;
  };
  const isHome = held.map((glyph, slot) => homeOf(glyph) === slot);
  const worth = held.map((glyph, slot) =>
    !isHome[slot] ? 0 : glyphs.includes(glyph) ? Infinity : problem.chance(glyph),
  );
  const prices = glyphs.map((glyph) => {
    const rows = rowsOf(glyph);
    return held.map((resident, slot) => {
      if (resident === glyph) return cellBytes(problem, glyph, slot, false);
      // Getting the evicted glyph back will take about as many bytes as replacing it did.
      return uploadBytes(cgram, slot, rows) * (1 + worth[slot]) + cellBytes(problem, glyph, slot, true);
    });
  });
  return new Map(assign(prices).map((slot, index) => [glyphs[index], slot]));
}
