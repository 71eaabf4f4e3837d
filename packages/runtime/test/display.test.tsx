import { signal } from "@preact/signals";
import { describe, expect, test } from "vitest";
import { findPanel } from "#controllers";
import { seededRandom, toAscii, VirtualClock } from "#core";
import { createEmulator } from "#emulator";
import { Box, Text, useControls, useInterval, useKeys } from "#renderer";
import { LiveDisplay } from "#runtime";
import { renderApp, screenText } from "#testing";

const tick = () => new Promise((resolve) => setImmediate(resolve));

/** A display whose bus, while `isSlow`, finishes a write only when told to. */
function open(app, options = {}) {
  const panel = findPanel("hd44780");
  const emulator = createEmulator(panel);
  const clock = new VirtualClock();
  const bus = {
    writes: 0,
    isSlow: false,
    failure: undefined,
    pending: [],
    light: undefined,
    isClosed: false,
    lose: undefined,
  };
  const transport = {
    async write(commands) {
      bus.writes++;
      if (bus.isSlow) await new Promise((resolve) => bus.pending.push(resolve));
      if (bus.failure) throw bus.failure;
      emulator.feed(commands);
    },
    backlight: (level) => void (bus.light = level),
    onLost: (listener) => (bus.lose = listener),
    close: () => void (bus.isClosed = true),
  };
  const warnings = [];
  const display = new LiveDisplay({
    panel,
    transport,
    clock,
    onWarning: (message) => warnings.push(message),
    ...options,
  });
  display.render(app);
  const finishWrite = () => (bus.pending.shift()(), tick());
  const isLit = () => emulator.glass().bitmap.pixels.some(Boolean);
  return {
    display,
    emulator,
    clock,
    bus,
    warnings,
    finishWrite,
    isLit,
    line: () => screenText(display, emulator.glass())[0].trim(),
  };
}

test("changes in one task make one frame, without a flush", async () => {
  const count = signal(0);
  const { bus, line } = open(<Text>{count}</Text>);
  await tick();
  for (let i = 0; i < 50; i++) count.value++;
  await tick();
  expect([bus.writes, line()]).toEqual([2, "50"]);
});

test("keys and timers go on during a slow write, and one more frame brings all they did", async () => {
  const count = signal(0);
  function App() {
    useKeys({ up: () => (count.value += 100) });
    useInterval(() => count.value++, 10);
    return <Text>{count}</Text>;
  }
  const { display, clock, bus, finishWrite, line } = open(<App />);
  await display.flush();
  bus.isSlow = true;
  for (let i = 0; i < 5; i++) {
    display.press("up");
    clock.advance(10);
    await tick();
  }
  let isShown = false;
  void display.flush().then(() => (isShown = true));
  expect([count.value, bus.writes]).toEqual([505, 2]);
  await finishWrite();
  expect(isShown).toBe(false);
  await finishWrite();
  expect([isShown, bus.writes, line()]).toEqual([true, 3, "505"]);
});

test("an idle app sends nothing and runs no timer", async () => {
  const text = signal("same");
  const { display, clock, bus } = open(<Text>{text}</Text>);
  await display.flush();
  text.value = "other";
  text.value = "same";
  display.press("enter");
  await display.flush();
  expect([bus.writes, clock.pending]).toEqual([1, 0]);
});

test("a failed bus is reported once, and repainted when it returns", async () => {
  const text = signal("a");
  const { display, emulator, clock, bus, warnings, line } = open(<Text>{text}</Text>);
  await display.flush();
  bus.failure = new Error("EIO");
  emulator.injectFault("power-loss", seededRandom(1));
  for (const letter of "bcd") {
    text.value = letter;
    await tick();
    clock.advance(500);
    await tick();
  }
  expect(warnings).toEqual([expect.stringContaining("EIO")]);
  bus.failure = undefined;
  const shown = display.flush();
  clock.advance(500);
  await shown;
  expect([line(), warnings.length, clock.pending]).toEqual(["d", 2, 0]);
});

test("a bus that is lost while idle is repainted too", async () => {
  const { display, emulator, clock, bus, line } = open(<Text>kept</Text>);
  await display.flush();
  emulator.injectFault("power-loss", seededRandom(1));
  bus.lose(new Error("unplugged"));
  clock.advance(500);
  await tick();
  expect(line()).toBe("kept");
});

test("a timed refresh heals noise", async () => {
  const { display, emulator, clock, isLit, line } = open(<Text>kept</Text>, { refreshEvery: 1000 });
  await display.flush();
  emulator.injectFault("display-off", seededRandom(1));
  expect(isLit()).toBe(false);
  clock.advance(1000);
  await tick();
  expect(line()).toBe("kept");
});

test("power off darkens the glass and the backlight", async () => {
  const power = signal(true);
  const App = () => (useControls({ power, backlight: 0.5 }), (<Text>on</Text>));
  const { display, bus, isLit } = open(<App />);
  await display.flush();
  expect([isLit(), bus.light]).toEqual([true, 0.5]);
  power.value = false;
  await display.flush();
  expect([isLit(), bus.light]).toEqual([false, 0]);
});

describe("closing", () => {
  test.each([false, true])("finishes the write and releases all, with keepPicture %s", async (keepPicture) => {
    let isListening = false;
    const input = { listen: () => ((isListening = true), () => void (isListening = false)) };
    const App = () => (useInterval(() => {}, 10), (<Text>bye</Text>));
    const { display, clock, bus, finishWrite, isLit } = open(<App />, { inputs: [input], refreshEvery: 100 });
    bus.isSlow = true;
    await tick();
    const closed = display.close({ keepPicture });
    await tick();
    expect([bus.isClosed, isListening]).toEqual([false, true]);
    bus.isSlow = false;
    await finishWrite();
    await closed;
    expect([isLit(), bus.isClosed, isListening, clock.pending]).toEqual([keepPicture, true, false, 0]);
  });

  test("does not wait for a lost bus", async () => {
    const { display, clock, bus } = open(<Text>a</Text>);
    bus.failure = new Error("EIO");
    const shown = display.flush();
    await display.close();
    await shown;
    expect([bus.isClosed, clock.pending]).toEqual([true, 0]);
  });
});

test.each([
  [0, false, 0, 0, ["##", "#.", "#."]],
  [90, false, 125, 0, ["###", "..#"]],
  [180, false, 126, 61, [".#", ".#", "##"]],
  [270, false, 0, 62, ["#..", "###"]],
  [0, true, 126, 0, ["##", ".#", ".#"]],
  [90, true, 125, 62, ["..#", "###"]],
])("rotation %i, mirror %s", (rotation, mirror, x, y, corner) => {
  const app = (
    <>
      <Box width={2} height={1} background={1} />
      <Box width={1} height={2} background={1} />
    </>
  );
  const screen = renderApp(app, { rotation, mirror });
  expect(screen.picture({ x, y, width: corner[0].length, height: corner.length })).toEqual(corner);
  expect(toAscii(screen.bitmap()).join("").replaceAll(".", "")).toBe("####");
});

test("a character panel refuses rotation", () => {
  expect(() => renderApp(null, { panel: "hd44780", rotation: 180 })).toThrow(/cannot be rotated/);
});
