import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { findPanel } from "#controllers";
import { Bitmap } from "#core";
import { hasShared } from "../../checks/src/shared.ts";
import { reference, workloadFolder } from "../src/clips/reference.ts";
import { scenes } from "../src/clips/scenes.ts";
import { runLengths } from "../src/peers/changes.ts";
import { lumaSegments, t8000Runs } from "../src/peers/graphic.ts";
import { peerBytes, PEERS } from "../src/peers/index.ts";
import { Luma } from "../src/peers/luma.ts";

test("runs bridge gaps up to a length", () => {
  expect(runLengths([])).toEqual([]);
  expect(runLengths([3, 4, 6, 20])).toEqual([2, 1, 1]);
  expect(runLengths([3, 4, 6, 20], 1)).toEqual([4, 1]);
  expect(runLengths([3, 4, 6, 20], Infinity)).toEqual([18]);
});

test("one pixel costs luma a window and two bytes, and the T8000's baseline two packets and one byte", () => {
  const cost = (update, before) => {
    const after = before.clone();
    after.set(70, 9, 1);
    return [update(before, before), update(before, after)];
  };
  expect(cost(lumaSegments(4), new Bitmap(128, 64, 4))).toEqual([0, 8]);
  expect(cost(t8000Runs, new Bitmap(320, 240, 2))).toEqual([0, 9]);
});

const luma = Luma.find("/usr/bin/python3");

test.runIf(luma || process.env.CI).each(["ssd1325", "ssd1306"])(
  "the real luma sends what its model says on %s",
  (panel) => {
    const { frames } = scenes.clips(findPanel(panel)).find(({ name }) => name === "progress");
    const short = frames.slice(0, 3);
    const peers = PEERS[panel].filter((peer) => peer.luma);
    const real = luma.play(peers.map((peer) => ({ panel, frames: short, ...peer.luma })));
    expect(real.map(({ bytes }) => bytes)).toEqual(peers.map((peer) => peer.bytes(short)));
    expect(real[0].times).toHaveLength(2);
  },
);

test("a missing interpreter means no luma", () => {
  expect(Luma.find("/nowhere/python3")).toBeUndefined();
});

describe.runIf(hasShared)("against the recorded peers", () => {
  const recorded = (panel, workload) =>
    readFileSync(`${workloadFolder}/peers.tsv`, "utf8")
      .split("\n")
      .map((line) => line.split("\t"))
      .filter((row) => row[0] === panel && row[1] === workload && !/changed_bytes|thresholded/.test(row[2]));

  test.each([
    ["hd44780", "LiquidCrystal-lines"],
    ["ssd1325", "luma-default"],
    ["sed1335", "u8g2-sendBuffer"],
    ["t8000", "baseline-full"],
    ["ssd1306", "luma-default"],
  ])("the models give the default and the best use on %s", (panel, usualPeer) => {
    const clips = reference.clips(findPanel(panel));
    expect(clips).toHaveLength(10);
    for (const { name, frames } of clips) {
      const rows = recorded(panel, name);
      const real = [rows.find((row) => row[2] === usualPeer)[4], Math.min(...rows.map((row) => row[4]))].map(Number);
      const { usual, tuned } = peerBytes(panel, frames);
      // Among glyphs of equal age the model evicts more luckily than the real drivers did.
      const inTheirFavour = name === "icons" ? [18, 33] : [0, 0];
      expect([real[0] - usual.bytes, real[1] - tuned.bytes], name).toEqual(inTheirFavour);
    }
  });
});
