import { expect, test } from "vitest";
import { bestBlock, TwoWayMask } from "#diff/blocks";

function maskOf(...rects) {
  const mask = new TwoWayMask(64, 40);
  for (const rect of rects) mask.rows.fill(rect, true);
  mask.turn();
  return mask;
}

const bar = { x: 20, y: 10, width: 30, height: 8 };
const speck = { x: 22, y: 30, width: 1, height: 1 };

test("a block takes in a few spoiled cells, but does not cross many for a small gain", () => {
  const text = { x: 30, y: 12, width: 5, height: 4 };
  const dirty = maskOf(bar, speck);
  dirty.paste(maskOf(), text);
  const wrong = maskOf(text, { x: 0, y: 20, width: 64, height: 2 });
  expect(bestBlock(dirty, wrong, dirty.rows.area)).toEqual({ rect: bar, score: 30 * 8 - 2 * 20 });
});

test("an operation that mends nothing scores nothing", () => {
  const dirty = maskOf(bar);
  expect(bestBlock(dirty, maskOf(bar, speck), dirty.rows.area).score).toBe(0);
});
