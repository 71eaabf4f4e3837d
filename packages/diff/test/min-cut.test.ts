import { expect, test } from "vitest";
import { seededRandom } from "#core";
import { MinCut } from "#diff/min-cut";

test("the cut equals exhaustive search, and its sides give its cost", () => {
  const random = seededRandom(1);
  for (let round = 0; round < 300; round++) {
    const cut = new MinCut();
    const nodes = [MinCut.SOURCE, MinCut.SINK, ...Array.from({ length: 1 + random(7) }, () => cut.addNode())];
    const charges = Array.from({ length: random(30) }, () => {
      const [from, to] = [random(nodes.length), random(nodes.length)];
      return [from, to, from > 1 && random(8) === 0 ? Infinity : random(20) / 4];
    });
    for (const [from, to, cost] of charges) cut.charge(from, to, cost);
    const costOf = (onSource) =>
      charges.reduce((sum, [from, to, cost]) => (onSource(from) && !onSource(to) ? sum + cost : sum), 0);
    const choices = Array.from({ length: 1 << (nodes.length - 2) }, (_, set) => (set << 2) | 1);
    const least = Math.min(...choices.map((set) => costOf((node) => (set >> node) & 1)));
    expect(cut.solve()).toBe(least);
    expect(costOf((node) => cut.onSourceSide(node))).toBe(least);
  }
});
