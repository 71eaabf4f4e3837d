import { signal } from "@preact/signals";
import { Text, useKeys } from "dotwire";
import { findPanel } from "dotwire/driver";
import { monkey, renderApp } from "dotwire/testing";
import { expect, test } from "vitest";

test("measure gives the bytes and bus time of a change", () => {
  const digit = signal(1);
  const screen = renderApp(<Text>{digit}</Text>, { panel: "hd44780", features: "address-runs" });
  // An address and a character at 360 µs each, after opening a transfer and around one change of RS.
  expect(screen.measure(() => digit.value++)).toEqual({ frames: 1, bytes: 2, busTime: 2 * 360 + 192 + 90 });
  expect(screen.measure(() => screen.advance(1000))).toEqual({ frames: 0, bytes: 0, busTime: 0 });
});

const sabotaged = (name, change) => {
  const panel = findPanel(name);
  const createBackend = (setup) => {
    const backend = panel.controller.createBackend(setup);
    const draw = backend.draw.bind(backend);
    return Object.assign(backend, { draw: (frame) => change(draw(frame)) });
  };
  return { ...panel, controller: { ...panel.controller, createBackend } };
};

test.each(["hd44780", "ssd1325"])("a wrong byte from the %s backend fails the test", (name) => {
  const flip = (event) => (event.kind === "data" ? { ...event, bytes: event.bytes.map((byte) => byte ^ 1) } : event);
  expect(() => renderApp(<Text>Hello</Text>, { panel: sabotaged(name, (commands) => commands.map(flip)) })).toThrow(
    "glass differs",
  );
});

test("a missing wait fails the test", () => {
  const panel = sabotaged("hd44780", (commands) => commands.filter((event) => event.kind !== "wait"));
  expect(() => renderApp(<Text>Hello</Text>, { panel, bus: "parallel" })).toThrow(/busy/);
});

test("the monkey is repeatable, and names what led to a failure", () => {
  const run = (seed) => {
    let enters = 0;
    function Fragile() {
      useKeys({ enter: () => expect(++enters, "too many").toBeLessThan(20) });
      return null;
    }
    try {
      monkey(renderApp(<Fragile />, { panel: "hd44780" }), { seed });
      return "survived";
    } catch (error) {
      return error.message;
    }
  };
  expect(run(7)).toMatch(/^Input \d+ of seed 7 failed, after .*enter: too many/);
  expect(run(7)).toBe(run(7));
});
