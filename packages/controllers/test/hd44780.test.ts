import { expect, test } from "vitest";
import { Bitmap, createBackend } from "#core";
import { rig, spell } from "./character-rig.ts";

test("start-up on four lines is the datasheet's initialisation by instruction", () => {
  expect(spell(rig("hd44780").started)).toMatch(
    /^w50000 3_ w5000 3_ w200 3_ w200 2_ w200 28 08 01 w5000 06 40( d:..){64}$/,
  );
});

test("start-up on eight lines sends whole function sets", () => {
  const bytes = spell(rig("hd44780", { bus: "parallel" }).started).replace(/w\d+ /g, "");
  expect(bytes).toMatch(/^38 38 38 38 08 01 06 40 /);
});

test.each([
  ["hd44780-16x1", "28", ["       AB"], "87 d:41 c0 d:42"],
  ["hd44780-16x1-linear", "20", ["       AB"], "87 d:41 d:42"],
  ["hd44780-16x4", "28", ["A", "B", "C", "D"], "80 d:41 90 d:43 c0 d:42 d0 d:44"],
  ["hd44780-20x4", "28", ["A", "B", "C", "D"], "80 d:41 94 d:43 c0 d:42 d4 d:44"],
])("%s has its line mode and row addresses", (name, functionSet, lines, bytes) => {
  const { started, show } = rig(name, { features: "none,address-runs" });
  expect(spell(started)).toContain(`2_ w200 ${functionSet} 08`);
  expect(spell(show(lines))).toBe(`${bytes} 0c`);
});

test.each([
  ["pcf8574", 1, "c3 d:21"],
  ["pcf8574@400kHz", 1, "c3 w17 d:21 w17"],
  ["parallel", 1, "c3 w58 d:21 w58"],
  ["parallel4", 1, "c3 w58 d:21 w58"],
  ["pcf8574", 4, "c3 w68 d:21 w68"],
])("on %s, stretched %i times, it waits only what the bus does not cover", (bus, stretch, bytes) => {
  const { show } = rig("hd44780", { bus, stretch });
  show(["Title"]);
  expect(spell(show(["Title", "   !"]))).toBe(bytes);
});

test("the underline cursor is parked after the writes, and hidden before them", () => {
  const { frame, draw, show } = rig("hd44780");
  show(["Set 10"]);
  const editing = frame(["Set 11"]);
  editing.grid.cursor = { column: 5, row: 0 };
  expect(spell(draw(editing))).toBe("85 d:31 85 0e");
  expect(spell(show(["Set 12"]))).toBe("0c d:32");
});

test("a panel or a frame that does not fit the chip is refused", () => {
  const { panel, backend } = rig("hd44780");
  expect(() => createBackend({ ...panel, surface: { kind: "cells", columns: 40, rows: 4 } })).toThrow(
    /40x4 cells does not fit/,
  );
  expect(() => backend.draw({ kind: "pixels", bitmap: new Bitmap(8, 8, 1) })).toThrow(/character cells/);
});
