import { renderApp } from "dotwire/testing";
import { describe, expect, test } from "vitest";
import Demo from "../src/demo.tsx";
import { AT_REST, isAtRest, start, step } from "../src/reflow/controller.ts";
import { PASTES, pointAt } from "../src/reflow/profile.ts";
import { allText, FIVE_PANELS, play } from "./screens.ts";

const TUNING = { gain: 0.15, hasFan: true };
const onLcd = () => renderApp(<Demo />, { panel: "hd44780" });

function bake(profile, tuning = TUNING) {
  let state = start(AT_REST, profile);
  while (state.isRunning) state = step(state, tuning);
  return state;
}

describe("the controller", () => {
  test.each(Object.keys(PASTES))("keeps within 6°C of the %s curve up to the peak", (paste) => {
    const { run, results } = bake(PASTES[paste]);
    const errors = run.trace.flatMap((temperature, time) => {
      const wanted = pointAt(run.curve, time);
      return wanted.phase === "Cool" ? [] : [Math.abs(temperature - wanted.temperature)];
    });
    expect(Math.max(...errors)).toBeLessThan(6);
    expect(results[0].verdict).toBe("Good");
    expect(Math.abs(results[0].peak - PASTES[paste].peak)).toBeLessThan(3);
  });

  test("judges a run by its time above the liquidus", () => {
    expect(bake({ ...PASTES.SAC305, peak: 220, peakTime: 5 }).results[0].verdict).toBe("Cold");
    expect(bake({ ...PASTES.Sn42Bi, peak: 260, peakTime: 60 }).results[0].verdict).toBe("Long");
  });

  test("does not finish while the solder is molten, and then cools to rest", () => {
    const tuning = { ...TUNING, hasFan: false };
    let state = bake({ ...PASTES.Sn42Bi, peak: 260 }, tuning);
    expect(state.plant.temperature).toBeLessThan(PASTES.Sn42Bi.liquidus);
    for (let second = 0; second < 3600; second++) state = step(state, tuning);
    expect([isAtRest(state), state.outputs]).toEqual([true, { heater: 0, fan: 0 }]);
  });
});

describe.each(FIVE_PANELS)("on %s", (panel) => {
  test("it opens on a menu that obeys the keys, and is silent until it is started", () => {
    const screen = renderApp(<Demo />, { panel });
    expect(allText(screen)).toMatch(/Reflow[^]*Start/);
    expect(play(screen, "down enter up*2 down enter")).toMatch(/Peak +246°C/);
    expect(play(screen, "enter down*3 back")).toMatch(/Peak +246°C/);
    expect(screen.timers()).toBe(0);
  });

  test("a run goes through its phases into the history", () => {
    const screen = renderApp(<Demo />, { panel });
    const phases = ["enter 5000", "15000", "20000", "8000"].map((script) => play(screen, script).match(/\w+/)[0]);
    expect(phases).toEqual(["Preheat", "Soak", "Reflow", "Cool"]);
    expect(play(screen, "9000")).toContain("Done: good");
    expect(play(screen, "4000 enter down*5 enter")).toMatch(/1 +246 +Good/);
  });
});

test("the first screen on 16x2", () => {
  expect(
    onLcd()
      .text()
      .map((line) => line.replace(/^\P{ASCII}/u, "*")),
  ).toEqual(["* Reflow    24°C", ">Start      4:38"]);
});

test("stopping asks first, and the oven then cools until no timer is left", () => {
  const screen = onLcd();
  expect(play(screen, "enter 10000 back down enter")).toContain("Stop this run?");
  expect(play(screen, "enter up")).toContain("Watch");
  expect(play(screen, "down enter up enter up")).toContain("Start");
  expect(play(screen, "120000")).toContain("24°C");
  expect(screen.timers()).toBe(0);
  expect(play(screen, "down*5 enter")).toContain("Stopped");
});

test("another paste brings its curve, but confirming the same one keeps the edits", () => {
  const screen = onLcd();
  expect(play(screen, "down enter up enter down enter enter")).toMatch(/246°C\n>Paste +SAC305/);
  expect(play(screen, "enter up enter")).toMatch(/215°C\n>Paste +Sn63Pb/);
});

test("two displays have an oven each, and the same keys give the same picture", () => {
  const [first, second] = [renderApp(<Demo />), renderApp(<Demo />)];
  play(first, "enter 20000");
  expect(allText(second)).toContain("24°C");
  play(second, "enter 20000");
  expect(second.picture()).toEqual(first.picture());
});

test("the chosen row and the run outlast a change of panel", () => {
  const [small, large] = [onLcd(), renderApp(<Demo />, { panel: "sed1335" })];
  play(small, "enter 2000 back down*3");
  large.display.render(<Demo />, JSON.parse(JSON.stringify(small.display.place())));
  expect(play(large, "enter up")).toMatch(/Preheat[^]*Paste *Sn63Pb/);
});
