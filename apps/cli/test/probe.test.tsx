import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { findPanel, panels, probeGuideFor } from "#controllers";
import { Bitmap, busNamed, CommandWriter, toAscii } from "#core";
import { createEmulator } from "#emulator";
import { Box } from "#renderer";
import { renderApp } from "#testing";
import { Bench } from "../src/probe/bench.ts";
import { tourOf } from "../src/probe/tour.ts";
import { mounted, probeModule } from "./probe-owner.ts";

const unconfirmed = (panel) => panel.controller.features.filter(({ safe }) => !safe).map(({ name }) => name);
const verdicts = (panel, failing = []) =>
  Object.fromEntries(unconfirmed(findPanel(panel)).map((name) => [name, !failing.includes(name)]));

test.each(panels.map(({ name }) => name))("a sound %s passes, and shows what each question pictures", async (name) => {
  const { answers, owner } = await probeModule(name);
  expect([answers.features, answers.settings]).toEqual([verdicts(name), {}]);
  expect(owner.asked.filter(({ answer, isAsPictured }) => answer !== 0 || isAsPictured === false)).toEqual([]);
  expect(Object.keys(probeGuideFor(findPanel(name)).trials ?? {}).sort()).toEqual(unconfirmed(findPanel(name)).sort());
});

test.each([
  ["us2066", "dot-scroll", ["dot-scroll"]],
  ["us2066-20x4", "dot-scroll", ["dot-scroll"]],
  ["ssd1325", "copy", ["copy", "invert-copy", "glyph-cache"]],
  ["ssd1325", "overlapping-copy", ["copy"]],
  ["ssd1325", "invert-copy", ["invert-copy"]],
  ["sed1335", "glyphs-256", ["glyphs-256"]],
  ["sed1335", "split-screen", ["split-screen"]],
  ["sed1335", "ram-32k", ["ram-32k"]],
  ["sed1335", "hdot", ["hdot"]],
  ["sed1335-320x240", "glyphs-256,split-screen,hdot", ["glyphs-256", "split-screen", "hdot"]],
  ["t8000", "lines", ["lines"]],
  ["t8000", "unaligned-writes", ["unaligned-writes"]],
  ["t8000", "long-writes", ["long-writes"]],
  // Pages are shown by panning, and panning runs over the spare memory.
  ["t8000", "panning", ["panning", "page-cache"]],
  ["t8000", "page-cache", ["panning", "page-cache"]],
])("a %s with %s broken fails just %j, by its halves alone", async (panel, broken, failing) => {
  const { answers, owner } = await probeModule(panel, { broken: broken.split(",") });
  expect(answers.features).toEqual(verdicts(panel, failing));
  expect(owner.asked.filter(({ topic }) => topic === "tour").map(({ answer }) => answer)).toEqual([0]);
});

test("hidden rows that cannot be read fail the glyph cache, and in the tour a copy of rows that scrolled out", async () => {
  const { answers } = await probeModule("ssd1325", { broken: ["glyph-cache"] });
  expect(answers.features).toEqual(verdicts("ssd1325", ["glyph-cache", "copy"]));
});

test("the SSD1325 copies onto itself in all eight directions, and inverts in place", () => {
  const panel = findPanel("ssd1325");
  const copies = (feature) =>
    probeGuideFor(panel)
      .trials[feature](new Bench(panel, { write() {} }).setup([feature]), panel.controller)
      .flatMap(({ commands }) => createEmulator(panel).explain(commands))
      .filter(({ name }) => name === "copy")
      .map(({ bytes: [, left, top, right, bottom, x, y] }) => ({ dx: x - left, dy: y - top, right, left, bottom, top }))
      .filter(({ dx, dy, left, right, top, bottom }) => Math.abs(dx) <= right - left && Math.abs(dy) <= bottom - top)
      .map(({ dx, dy }) => `${dx},${dy}`);
  expect(copies("copy")).toEqual(["-1,-1", "0,-1", "1,-1", "-1,0", "1,0", "-1,1", "0,1", "1,1"]);
  expect(copies("invert-copy")).toEqual(["0,0"]);
});

test.each([
  ["us2066", "i2c"],
  ["ssd1325", "parallel"],
  ["t8000", "bridge"],
])("the trials of a slow %s keep its times on %s", async (panel, bus) => {
  const { answers } = await probeModule(panel, { bus: busNamed(bus), stretch: 3 });
  expect(answers.features).toEqual(verdicts(panel));
});

test.each([0, 1, 2, 3].flatMap((turns) => [false, true].map((flipped) => ({ turns, flipped }))))(
  "an app looks upright on a module mounted with %j",
  async (mounting) => {
    const { answers, owner } = await probeModule("ssd1306", { mounting });
    const app = (
      <>
        <Box width={2} height={1} background={1} />
        <Box width={1} height={2} background={1} />
      </>
    );
    const { rotation, mirror } = answers;
    const seen = toAscii(mounted(renderApp(app, { panel: "ssd1306", rotation, mirror }).bitmap(), mounting));
    expect(seen.slice(0, 4).map((row) => row.slice(0, 3))).toEqual(["##.", "#..", "#..", "..."]);
    expect(owner.asked.at(-1)).toEqual({ topic: "tour", answer: 0, isAsPictured: true });
  },
);

test.each([
  ["t8000", { swapGrayTable: true }],
  ["hd44780", { rom: "a02" }],
  ["hd44780-16x1-linear", { split: true }],
  ["hd44780-16x1", { split: false }],
])("finds that a %s needs %j", async (panel, truth) => {
  expect((await probeModule(panel, { truth })).answers.settings).toEqual(truth);
});

test("a dead panel ends the probe with advice", async () => {
  await expect(probeModule("t8000", { transportOf: () => ({ write() {} }) })).rejects.toThrow(/dotwire doctor/);
});

test("a safe feature that fails on this module is found and switched off", async () => {
  const isStartLine = ({ kind, bytes }) => kind === "command" && bytes.some((byte) => byte > 0x40 && byte < 0x80);
  const transportOf = (direct) => ({
    write: (commands) =>
      direct.write(
        commands.map((event, at) =>
          commands[0].kind === "reset" || !isStartLine(commands[at])
            ? event
            : { ...event, bytes: event.bytes.filter((byte) => byte < 0x40 || byte >= 0x80) },
        ),
      ),
  });
  expect((await probeModule("sh1106", { transportOf })).answers.features).toEqual({ "start-line": false });
});

test.each(panels.filter(({ name, controller }) => name === controller.name))(
  "the tour makes the $name use each of its safe features",
  (panel) => {
    const compile = (features) => new Bench(panel, { write() {} }).compile(frames, features);
    const { frames } = tourOf(panel.surface);
    const safe = panel.controller.features.filter((feature) => feature.safe).map(({ name }) => name);
    const film = compile(safe);
    const unused = safe.filter((name) => isDeepStrictEqual(film, compile(safe.filter((other) => other !== name))));
    // With only eight pages, turning a window saves transfers but hardly ever bytes.
    expect(unused).toEqual(panel.name === "ssd1306" ? ["vertical-windows"] : []);
  },
);

describe("a controller from outside", () => {
  const [width, height] = [32, 16];
  const [SET_ROW, SCROLL] = [1, 2];
  /** It can write a row, and perhaps scroll down by one. */
  function outsider(canScroll) {
    const controller = {
      name: "outsider",
      controls: [],
      features: [
        { name: "scroll", description: "Moves the picture down.", safe: false },
        { name: "idle", description: "Does nothing.", safe: false },
      ],
      createBackend({ features }) {
        let rows = [];
        const none = () => [];
        const draw = ({ bitmap }) => {
          const [out, wanted] = [new CommandWriter(), toAscii(bitmap)];
          if (features.has("scroll") && rows.length && wanted.slice(1).every((row, y) => row === rows[y])) {
            out.command(SCROLL, 0);
            rows.unshift(rows[0]);
          }
          wanted.forEach((row, y) => {
            if (row !== rows[y]) out.command(SET_ROW, y).write("data", bitmap.pixels, y * width, (y + 1) * width);
          });
          rows = wanted;
          return out.finish();
        };
        return { start: none, draw, control: none, refresh: none, stop: none };
      },
      createEmulator() {
        const bitmap = new Bitmap(width, height, 1);
        let row = 0;
        const feed = (commands) => {
          for (const { kind, bytes } of commands) {
            if (kind === "data") bitmap.pixels.set(bytes, row * width);
            else row = bytes.at(-1);
            if (kind === "command" && bytes[0] === SCROLL && canScroll) bitmap.pixels.copyWithin(width, 0);
          }
        };
        return { feed, glass: () => ({ bitmap: bitmap.clone(), brightness: 1 }) };
      },
    };
    return {
      ...findPanel("ssd1306"),
      name: "outsider",
      controller,
      surface: { kind: "pixels", width, height, depth: 1 },
    };
  }

  test.each([true, false])("is judged by the tour (works: %s), where that reaches the feature", async (works) => {
    const { answers, owner } = await probeModule(outsider(works));
    expect(answers.features).toEqual({ scroll: works });
    expect(owner.heard).toContain("No pattern makes use of it here, so it stays unconfirmed.");
  });
});
