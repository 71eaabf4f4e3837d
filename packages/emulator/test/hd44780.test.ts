import { busNamed, CommandWriter } from "#core";
import { describe, expect, test } from "vitest";
import { bench, started } from "./bench.ts";

describe("glass", () => {
  test("shows ROM and CGRAM glyphs a pixel apart, with the cursor after them", () => {
    const lcd = started("hd44780").send("C 48; D E4 0E 1F 04 04 04 04 00; C 80; D 48 09; C 0E");
    expect(lcd.dots(0, 0, 17, 8)).toEqual([
      "#...#...#........",
      "#...#..###.......",
      "#...#.#####......",
      "#####...#........",
      "#...#...#........",
      "#...#...#........",
      "#...#...#........",
      "............#####",
    ]);
    expect(lcd.emulator.glass().cells.chars[1]).toEqual([]);
    expect(lcd.send("C 08").lit()).toBe(0);
    expect(lcd.violations).toEqual([]);
  });

  test("blinks a block by emulated time", () => {
    const lcd = started("hd44780").send("C 0D");
    expect([lcd.lit(), lcd.send("W 380000").lit(), lcd.send("W 380000").lit()]).toEqual([0, 40, 0]);
  });

  test.each([
    ["a00", "5C", ["¥"]],
    ["a00", "DF", ["ﾟ", "°"]],
    ["a00", "E2", ["β", "ß"]],
    ["a00", "E4", ["μ", "µ"]],
    ["a02", "5C", ["\\"]],
    ["a02", "D8", ["Φ", "Ø", "Ф"]],
    ["a02", "41", ["A", "А"]],
  ])("ROM %s code %s stands for %j", (rom, code, chars) => {
    const [shown] = started("hd44780", { settings: { rom } }).send(`D ${code}`).emulator.glass().cells.chars;
    expect(shown[0]).toBe(chars[0]);
    expect(shown).toEqual(expect.arrayContaining(chars));
  });

  test.each([
    [[8, 2], {}, "38", ["80", "87", "C0", "C7"]],
    [[16, 4], {}, "38", ["80", "8F", "D0", "DF"]],
    [[20, 2], {}, "38", ["80", "93", "C0", "D3"]],
    [[20, 4], {}, "38", ["80", "93", "D4", "E7"]],
    [[40, 2], {}, "38", ["80", "A7", "C0", "E7"]],
    [[16, 1], { split: true }, "38", ["80", "C7"]],
    [[16, 1], {}, "30", ["80", "8F"]],
  ])("%j %j has its corners at the documented addresses", (size, settings, mode, addresses) => {
    const lcd = started("hd44780", { size, settings }).send(`C ${mode}`);
    addresses.forEach((address, corner) => lcd.send(`C ${address}`).data("ABCD"[corner]));
    const rows = lcd.rows();
    const ends = [...new Set([rows[0], rows.at(-1)])].map((row) => row[0] + row.at(-1)).join("");
    expect(ends).toBe("ABCD".slice(0, addresses.length));
    expect(lcd.violations).toEqual([]);
  });

  test("leaves the second row dark in 1-line mode", () => {
    expect(started("hd44780").send("C C0; D FF; C 30").lit()).toBe(0);
  });

  test("shifts text from row 3 into row 1 on four rows", () => {
    const lcd = started("hd44780", { size: [20, 4] }).send("C 94; D 58; C 18");
    expect(lcd.rows().map((row) => row.indexOf("X"))).toEqual([19, -1, -1, -1]);
  });
});

describe("strictness", () => {
  test.each([
    ["C 01; W 1839; D 41", 1, 1],
    ["C 01; W 1840; D 41", 1, 0],
    ["C 02; W 1840; D 41", 2, 1],
    ["C 02; W 4040; D 41", 2, 0],
  ])("%s at stretch %i has %i timing faults, since a byte takes 360 µs", (script, stretch, count) => {
    const { violations } = started("hd44780", { stretch }).send(script);
    expect(violations.map(({ kind }) => kind)).toEqual(Array(count).fill("timing"));
  });

  test("demands 62 µs between bytes", () => {
    const lcd = bench("hd44780", { bus: busNamed("parallel") });
    expect(lcd.send("C 38; W 58; C 0C").complaints()).toEqual([]);
    expect(lcd.send("W 57; C 06").complaints()).toEqual([expect.stringContaining("1 µs early")]);
  });

  test("reports an address in the gap between lines", () => {
    expect(started("hd44780").send("C A8").complaints()).toEqual([expect.stringContaining("address 28")]);
  });
});

describe("four data lines", () => {
  const wake = () => {
    const out = new CommandWriter();
    for (const nibble of [0x30, 0x30, 0x30, 0x20]) out.highNibble(nibble).wait(5000);
    return out.command(0x28, 0x01).wait(5000).command(0x06, 0x0c).data(0x48, 0x69).finish();
  };

  test("wakes from 8-bit mode, from 4-bit mode and from every pending nibble", () => {
    for (const earlier of [[], [0x20], ...Array.from({ length: 16 }, (_, nibble) => [0x20, nibble << 4])]) {
      const lcd = bench("hd44780", { wiring: 4 });
      earlier.forEach((lines, index) => lcd.emulator.strobe("command", lines, 100 * index));
      lcd.emulator.feed(wake());
      expect(lcd.rows()[0].trim()).toBe("Hi");
    }
  });

  test("a lone nibble spoils every byte after it", () => {
    const lcd = bench("hd44780", { wiring: 4 });
    lcd.emulator.feed([...wake(), ...new CommandWriter().highNibble(0x40).data(0x14, 0x24).finish()]);
    lcd.emulator.endFrame();
    expect(lcd.rows()[0].trim()).toBe("HiAB");
    expect(lcd.complaints()).toEqual([expect.stringContaining("only one nibble")]);
  });

  test("the status byte holds the busy flag and the address", () => {
    const { emulator } = bench("hd44780");
    emulator.strobe("command", 0x85, 1000);
    expect([emulator.status(1061), emulator.status(1062)]).toEqual([0x85, 0x05]);
  });
});
