import { toAscii } from "#core";
import { createEmulator } from "#emulator";
import { parseTrace } from "#transports";

const cells = (columns, rows) => ({ kind: "cells", columns, rows });
const pixels = (width, height, depth) => ({ kind: "pixels", width, height, depth });

/** Each chip's usual glass and bus. Panels are made here so that no test depends on a backend. */
export const MODULES = {
  hd44780: { surface: cells(16, 2), bus: "pcf8574" },
  us2066: { surface: cells(16, 2), bus: "spi-framed" },
  ssd1325: { surface: pixels(128, 64, 4), bus: "spi" },
  sed1335: { surface: pixels(240, 128, 1), bus: "parallel" },
  t8000: { surface: pixels(320, 240, 2), bus: "parallel" },
  ssd1306: { surface: pixels(128, 64, 1), bus: "i2c" },
  sh1106: { surface: pixels(128, 64, 1), bus: "i2c" },
  ssd1327: { surface: pixels(128, 128, 4), bus: "spi" },
  ssd1322: { surface: pixels(256, 64, 4), bus: "spi" },
};

export function panelOf(name, { size, settings } = {}) {
  const { surface, bus } = MODULES[name];
  const resized = surface.kind === "cells" ? cells(...(size ?? [])) : pixels(...(size ?? [0, 0]), surface.depth);
  return { name, controller: { name }, surface: size ? resized : surface, bus, settings };
}

/** Trace lines, separated by semicolons. */
export function commandsOf(script) {
  return parseTrace(script.replaceAll(";", "\n")).tail.commands;
}

/** An emulator with short ways to write to it and to look at it. Violations are collected. */
export function bench(name, options = {}) {
  const violations = [];
  const emulator = createEmulator(panelOf(name, options), {
    onViolation: (found) => violations.push(found),
    ...options,
  });
  const self = {
    emulator,
    violations,
    send(script) {
      emulator.feed(commandsOf(script));
      return self;
    },
    /** Sends text, or `count` copies of a byte, as data. */
    data(content, count = 0) {
      const bytes = count
        ? new Uint8Array(count).fill(content)
        : Uint8Array.from(content, (char) => char.charCodeAt(0));
      emulator.feed([{ kind: "data", bytes }]);
      return self;
    },
    dots: (x, y, width, height, bitmap = emulator.glass().bitmap) =>
      toAscii(bitmap)
        .slice(y, y + height)
        .map((row) => row.slice(x, x + width)),
    lit: () => emulator.glass().bitmap.pixels.filter(Boolean).length,
    rows: () => emulator.glass().cells.codes.map((row) => String.fromCharCode(...row)),
    /** The messages since the last call. */
    complaints: () => violations.splice(0).map(({ message }) => message),
  };
  return self;
}

const T8000_START = ["83 88 F0 50", "83 89 F0 FA", "20 00 00", "27 00 00 00 00 3F 01 EF 00"];

/** T8000 packets, each ended and given time. */
export const packets = (...list) => list.map((packet) => `D ${packet}; C 01; W 6000`).join(";");

/** Start-ups from the datasheets, which leave a blank, lit glass. */
const START_UPS = {
  hd44780: (chip) => chip.send("C 38 01; W 5000; C 06 0C"),
  us2066: (chip) => chip.send("C 2A 08 06 72; D 00; C 28 01; W 5000; C 0C"),
  ssd1325: (chip) => chip.send("C A8 3F A2 4C A0 50 86").data(0, 5120).send("C AF"),
  sed1335: (chip) =>
    chip
      .send("C 40; D 30 87 07 1D 50 7F 1E 00; C 44; D 00 18 7F 00 00 7F 00 00; C 5B; D 01; C 46; D 00 00; C 42")
      .data(0, 0x1800)
      .data(0x20, 0x400)
      .send("C 59; D 14"),
  t8000: (chip) => chip.send(packets(...T8000_START)),
  ssd1306: (chip) => chip.send("C 8D 14 20 00 A1 C8").data(0, 1024).send("C AF"),
  sh1106(chip) {
    chip.send("C A1 C8 AF");
    for (let page = 0; page < 8; page++) chip.send(`C B${page} 00 10`).data(0, 132);
  },
  ssd1327: (chip) => chip.send("C A0 51").data(0, 8192).send("C AF"),
  ssd1322: (chip) => chip.send("C CA; D 3F; C A0; D 14 11; C 5C").data(0, 30720).send("C AF"),
};

export function started(name, options) {
  const chip = bench(name, options);
  START_UPS[name](chip);
  return chip;
}
