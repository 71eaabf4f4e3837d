import { describe, expect, test } from "vitest";
import {
  countBytes,
  nativeBounds,
  overlaps,
  seededRandom,
  type Bitmap,
  type NativeItem,
  type NativeText,
  type Random,
} from "#core";
import { grid } from "#fonts/builtin";
import { randomScene } from "./scenes.ts";
import { blank, changedRunsBytes, FEATURES, hexOf, paintedDirectly, rig, SIZE, underlay } from "./t8000-rig.ts";

const text = (x: number, y: number, text: string, level = 3, background = 0): NativeText => ({
  kind: "text",
  x,
  y,
  text,
  level,
  background,
});

const MENUS = [
  "Nozzle:215 C,Bed:60 C,Chamber:31 C,Part fan:100%,Print speed:85%,Flow rate:98%,Layer:112/340,Height:22.4 mm,Filament:PETG,Used:14.2 m,Elapsed:2:41,Remaining:5:07,Z offset:-0.08,Door sensor:Closed",
  "Output level:-12 dB,Balance:Centre,Bass:+2,Treble:-1,Loudness:Off,Source:Optical,Sample rate:96 kHz,Crossfade:4 s,Repeat:Album,Shuffle:On,Sleep timer:45 min,Display:Dimmed,Standby after:1 h,Firmware:2.10.3",
].map((rows) =>
  rows.split(",").flatMap((row, index) => {
    const [label, value] = [row.slice(0, row.indexOf(":")), row.slice(row.indexOf(":") + 1)];
    return [text(8, 20 + 16 * index, label), text(312 - 8 * value.length, 20 + 16 * index, value, 2)];
  }),
);

/** The same screen in the built-in font of the same width, on its 16-pixel rows. */
function inPixelFont(menu: readonly NativeText[]): Bitmap {
  const bitmap = blank();
  for (const { x, y, text, level } of menu) {
    Array.from(text, (char) => grid.glyph(char.charCodeAt(0))!).forEach(({ left, top, width, coverage }, cell) => {
      const [glyphX, glyphY] = [x + 8 * cell + left, y + 8 - top];
      coverage.forEach((ink, at) => ink && bitmap.set(glyphX + (at % width), glyphY + Math.floor(at / width), level));
    });
  }
  return bitmap;
}

describe("ROM text", () => {
  test("is sent as the manual says, and then only its changed characters", () => {
    const { show } = rig();
    show(blank());
    expect(hexOf(show(blank(), [text(260, 9, "21.5 C")]))).toEqual([
      "10 00",
      "20 03 00",
      "15 00 00",
      "12 04 01 09 00",
      "17 04 32 31 2e 35",
      "12 2c 01 09 00",
      "16 43",
    ]);
    expect(hexOf(show(blank(), [text(260, 9, "21.6 C")]))).toEqual(["12 1c 01 09 00", "16 36"]);
    expect(show(blank(), [text(260, 9, "21"), text(276, 9, ".6 C")])).toEqual([]);
  });

  test("a page switch on a 14-row menu costs at most a tenth of changed runs", () => {
    const { show } = rig({ cost: "bytes" });
    const asPixels = MENUS.map(inPixelFont);
    show(blank(), MENUS[0]);
    for (const page of [1, 0]) {
      expect(countBytes(show(blank(), MENUS[page]))).toBeLessThanOrEqual(
        changedRunsBytes(asPixels[0], asPixels[1]) / 10,
      );
    }
  });

  test("is cached with its page, and pans with a list", () => {
    const { show } = rig({ features: "all", cost: "bytes" });
    for (const menu of MENUS) show(blank(), menu);
    expect(countBytes(show(blank(), MENUS[0]))).toBe(5);
    const scrolled = [...MENUS[0].map((item) => ({ ...item, y: item.y - 16 })), text(8, 228, "One more")];
    expect(countBytes(show(blank(), scrolled))).toBeLessThan(40);
  });
});

function randomItem(random: Random): NativeItem {
  const [x, y, level] = [40 + random(120), 40 + random(100), random(4)];
  if (random(3) === 0) return { kind: "circle", x, y, radius: random(40), filled: random(2) === 0, level };
  if (random(3) === 0) return { kind: "line", x0: x, y0: y, x1: x + 1 + random(150), y1: random(240), level };
  const letters = Array.from({ length: 1 + random(18) }, () => "AB  c1"[random(6)]);
  return text(x & ~3, y, letters.join(""), level, random(2) && random(4));
}

/** Adds, removes, reorders or retypes an item, keeping texts apart. */
function edited(items: readonly NativeItem[], random: Random, shapes: boolean): NativeItem[] {
  const next = [...items];
  const [old] = random(2) ? next.splice(random(next.length), 1) : [];
  let item = old && random(2) ? old : randomItem(random);
  if (item === old && item.kind === "text")
    item = { ...item, text: item.text.replace("AB c"[random(4)], "B 1"[random(3)]) };
  const box = nativeBounds(item);
  const clashes =
    item.kind === "text" ? next.some((other) => other.kind === "text" && overlaps(nativeBounds(other), box)) : !shapes;
  if (!clashes && next.length < 12) next.splice(random(next.length + 1), 0, item);
  return next;
}

describe("text and shapes keep their order and erase cleanly", () => {
  const choices = ["none", "safe", "all", "all", ...FEATURES.map((name) => `none,${name}`)];
  test.each(choices.map((features, seed) => ({ features, seed })))("$features", ({ features, seed }) => {
    const random = seededRandom(seed);
    const { backend, chip, send, show } = rig({ features, seed, cost: seed % 2 ? "time" : "bytes" });
    let items: NativeItem[] = [];
    for (const picture of randomScene(SIZE, seed, 24, [
      "still",
      "specks",
      "value",
      "fill",
      "back",
      "scroll",
      "slide",
    ])) {
      for (let edits = random(4); edits > 0; edits--) items = edited(items, random, seed % 4 !== 3);
      const bitmap = underlay(picture, items);
      show(bitmap, items);
      if (random(10) === 0) send(backend.refresh());
      expect(chip.glass().bitmap.equals(paintedDirectly(bitmap, items))).toBe(true);
      expect(show(bitmap, structuredClone(items))).toEqual([]);
    }
  });
});

test("lines and circles go as opcodes 24, 28 and 29, and one fill erases one", () => {
  const { show } = rig();
  const shapes: NativeItem[] = [
    { kind: "line", x0: 300, y0: 2, x1: 1, y1: 9, level: 3 },
    { kind: "circle", x: 50, y: 60, radius: 20, filled: false, level: 3 },
    { kind: "circle", x: 200, y: 100, radius: 16, filled: true, level: 3 },
  ];
  show(blank());
  expect(hexOf(show(blank(), shapes))).toEqual([
    "20 03 00",
    "24 01 00 09 00 2c 01 02 00",
    "28 32 00 3c 00 14",
    "29 c8 00 64 00 10",
  ]);
  expect(hexOf(show(blank(), shapes.slice(0, 2)))).toEqual(["20 00 00", "27 b8 00 54 00 d8 00 74 00"]);
});
