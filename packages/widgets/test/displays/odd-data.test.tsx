import { signal } from "@preact/signals";
import {
  BarChart,
  BigDigits,
  Box,
  Gauge,
  Log,
  LongText,
  Menu,
  ProgressBar,
  QrCode,
  Sparkline,
  StripChart,
  Table,
} from "dotwire";
import { renderApp } from "dotwire/testing";
import { describe, expect, test } from "vitest";
import { allText, FIVE_PANELS } from "../screens.ts";

const wave = (length) => Array.from({ length }, (_, i) => 50 * Math.sin(i / 3));
const NUMBERS = [0, -0, NaN, Infinity, -Infinity, 1e308, -1e308, 5e-324, 123456789.125, undefined, null];
const SERIES = [
  [],
  [7],
  [NaN, NaN],
  [3, 3, 3],
  [1e308, -1e308],
  [1e308, 1e308],
  [0, 5e-324],
  [1, null, Infinity, 2],
  wave(40),
  wave(200_000),
];
const TEXTS = ["", " ", "\n\n", "x".repeat(5000), "Grüße 👩‍👩‍👧 \u0007\t", "1".repeat(5000), "12:34"];

const WIDGETS = [
  ["ProgressBar", NUMBERS, (value) => <ProgressBar value={value} />],
  ["Gauge", NUMBERS, (value) => <Gauge value={value} label="Load" unit="%" />],
  ["Gauge's range", NUMBERS, (max) => <Gauge value={1} max={max} />],
  ["BigDigits", [...NUMBERS, ...TEXTS], (value) => <BigDigits value={value} unit="kg" />],
  ["Sparkline", SERIES, (values) => <Sparkline values={values} />],
  ["StripChart", SERIES, (values) => <StripChart values={values} target={values} />],
  ["StripChart's range", NUMBERS, (bound) => <StripChart values={wave(40)} min={bound} max={0} target={bound} />],
  ["BarChart", SERIES, (values) => <BarChart values={values} labels={["a", "b"]} />],
  ["a horizontal BarChart", SERIES, (values) => <BarChart horizontal values={values} labels={["a", "b"]} />],
  ["QrCode", TEXTS, (value) => <QrCode value={value} fallback="Code" />],
  ["LongText", TEXTS, (text) => <LongText text={text} />],
  ["Log", [[], TEXTS, [404, null]], (lines) => <Log lines={lines} />],
  [
    "Table",
    [[], TEXTS, NUMBERS],
    (rows) => <Table rows={rows} columns={[0, 1].map(() => ({ title: "T", value: (row) => row }))} />,
  ],
];

describe.each(WIDGETS)("%s", (_, samples, widget) => {
  test.each([...FIVE_PANELS, "hd44780-8x2", "hd44780-16x1", "ssd1306-128x32"])(
    "takes odd data and goes quiet, on %s",
    (panel) => {
      const data = signal(samples[0]);
      const screen = renderApp(widget(data), { panel });
      for (const sample of samples) {
        data.value = sample;
        expect(allText(screen)).not.toMatch(/NaN|Infinity|undefined/);
      }
      expect(screen.warnings).toEqual([]);
      expect(screen.timers()).toBe(0);
      expect(screen.measure(() => screen.render(widget(data))).bytes).toBe(0);
    },
  );

  test("settles in a box of any size, and in a menu", () => {
    const content = widget(samples.find((sample) => sample?.length === 40) ?? samples.at(-1));
    const screen = renderApp(<Menu>{content}</Menu>);
    for (const [width, height] of [
      [0, 0],
      [1, 64],
      [128, 1],
      [9, 9],
      [37, 28],
    ]) {
      screen.render(
        <Box width={width} height={height}>
          {content}
        </Box>,
      );
      expect(screen.picture().slice(height).join("")).toMatch(/^\.*$/);
    }
  });
});
