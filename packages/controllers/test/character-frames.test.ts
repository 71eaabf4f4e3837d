import { describe, expect, test } from "vitest";
import { seededRandom, toAscii, type Glass } from "#core";
import { cellScenes, characterPanels, rig, sizeOf } from "./character-rig.ts";

const BUSES = {
  hd44780: ["pcf8574", "pcf8574@400kHz", "parallel", "parallel4", "bridge"],
  us2066: ["spi-framed", "spi-framed@1MHz", "i2c", "bridge"],
};

describe.each(characterPanels.map((panel) => [panel.name, panel] as const))("%s", (name, panel) => {
  const { columns, rows } = sizeOf(panel);

  test("marks the four corners", () => {
    const { show, emulator } = rig(name);
    const lines = Array.from({ length: rows }, () => "");
    lines[rows - 1] = `${"C".padEnd(columns - 1)}D`;
    lines[0] = `${"A".padEnd(columns - 1)}B`;
    show(lines);
    const text = emulator.glass().cells!.codes.map((codes) => String.fromCharCode(...codes));
    expect(text).toEqual(lines.map((line) => line.padEnd(columns)));
  });

  test("shows every frame exactly, on any bus and with any features, and sends nothing twice", () => {
    const buses = BUSES[panel.controller.name as keyof typeof BUSES];
    for (let seed = 0; seed < 10; seed++) {
      const random = seededRandom(seed * 100 + columns + rows);
      const some = ["none", ...panel.controller.features.map((feature) => feature.name).filter(() => random(3))];
      const { draw, backend, send, check } = rig(name, {
        seed,
        bus: buses[seed % buses.length],
        features: ["all", "safe", some][seed % 3],
        cost: random(2) ? "bytes" : "time",
        stretch: random(4) ? 1 : 3,
      });
      const frames = cellScenes(panel, random);
      for (let count = 0; count < 40; count++) {
        const frame = frames.next().value;
        draw(frame);
        expect(backend.draw({ kind: "cells", grid: frame.grid.clone() })).toEqual([]);
        if (random(15) === 0) send(backend.refresh());
        if (random(15) === 0) [false, true].forEach((power) => send(backend.control({ power })));
        check();
        if (random(40) === 0) send(backend.start());
      }
    }
  });

  test("stays dark from start-up until the first frame, and after stop", () => {
    const { emulator, show, send, backend } = rig(name);
    const isDark = () => !emulator.glass().bitmap.pixels.some(Boolean);
    expect(isDark()).toBe(true);
    show(["Hello"]);
    send(backend.control({ power: false }));
    expect(isDark()).toBe(true);
    send(backend.start());
    send(backend.draw(rig(name).frame(["Hello"])));
    expect(isDark()).toBe(true);
    send(backend.control({}));
    expect(isDark()).toBe(false);
    send(backend.stop());
    expect(isDark()).toBe(true);
  });
});

function cellDots({ bitmap }: Glass): string[] {
  const rows = toAscii(bitmap);
  const dots = (cell: number) =>
    rows.slice((cell >> 4) * 9, (cell >> 4) * 9 + 8).map((row) => row.slice((cell % 16) * 6, (cell % 16) * 6 + 5));
  return Array.from({ length: 32 }, (_, cell) => dots(cell).join(" "));
}

test("in mid-update, each row of each cell is old, new or blank, and an unchanged cell never changes", () => {
  const { panel, backend, emulator, show } = rig("hd44780", { features: "no-shift,no-clear", bus: "parallel" });
  const frames = cellScenes(panel, seededRandom(3), 16);
  show([]);
  for (let count = 0; count < 120; count++) {
    const frame = frames.next().value;
    frame.grid.cursor = undefined;
    const glasses = [cellDots(emulator.glass())];
    // On this bus every byte is followed by a wait, so it is an event of its own.
    for (const event of backend.draw(frame)) {
      emulator.feed([event]);
      if (event.kind === "data") glasses.push(cellDots(emulator.glass()));
    }
    const [before, after] = [glasses[0], glasses.at(-1)!];
    const isWrong = (dots: string, cell: number) => {
      if (dots === before[cell] || dots === after[cell]) return false;
      if (before[cell] === after[cell]) return true;
      const mixed = dots.split(" ").every((row, y) => [before, after].some((end) => end[cell].split(" ")[y] === row));
      return !mixed && dots.includes("#");
    };
    expect(glasses.filter((glass) => glass.some(isWrong))).toEqual([]);
  }
});

test.each(["hd44780", "us2066"])("%s refreshes without disturbing the picture", (name) => {
  const { backend, emulator, show } = rig(name, { bus: name === "hd44780" ? "parallel" : "bridge" });
  show(["Temp      21.5°C", "Fan ok #"], { "#": { char: "*", picture: true, rows: [1, 2, 3, 4, 5, 6, 7, 8] } });
  const picture = cellDots(emulator.glass());
  for (const event of backend.refresh()) {
    emulator.feed([event]);
    expect(cellDots(emulator.glass())).toEqual(picture);
  }
});
