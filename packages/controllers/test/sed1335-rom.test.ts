import { describe, expect, test } from "vitest";
import { Bitmap, nativeBounds, seededRandom, type NativeText, type PixelFrame } from "#core";
import { romCode } from "../src/sed1335/rom.ts";
import { randomScene } from "./scenes.ts";
import { crop, rig, SIZE } from "./sed1335-rig.ts";

const text = (column: number, row: number, words: string, level = 1): NativeText => ({
  kind: "text",
  x: 8 * column,
  y: 8 * row,
  text: words,
  level,
  background: 1 - level,
});

function withText(native: NativeText[], under = new Bitmap(240, 128, 1)): PixelFrame {
  const bitmap = under.clone();
  for (const item of native) bitmap.fill(nativeBounds(item), item.background);
  return { kind: "pixels", bitmap, native };
}

/** The glass that a chip shows when the frame is the first that it gets, with no tricks. */
function plainGlass(frame: PixelFrame): Bitmap {
  const { show, emulator } = rig({ features: "none" });
  show(frame);
  return emulator.glass().bitmap;
}

test("characters map to the ROM's codes", () => {
  expect(Array.from("A }¥|→←°·ｱﾟ", romCode)).toEqual([
    0x41, 0x20, 0x7d, 0x5c, 0x7c, 0x7e, 0x7f, 0xdf, 0xa5, 0xb1, 0xdf,
  ]);
  expect(["\\", "~", "é", "\n", "", "ab"].map(romCode)).toEqual(Array(6).fill(undefined));
});

test("inverse text is the negative of plain text", () => {
  const [plain, inverse] = [1, 0].map((level) =>
    crop(plainGlass(withText([text(2, 1, "Hi", level)])), 16, 8, { width: 16, height: 8 }),
  );
  expect(plain.pixels).toContain(1);
  expect(inverse.pixels.map((level) => 1 - level)).toEqual(plain.pixels);
});

describe.each(["none", "safe", "all"])("%s", (features) => {
  test.each([0, 1])("text at level %i costs about a byte a character, and erases cleanly", (level) => {
    const { show } = rig({ features });
    const lines = (words: string) => withText(Array.from({ length: 14 }, (_, row) => text(1, row, words, level)));
    show(lines("The quick brown fox jumps"));
    expect(show(lines("over_the_lazy_dog,_twice!"))).toBeLessThanOrEqual(1.3 * 14 * 25);
    show(new Bitmap(240, 128, 1));
  });

  test("text comes and goes over any picture, even one that is sliding by dots", () => {
    const { show, emulator } = rig({ features });
    const random = seededRandom(8);
    const [world] = randomScene({ ...SIZE, width: 400 }, 2, 1);
    const slide = Array.from({ length: 12 }, (_, i) => crop(world, 3 * i, 0));
    [...slide, ...randomScene(SIZE, 4, 20)].forEach((under, index) => {
      const native = index % 4 < 2 ? [] : [text(random(9), random(8), "21.5°C ok", random(2)), text(3, 9, "Fixed")];
      const frame = withText(native, under);
      show(frame);
      if (native.length > 0) expect(emulator.glass().bitmap.equals(plainGlass(frame))).toBe(true);
    });
  });
});
