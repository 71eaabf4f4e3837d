import { signal } from "@preact/signals";
import { BarChart, Box, Icon, Sparkline, StripChart, Text, useHistory } from "dotwire";
import { renderApp } from "dotwire/testing";
import { describe, expect, test } from "vitest";
import { onLcd } from "../screens.ts";
import { corner, litArea, onMono } from "./pictures.ts";

const ramp = (length) => Array.from({ length }, (_, i) => i);

describe("Sparkline", () => {
  test("has eight heights a cell", () => {
    const screen = onLcd(<Sparkline values={ramp(8)} width="8ch" />);
    expect(screen.text()[0]).toBe("▁▂▃▄▅▆▇█        ");
    expect(screen.warnings).toEqual([]);
  });

  test("is a line with gaps for what is no number, over a gray area where there is gray", () => {
    const line = <Sparkline values={[0, 1, 2, 3, 4, 4, NaN, 4, 2, 0, 0, 1]} width={12} minWidth={0} height={5} />;
    expect(corner(onMono(line), 12, 5)).toMatchInlineSnapshot(`
      "
      ....##.#....
      ...#....#...
      ..#.....#...
      .#.......#.#
      #........##.
      "
    `);
    expect(corner(renderApp(line), 12, 5)).toMatchInlineSnapshot(`
      "
      ....##.#....
      ...#33.3#...
      ..#333.3#...
      .#3333.33#.#
      #33333.33##3
      "
    `);
  });

  test("keeps one spike among 200,000 values", () => {
    const values = new Float32Array(200_000);
    values[123_456] = 1;
    expect(litArea(onMono(<Sparkline values={values} height={20} />))).toEqual({ x: 0, y: 0, width: 128, height: 20 });
  });

  test("draws flat data in the middle, and zeros at the bottom", () => {
    expect(litArea(onMono(<Sparkline values={[5, 5]} height={9} />))).toMatchObject({ y: 4, height: 1 });
    expect(litArea(onMono(<Sparkline values={[0, 0]} height={9} />))).toMatchObject({ y: 8, height: 1 });
  });

  test("gives its glyphs up to icons", () => {
    const screen = onLcd(
      <Box direction="row">
        <Sparkline values={ramp(8)} width="8ch" />
        <Icon icon="bell" />
        <Icon icon="heart" />
      </Box>,
    );
    expect(screen.text()[0].slice(8, 10)).toBe("⍾♥");
  });

  test("follows a signal", () => {
    const values = signal([0, 1]);
    const screen = onLcd(<Sparkline values={values} width="4ch" />);
    values.value = [7, 0, 0, 7];
    expect(screen.text()[0].trim()).toBe("█▁▁█");
  });
});

describe("StripChart", () => {
  test("enters from the right, a value a cell, beside its scale", () => {
    const values = signal([0, 5, 10, 15]);
    const screen = onLcd(<StripChart values={values} min={0} max={15} />);
    expect(screen.text()).toEqual(["15            ▃█", " 0          ▁▆██"]);
    values.value = [...ramp(100), 0];
    expect(screen.text()).toEqual(["15 ████████████ ", " 0 ████████████▁"]);
  });

  test("draws its axis, trace and target", () => {
    const chart = <StripChart values={[1, 1, 3, 8, 8, 6, 2]} target={4} step={3} width={40} height={17} />;
    expect(corner(onMono(chart), 40, 17)).toMatchInlineSnapshot(`
      "
      ......#.......#.......#.......####....#.
      ......#.......................#...#.....
      .#....#......................#.....#....
      #.#...#......................#.....#....
      .#....#......................#......#...
      #.#...#......................#......#...
      .#....#.....................#........#..
      ......#.....................#........#..
      ......##..##..##..##..##..###.##..##..##
      ......#....................#..........#.
      ......#....................#..........#.
      .#....#...................#............#
      #.#...#...................#............#
      #.#...#..................#..............
      #.#...#..............####...............
      .#....#.................................
      ......##################################
      "
    `);
  });

  test.each([
    [
      [3, 97],
      ["100", "50", "0"],
    ],
    [
      [1013.1, 1013.8],
      ["1013.8", "1013.4", "1013"],
    ],
    [
      [-0.3, 0.3],
      ["0.4", "0", "-0.4"],
    ],
    [
      [0, 2_500_000],
      ["3M", "1.5M", "0"],
    ],
    [[], ["1", "0.5", "0"]],
  ])("rounds the scale of %j to %j", (values, labels) => {
    expect(renderApp(<StripChart values={values} />).text()).toEqual(labels);
  });

  test("scales to the values in view alone", () => {
    expect(renderApp(<StripChart values={[9000, ...Array(500).fill(0), 4]} />).text()[0]).toBe("4");
    expect(onLcd(<StripChart values={[90, ...Array(14).fill(0), 4]} />).text()[0]).toBe("  4            █");
  });
});

describe("BarChart", () => {
  test("stands over its labels on cells", () => {
    const screen = onLcd(<BarChart values={[2, 4, 8, 0]} labels={["Monday", "Tue", "We", "T"]} />);
    expect(screen.text()).toEqual(["▂▂▂ ▄▄▄ ███ ▁▁▁ ", "Mon Tue We   T  "]);
  });

  test("hangs negative bars from zero", () => {
    expect(corner(onMono(<BarChart values={[4, -2, 0, NaN, 1]} width={20} height={6} />), 20, 6))
      .toMatchInlineSnapshot(`
      "
      ###.................
      ###.................
      ###.................
      ###.....###.....###.
      ....###.............
      ....###.............
      "
    `);
  });

  test("writes values and labels where they fit", () => {
    const chart = <BarChart values={[1200, 35_000]} labels={["In", "Out"]} />;
    expect(renderApp(chart).text()).toEqual(["1200 35k", "In Out"]);
  });

  test("has a row for each bar when horizontal", () => {
    const chart = <BarChart horizontal values={[50, 100]} labels={["CPU", "RAM"]} format={(value) => `${value}%`} />;
    expect(onLcd(chart).text()).toEqual(["CPU ███▋     50%", "RAM ███████ 100%"]);
  });

  test("averages bars that outnumber its columns", () => {
    const values = ramp(32).map((i) => (i < 16 ? 8 * (i % 2) : 8));
    expect(onLcd(<BarChart values={values} height="1lh" />).text()[0]).toBe("▄▄▄▄▄▄▄▄████████");
  });
});

test("useHistory samples at once, then steadily, and keeps the newest", () => {
  const level = signal(1);
  const App = ({ every }) => <Text>{useHistory(level, { every, length: 3 }).value.join(" ")}</Text>;
  const screen = renderApp(<App every={500} />);
  expect(screen.text()).toEqual(["1"]);
  for (const next of [2, 3, 4]) {
    level.value = next;
    screen.advance(500);
  }
  expect(screen.text()).toEqual(["2 3 4"]);
  screen.render(<App every={null} />);
  expect(screen.timers()).toBe(0);
});
