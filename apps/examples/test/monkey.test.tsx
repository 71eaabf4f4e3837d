import { h } from "preact";
import { monkey, renderApp } from "dotwire/testing";
import { describe, expect, test } from "vitest";
import { examples } from "../src/index.ts";
import { SystemMonitor } from "../src/monitor.tsx";
import { FIVE_PANELS, steadyMachine } from "./screens.ts";

const KEYS = Number(process.env.MONKEY_KEYS ?? 1500);

/** With `back` and `left` among six keys, a walk seldom gets far from home. Three buttons go deeper. */
const KEY_SETS = [undefined, ["up", "down", "down", "enter"]];

/** The monitor gets figures of our own, so that a failure can be repeated. */
const appOf = async (name) =>
  name === "monitor" ? <SystemMonitor read={steadyMachine()} /> : h((await examples[name]()).default);

// After every frame, the test screen checks the strict emulator's glass against it.
describe.each(Object.keys(examples))("%s", (name) => {
  test.each(FIVE_PANELS)(`survives ${KEYS} random keys on %s`, { timeout: 120_000 + KEYS * 200 }, async (panel) => {
    const screen = renderApp(await appOf(name), { panel });
    const seed = 1 + FIVE_PANELS.indexOf(panel);
    const { frames } = screen.measure(() => {
      for (const keys of KEY_SETS) monkey(screen, { count: KEYS / KEY_SETS.length, seed, keys });
    });
    expect(frames).toBeGreaterThan(KEYS / 4);
    expect(screen.warnings).toEqual([]);
    await screen.close();
  });

  test.each([
    ["hd44780-8x2", 0],
    ["hd44780-16x1", 0],
    ["hd44780-20x4", 0],
    ["ssd1306-128x32", 0],
    ["ssd1306", 90],
    ["sed1335", 90],
    ["t8000", 270],
  ])("also runs on %s turned by %d", async (panel, rotation) => {
    const screen = renderApp(await appOf(name), { panel, rotation });
    expect(screen.measure(() => monkey(screen, { count: 100 })).frames).toBeGreaterThan(20);
  });
});
