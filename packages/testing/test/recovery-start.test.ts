import { describe, expect, test } from "vitest";
import { findPanel } from "#controllers";
import { withSettings } from "#core";
import { glassMismatch } from "#testing";
import { CHIPS, moduleOn, run, splitAfter } from "./recovery-rig.tsx";

const OTHER_SETTINGS = { us2066: { rom: "c" }, t8000: { swapGrayTable: true } };

/** What an app sends over some frames, and what the glass shows after each. */
async function record(panel, bus, frames, options = {}) {
  const module = moduleOn(panel, bus);
  const writes = [];
  const app = run(module, {
    ...options,
    transport: { write: (commands) => (writes.push(commands), module.feed(commands)) },
  });
  const shots = [];
  for (let frame = 0; frame < frames; frame++) {
    if (frame > 0) app.next();
    shots.push({ commands: writes.splice(0).flat(), frame: app.display.shown(), glass: module.emulator.glass() });
  }
  await app.display.close();
  expect([module.violations, app.warnings()]).toEqual([[], []]);
  return { shots, shutdown: writes.flat() };
}

/** Every pulse, except that within a long run of pixels only the chip's pointer differs from cut to cut. */
function cutsOf(commands, { panel, bus }) {
  const samplesPixels = panel.surface.kind === "pixels" && !process.env.DOTWIRE_EVERY_CUT;
  const cuts = [0];
  let sent = 0;
  for (const { kind, bytes = [], highNibbleOnly } of commands) {
    const pulses = bytes.length * (bus.dataLines === 4 && !highNibbleOnly ? 2 : 1);
    const isSampled = samplesPixels && kind === "data" && pulses > 12;
    for (let at = 1; at <= pulses; at++)
      if (!isSampled || at < 3 || at === pulses || at % 251 === 0) cuts.push(sent + at);
    sent += pulses;
  }
  return cuts;
}

/** Every cut of a SED1335 stream takes minutes. */
const limits = process.env.DOTWIRE_EVERY_CUT ? { timeout: 3_600_000 } : {};

describe.each(CHIPS)("a %s on %s", limits, (name, bus) => {
  test.each([true, false])("starts up after a stream cut at any pulse (reset line: %s)", async (hasResetLine) => {
    // The earlier program differs in all that it can, so that nothing is right by being left over.
    const other = withSettings(findPanel(name), OTHER_SETTINGS[name]);
    const earlier = await record(other, bus, 3, { features: "all", cost: "bytes", contrast: 0.1 });
    const stream = [...earlier.shots.flatMap(({ commands }) => commands), ...earlier.shutdown];
    const [first, second] = (await record(name, bus, 2)).shots;

    const failures = [];
    for (const cut of cutsOf(stream, moduleOn(name, bus))) {
      const module = moduleOn(name, bus, { hasResetLine, seed: cut });
      const { emulator, violations, feed } = module;
      const flaw = ({ frame, glass }) =>
        glassMismatch(frame, emulator.glass()) ?? (emulator.glass().brightness !== glass.brightness || undefined);
      feed(splitAfter(stream, cut, module.bus)[0]);
      // No program starts in less time.
      emulator.idle(50_000);
      violations.length = 0;
      feed(first.commands);
      // Padding may complete a command with nonsense, but no write may come too early, since it would be lost.
      const afterStart = flaw(first) ?? violations.splice(0).find(({ kind }) => kind === "timing")?.message;
      feed(second.commands);
      emulator.endFrame();
      const problem = afterStart ?? flaw(second) ?? violations[0]?.message;
      if (problem) failures.push(`after ${cut} pulses: ${problem}`);
    }
    expect(failures.slice(0, 5)).toEqual([]);
  });
});
