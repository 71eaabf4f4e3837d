import { describe, expect, test } from "vitest";
import { countBytes, seededRandom } from "#core";
import { picture, randomPicture, rig, spell } from "./character-rig.ts";

const NEWS = "Rain_clears_by_noon,_then_a_fresh_westerly_wind_and_long_sunny_spells";
const TIDES = "High-water-06:12-4.1m/Low-water-12:31-0.7m/High-water-18:40-4.3m/end";
const PAGES = [
  ["Nozzle   215/215", "Bed        60/60"],
  ["File: bracket.gc", "Layer 112 of 240"],
  ["Fan 100%  Z 4.20", "Done at 18:45:10"],
];

/** The bytes of each screen after the first. */
function bytesOf(name: string, screens: string[][], features = "safe", cells = {}) {
  const { show } = rig(name, { cost: "bytes", features });
  return screens.map((lines) => countBytes(show(lines, cells))).slice(1);
}
const series = (count: number, screen: (index: number) => string[]) =>
  Array.from({ length: count }, (_, at) => screen(at));
const sum = (values: number[]) => values.reduce((a, b) => a + b);

describe.each(["hd44780", "us2066"])("%s", (name) => {
  test("one changed cell is an address and a byte, and typing on needs no address", () => {
    expect(
      bytesOf(name, [
        ["Count 7", "x"],
        ["Count 8", "x"],
        ["Count 80", "x"],
      ]),
    ).toEqual([2, 1]);
  });

  test("without address runs, any change sends the whole screen", () => {
    expect(bytesOf(name, [["Count 7"], ["Count 8"]], "none")).toEqual([34]);
  });

  test.each([1, -1])("a ticker moving by %i costs a byte a step, and two without auto-shift", (speed) => {
    const screens = series(15, (at) => [NEWS.slice(20 + at * speed)]);
    expect(bytesOf(name, screens).slice(2)).toEqual(Array(12).fill(1));
    expect(bytesOf(name, screens, "no-auto-shift").at(-1)).toBe(speed > 0 ? 2 : 3);
    expect(bytesOf(name, screens, "no-shift").at(-1)).toBeGreaterThan(14);
  });

  test("two moving lines cost about four bytes a step, also where the hidden cells wrap", () => {
    expect(
      sum(
        bytesOf(
          name,
          series(51, (at) => [NEWS.slice(at), TIDES.slice(at)]),
        ),
      ),
    ).toBeLessThanOrEqual(50 * 4 + 6);
  });

  test("pages that return come from the hidden cells", () => {
    const screens = series(13, (at) => PAGES[at % 2]);
    expect(sum(bytesOf(name, screens).slice(-2))).toBe(17);
    const three = series(13, (at) => PAGES[at % 3]);
    expect(sum(bytesOf(name, three))).toBeLessThan(0.75 * sum(bytesOf(name, three, "no-page-cache")));
  });

  test("an icon in many cells is animated in place, by the rows that change", () => {
    const { show } = rig(name, { cost: "bytes" });
    const screen = (row: number) => show(["# a # b", "# c # d"], { "#": picture([4, 4, 4, row, 4, 4, 4, 0]) });
    screen(4);
    expect(spell(screen(14))).toMatch(/^[4-7][3b] d:0e$/);
  });

  test("a lone animated icon ends up cached", () => {
    const random = seededRandom(2);
    const cells = Object.fromEntries(Array.from("ABCD", (char) => [char, randomPicture(random)]));
    const screens = series(12, (at) => [`wait ${"ABCD"[at % 4]}`]);
    expect(bytesOf(name, screens, "safe", cells).slice(3)).toEqual(Array(8).fill(2));
    expect(bytesOf(name, screens, "no-glyph-cache", cells).at(-1)).toBeGreaterThan(8);
  });

  test("a cycle through more icons than slots still finds most of them loaded", () => {
    const random = seededRandom(4);
    const cells = Object.fromEntries(Array.from("ABCDEFGHIJ", (char) => [char, randomPicture(random)]));
    const bytes = bytesOf(
      name,
      series(51, (at) => ["ABCDEFGHIJ"[at % 10]]),
      "safe",
      cells,
    ).slice(20);
    expect(bytes.filter((count) => count > 2).length).toBeLessThanOrEqual(bytes.length / 3);
  });

  test("a progress bar's partial cells are loaded from the start", () => {
    const cells = { "#": picture(Array(8).fill(31)), "3": picture(Array(8).fill(28)) };
    expect(bytesOf(name, [["#"], ["##3"]], "safe", cells)).toEqual([2]);
    expect(bytesOf(name, [["#"], ["##3"]], "no-preload-bars", cells)).toEqual([12]);
  });
});

describe("the plan follows the bus", () => {
  const change = (bus: string, before: string[], after: string[], cost?: "bytes") => {
    const { show } = rig("hd44780", { bus, cost, features: "no-shift" });
    show(before);
    return spell(show(after));
  };

  test("Clear wins on a slow bus and loses on a fast one", () => {
    expect(change("pcf8574", PAGES[1], ["Hi"])).toBe("01 w5000 d:48 d:69");
    expect(change("parallel", PAGES[1], ["Hi"])).not.toContain("w5000");
    expect(change("parallel", PAGES[1], ["Hi"], "bytes")).toContain("01 w5000");
  });

  test("a small change never clears the screen, however few bytes that would take", () => {
    expect(change("pcf8574", ["a   b   c", "Title"], ["", "Title"], "bytes")).not.toContain("w5000");
  });

  test("a gap is written over where changing the select line is dear", () => {
    const screens = [
      [" a..b", "z"],
      [" c..d", "z"],
    ] as const;
    expect(change("pcf8574", [...screens[0]], [...screens[1]])).toBe("81 d:63 84 d:64");
    expect(change("i2c@100kHz", [...screens[0]], [...screens[1]])).toBe("81 d:63 d:2e d:2e d:64");
  });
});
