import { expect, test } from "vitest";
import { busNamed, BYTE_COSTS, seededRandom, type Costs } from "#core";
import type { CharacterChip } from "../src/character/chip.ts";
import { ANY, layOut } from "../src/character/layout.ts";
import { linkOf } from "../src/character/link.ts";
import { readRom } from "../src/character/rom.ts";
import { chooseRuns } from "../src/character/runs.ts";
import { planCells } from "../src/character/search.ts";
import { assign } from "../src/character/slots.ts";
import { Tape } from "../src/character/tape.ts";
import { perform } from "../src/character/update.ts";

const [LENGTH, VISIBLE, SIZE] = [6, 4, 12];

/** A chip with two lines of six cells, small enough to search in full. */
function smallTape(costs: Costs, features: string[] = []) {
  const layout = layOut(VISIBLE, 2, [0x00, 0x40], LENGTH);
  const chip: CharacterChip = {
    layout,
    rom: readRom({ runs: {} }),
    byteMicros: 0,
    clearUnshifts: true,
    wraps: true,
    configure() {},
  };
  const surface = { kind: "cells", columns: VISIBLE, rows: 2 } as const;
  const setup = {
    surface,
    settings: {},
    bus: busNamed("spi"),
    costs,
    features: new Set(features),
    stretch: 1,
    warn() {},
  };
  return new Tape(linkOf(chip, setup));
}

/** The least cost of any sequence of addresses and writes that covers `dirty`, a set of bits. */
function cheapestCover(dirty: number, pointer: number, step: number, costs: Costs): number {
  const least = new Map<number, number>();
  let best = Infinity;
  const visit = (left: number, at: number, open: number, cost: number) => {
    const key = (left * 16 + at + 1) * 3 + open;
    if (cost >= best || cost >= (least.get(key) ?? Infinity)) return;
    least.set(key, cost);
    if (left === 0) best = cost;
    const price = (kind: number) =>
      cost + costs.byte + (open === 0 ? costs.transfer : open === kind ? 0 : costs.select);
    if (at >= 0) visit(left & ~(1 << at), (at + step + SIZE) % SIZE, 2, price(2));
    if (open !== 1) for (let to = 0; to < SIZE; to++) visit(left, to, 1, price(1));
  };
  visit(dirty, pointer, 0, 0);
  return best;
}

test.each([
  BYTE_COSTS,
  { byte: 360, transfer: 192, select: 90, wait: 1 },
  { byte: 22, transfer: 62, select: 62, wait: 1 },
  { byte: 10, transfer: 0, select: 6, wait: 1 },
])("run selection equals exhaustive search at $byte a byte and $select a select", (costs) => {
  const random = seededRandom(costs.byte);
  for (let round = 0; round < 150; round++) {
    const bits = random(1 << SIZE) & random(1 << SIZE);
    const step = random(2) ? 1 : -1;
    const tape = Object.assign(smallTape(costs), { pointer: random(SIZE + 1) - 1, step });
    const best = cheapestCover(bits, tape.pointer, step, costs);
    const dirty = [...Array(SIZE).keys()].filter((place) => (bits >> place) & 1);
    const places = chooseRuns(tape, dirty, step).flat();
    for (const place of places) tape.write(place, 0);
    expect(places).toEqual(expect.arrayContaining(dirty));
    expect(tape.cost).toBe(best);
  }
});

const windowOf = (ram: number, shift: number) =>
  [0, 1]
    .map((line) => ((((ram >> (line * LENGTH)) & 63) * 65) >> shift) & 15)
    .reduce((low, high) => low | (high << VISIBLE));

/** The fewest instructions of any kind that show `wanted`, with cells that are blank or not: a breadth-first search. */
function fewestBytes(ram: number, pointer: number, shift: number, wanted: number): number {
  const seen = new Uint8Array((1 << SIZE) * SIZE * LENGTH * 4);
  let next: number[][] = [];
  const reach = (cells: number, at: number, by: number, mode: number) => {
    const state = [cells, (at + SIZE) % SIZE, (by + LENGTH) % LENGTH, mode];
    const key = ((cells * SIZE + state[1]) * LENGTH + state[2]) * 4 + mode;
    if (!seen[key]++) next.push(state);
    seen[key] = 1;
  };
  reach(ram, pointer, shift, 2);
  for (let bytes = 0; ; bytes++) {
    const states = next;
    if (states.some(([cells, , by]) => windowOf(cells, by) === wanted)) return bytes;
    next = [];
    for (const [cells, at, by, mode] of states) {
      const step = mode & 2 ? 1 : -1;
      for (const after of [cells | (1 << at), cells & ~(1 << at)])
        reach(after, at + step, by + (mode & 1) * step, mode);
      for (let to = 0; to < SIZE; to++) reach(cells, to, by, mode);
      for (let other = 0; other < 4; other++) reach(cells, at, by, other);
      for (const delta of [1, -1]) reach(cells, at, by + delta, mode);
      reach(cells, 0, 0, mode);
      reach(0, 0, 0, mode | 2);
    }
  }
}

test("the whole cell planner stays near the best of all instruction sequences", () => {
  const random = seededRandom(8);
  const total = { ours: 0, best: 0 };
  for (let round = 0; round < 200; round++) {
    const [ram, pointer, shift, wanted] = [random(1 << SIZE), random(SIZE), random(LENGTH), random(256)];
    const tape = smallTape(BYTE_COSTS, ["address-runs", "clear", "shift", "auto-shift"]);
    Object.assign(tape, { pointer, step: 1, shifts: [shift, shift] });
    const ddram = Array.from({ length: SIZE }, (_, place) => 0x20 + ((ram >> place) & 1));
    const codes = [0, 1, 2, 3, -1, 4, 5, 6, 7, -1].map((bit) => (bit < 0 ? ANY : 0x20 + ((wanted >> bit) & 1)));
    const { update, style } = planCells(tape, ddram, codes, [], false);
    perform(tape, update, style);
    const best = fewestBytes(ram, pointer, shift, wanted);
    expect(tape.cost).toBeGreaterThanOrEqual(best);
    total.ours += tape.cost;
    total.best += best;
  }
  expect(total.ours / total.best).toBeLessThan(1.05);
});

test("slot assignment equals exhaustive search", () => {
  const random = seededRandom(1);
  const least = (prices: number[][], taken: number[] = []): number =>
    taken.length === prices.length
      ? 0
      : Math.min(
          ...prices[taken.length].map((price, slot) =>
            taken.includes(slot) ? Infinity : price + least(prices, [...taken, slot]),
          ),
        );
  for (let round = 0; round < 40; round++) {
    const prices = Array.from({ length: 1 + random(5) }, () => Array.from({ length: 8 }, () => random(20)));
    const slots = assign(prices);
    expect(new Set(slots).size).toBe(prices.length);
    expect(slots.reduce((sum, slot, item) => sum + prices[item][slot], 0)).toBe(least(prices));
  }
});
