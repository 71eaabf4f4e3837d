import { signal } from "@preact/signals";
import { QrCode, ThemeProvider, themes } from "dotwire";
import { renderApp } from "dotwire/testing";
import jsQR from "jsqr";
import { expect, test } from "vitest";
import { allText, onLcd } from "../screens.ts";

/** Reads the emulator's glass as a camera would: enlarged, in a dark surround, and without trying a negative. */
function scan(screen) {
  const glass = screen.bitmap();
  const [zoom, surround] = [3, 8];
  const [width, height] = [glass.width, glass.height].map((dots) => (dots + 2 * surround) * zoom);
  const rgba = new Uint8ClampedArray(4 * width * height);
  for (let i = 0; i < width * height; i++) {
    const [x, y] = [i % width, i / width].map((at) => Math.floor(at / zoom) - surround);
    rgba.fill((255 * glass.get(x, y)) / glass.maxLevel, 4 * i, 4 * i + 4);
  }
  return jsQR(rgba, width, height, { inversionAttempts: "dontInvert" })?.data;
}

const URL = "https://example.com/setup";

test.each(["sed1335", "t8000", "ssd1325", "ssd1306-128x32"])("can be scanned from the glass of %s", (panel) => {
  const value = signal(URL);
  const screen = renderApp(<QrCode value={value} />, { panel });
  expect(scan(screen)).toBe(URL);
  value.value = "WIFI:S:Küche ☕;P:s3cret;;";
  expect(scan(screen)).toBe(value.value);
});

test("stays dark on lit in the light theme, and at the highest correction", () => {
  const app = (
    <ThemeProvider theme={themes.light}>
      <QrCode value={URL} correction="H" />
    </ThemeProvider>
  );
  expect(scan(renderApp(app))).toBe(URL);
});

test("holds a long text where the panel has the dots", () => {
  const text = "dotwire ".repeat(100);
  expect(scan(renderApp(<QrCode value={text} />, { panel: "t8000" }))).toBe(text);
});

test("is text on cells", () => {
  expect(onLcd(<QrCode value={URL} />).text()).toEqual(["https://example.", "   com/setup    "]);
  expect(allText(onLcd(<QrCode value={URL} fallback="Code 4711" />))).toContain("Code 4711");
});

test("never cuts a fallback that wraps badly", () => {
  const screen = onLcd(<QrCode value={URL} fallback="Open example.com/setup" />);
  screen.advance(3000);
  expect(allText(screen)).toContain("xample.com/setup");
});

test("scrolls a fallback that is too long, and then rests", () => {
  const screen = onLcd(<QrCode value={`${URL}?device=0123456789`} />);
  screen.advance(9000);
  expect(allText(screen)).toContain("0123456789");
  screen.advance(60_000);
  expect(screen.timers()).toBe(0);
});

test.each([400, 5000, 1_000_000])("is text when %i characters are too many for the box or for any code", (length) => {
  expect(renderApp(<QrCode value={"x".repeat(length)} fallback="See the label" />).text()).toEqual(["See the label"]);
});
