import { expect, test } from "vitest";
import { countBytes, seededRandom } from "#core";
import { dotStrip, picture, rig, spell } from "./character-rig.ts";

test("start-up leaves the extended sets, and sets every register of the datasheet's listing", () => {
  expect(spell(rig("us2066").started).replace(/( d:..){64}$/, "")).toBe(
    "w10000 reset w10000 00 78 28 08 2a 71 d:00 08 06 1d 80 72 d:00 " +
      "79 d5 70 dc 00 d9 f1 db 40 da 00 81 7f 23 00 78 29 2a 1f 28 01 w5000 02 w5000 06 40",
  );
});

test("settings choose the regulator, the ROM, the line mode and the SEG pins", () => {
  const bytes = spell(rig("us2066-20x4", { settings: { supply: 5, rom: "c" } }).started);
  expect(bytes).toMatch(/71 d:5c 09 06 .* 72 d:08 .* da 10 /);
});

test("each control keeps the others, also through a restart", () => {
  const { backend, send, show, emulator } = rig("us2066");
  show(["Hello"]);
  const control = (controls: object) => spell(send(backend.control(controls)));
  expect(control({ contrast: 1 })).toBe("2a 79 81 ff 78 28");
  expect(control({ contrast: 1 })).toBe("");
  expect(control({ contrast: 1, reverse: true })).toBe("2b 28");
  expect(control({ contrast: 1, reverse: true, doubleHeight: true })).toBe("2c");
  expect(control({ contrast: 0.25, reverse: true, doubleHeight: true })).toBe("2b 79 81 40 78 2c");
  const glass = emulator.glass();
  send(backend.start());
  send(backend.draw(rig("us2066").frame(["Hello"])));
  expect([emulator.glass().bitmap.equals(glass.bitmap), emulator.glass().brightness]).toEqual([true, glass.brightness]);
  expect(control({ fade: "pulse" })).toBe("2a 79 81 7f 23 30 78 28");
  expect(control({ fade: "out" })).toBe("2a 79 23 00 23 20 78 28");
});

test("one line scrolls under a still one for a byte a step", () => {
  const { show } = rig("us2066");
  const step = (at: number) => spell(show(["Now playing", "Prelude_and_Fugue_in_C_minor".slice(at)]));
  step(0);
  expect(step(1)).toBe("29 2a 12 28 07 d:65");
  expect([step(2), step(3)]).toEqual(["d:c4", "d:69"]);
});

test("bars come from ROM A", () => {
  const bar = (bits: number, char: string) => picture([...Array(7).fill(bits), 0], { char });
  const cells = { "#": bar(31, "█"), "2": bar(24, "▍"), F: picture(Array(8).fill(31)) };
  expect(spell(rig("us2066").show(["#2F"], cells))).toMatch(/^80 d:d6 d:d9 d:1f 0c/);
  expect(countBytes(rig("us2066", { features: "no-rom-symbols" }).show(["#2F"], cells))).toBeGreaterThan(20);
});

test.each([
  ["us2066", 1],
  ["us2066", -1],
  ["us2066-20x4", 1],
])("on %s, dot scroll moves a picture by %i dot for a fraction of the bytes", (name, speed) => {
  const random = seededRandom(9);
  const sprite = Array.from({ length: 20 }, () => random(256));
  const bytesWith = (features: string) => {
    const { frame, draw, show } = rig(name, { features });
    let bytes = 0;
    for (let step = 0; step < 30; step++) {
      const next = frame(["Game"]);
      dotStrip(sprite, step * speed - 30, next.grid.columns).forEach((cell, x) => next.grid.set(x, 1, cell));
      bytes += countBytes(draw(next));
    }
    show(["Game", "over"]);
    return bytes;
  };
  expect(bytesWith("all")).toBeLessThan(bytesWith("safe") / 7);
});
