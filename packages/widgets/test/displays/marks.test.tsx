import { signal } from "@preact/signals";
import { Box, Icon, iconNames, Marquee, Scope, Spinner, Text } from "dotwire";
import { renderApp } from "dotwire/testing";
import { describe, expect, test } from "vitest";
import { onLcd } from "../screens.ts";
import { corner, litArea, onMono } from "./pictures.ts";

describe("Icon", () => {
  const boundsOf = (screen, icon, size) => {
    let bounds;
    screen.render(<Icon key={icon} icon={icon} size={size} alignSelf="start" onLayout={(found) => (bounds = found)} />);
    return [bounds.width, bounds.height];
  };

  test.each([
    [8, [5, 7]],
    [12, [9, 9]],
    [16, [13, 13]],
    [24, [18, 18]],
    [40, [39, 39]],
  ])("has a drawing of its own for every name at size %i", (size, drawn) => {
    const screen = onMono(null);
    const pictures = iconNames.map((icon) => {
      expect([icon, ...boundsOf(screen, icon, size)]).toEqual([icon, ...drawn]);
      return screen.picture().join("");
    });
    expect(new Set(pictures).size).toBe(iconNames.length);
  });

  test("is one cell, with a character of its own in the screen's text", () => {
    const screen = onLcd(null);
    const lines = iconNames.map((icon) => (screen.render(<Icon icon={icon} size={40} />), screen.text()[0].trim()));
    expect(lines.every((line) => line.length === 1)).toBe(true);
    expect(new Set(lines).size).toBe(iconNames.length);
    expect(screen.warnings).toEqual([]);
  });

  test("takes the current colour", () => {
    expect(corner(renderApp(<Icon icon="home" color={0.4} />), 9, 9)).toMatchInlineSnapshot(`
      "
      ....6....
      ...666...
      ..66666..
      .6666666.
      666666666
      .6666666.
      .666.666.
      .666.666.
      .666.666.
      "
    `);
  });

  test.each(["gear", "toString"])("refuses the name %s, and lists the right ones", (icon) => {
    expect(() => onLcd(<Icon icon={icon} />)).toThrow(/no icon named ".*". The icons are: check, cross/);
  });
});

describe("Spinner", () => {
  test("turns in one cell", () => {
    const screen = onLcd(<Spinner />);
    const steps = [0, 1, 2, 3, 4].map(() => [screen.text()[0][0], screen.advance(250)][0]);
    expect(steps.join("")).toBe("|/-\\|");
  });

  test("has a fading tail where there is gray", () => {
    expect(corner(renderApp(<Spinner />), 10, 10)).toMatchInlineSnapshot(`
      "
      ....##....
      .dd.##.33.
      .dd....33.
      ..........
      cc......55
      cc......55
      ..........
      .aa....77.
      .aa.88.77.
      ....88....
      "
    `);
  });

  test.each([7, 10, 15, 16, 28, 41])("is a whole ring at size %i", (size) => {
    const { width, height } = litArea(renderApp(<Spinner size={size} />));
    expect([width >= size - 1, width]).toEqual([true, height]);
  });

  test("keeps its room and runs no timer while stopped or out of use", () => {
    const spinning = signal(true);
    const screen = onLcd(
      <Box direction="row">
        <Spinner spinning={spinning} />
        <Text>Busy</Text>
      </Box>,
    );
    spinning.value = false;
    expect([screen.text()[0], screen.timers()]).toEqual([" Busy           ", 0]);
    screen.render(
      <Scope active={false}>
        <Spinner />
      </Scope>,
    );
    expect(screen.timers()).toBe(0);
  });
});

describe("Marquee", () => {
  test("scrolls to the end, and rests after its passes", () => {
    const screen = onLcd(<Marquee text="Eighteen letters !" passes={1} />);
    const after = (milliseconds) => (screen.advance(milliseconds), screen.text()[0]);
    expect([after(0), after(1000), after(300)]).toEqual(["Eighteen letters", "ighteen letters ", "ghteen letters !"]);
    expect([after(1000), screen.timers()]).toEqual(["Eighteen letter…", 0]);
  });

  test("runs no timer for text that fits", () => {
    expect(onLcd(<Marquee text="Short" />).timers()).toBe(0);
  });
});
