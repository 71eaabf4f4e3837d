import { signal } from "@preact/signals";
import { findPanel, panels } from "#controllers";
import { busNamed, VirtualClock } from "#core";
import { createEmulator } from "#emulator";
import { Box, Text, useControls } from "#renderer";
import { LiveDisplay } from "#runtime";
import { glassMismatch } from "#testing";

/** A panel for each controller. The HD44780 comes twice, because four data lines and eight go wrong differently. */
export const CHIPS = [
  ...panels.filter(({ name, controller }) => name === controller.name).map(({ name, bus }) => [name, bus]),
  ["hd44780", "parallel"],
];

const WORDS = "Łódź Volume Київ Balance Ωmega Treble 20°C Bass Input ".repeat(3);

/** As `step` grows, its lines scroll up, then sideways, then change to another page. Some letters are in no ROM. */
export function App({ step, contrast = 0.5 }) {
  useControls({ contrast });
  const [page, beat] = [Math.floor(step.value / 6), step.value % 6];
  const lines = Array.from({ length: 6 }, (_, row) => {
    const start = (7 * (row + page + Math.min(beat, 2)) + Math.max(0, beat - 2)) % 54;
    return (
      <Box background={row === 1 && page % 2 ? 1 : 0}>
        <Text color={row === 1 && page % 2 ? 0 : 1}>{WORDS.slice(start, start + 16)}</Text>
      </Box>
    );
  });
  return <Box>{lines}</Box>;
}

/** A module as its pins see it: an HD44780 pairs nibbles, and a reset pulse arrives only over a wire. */
export function moduleOn(name, busName, { hasResetLine = true, seed = 1 } = {}) {
  const [panel, bus] = [findPanel(name), busNamed(busName)];
  const violations = [];
  const emulator = createEmulator(panel, {
    bus,
    seed,
    wiring: bus.dataLines ?? 8,
    onViolation: (found) => violations.push(found),
  });
  const feed = (commands) => emulator.feed(hasResetLine ? commands : commands.filter(({ kind }) => kind !== "reset"));
  return { panel, bus, emulator, violations, feed };
}

/** The app on a module, through the runtime. Writes are synchronous unless `options.transport` says otherwise. */
export function run(module, { contrast, ...options } = {}) {
  const { panel, bus, emulator } = module;
  const [clock, step, warnings] = [new VirtualClock(), signal(0), []];
  const transport = { bus, write: (commands) => module.feed(commands), ...options.transport };
  const onError = (error) => void warnings.push(error);
  const display = new LiveDisplay({ ...options, panel, transport, clock, onError, onWarning: onError });
  const render = () => {
    display.render(<App step={step} contrast={contrast} />);
    display.update();
  };
  render();
  const { brightness } = emulator.glass();
  return {
    display,
    clock,
    /** Those about the bus, and errors; a shortage of glyph slots is the app's own doing. */
    warnings: () => warnings.filter((warning) => !/glyph/.test(warning)),
    next() {
      step.value++;
      render();
    },
    /** How the glass is wrong, if it is. It looks twice, to catch what blinks, fades or scrolls by itself. */
    flaw() {
      const look = () => {
        const glass = emulator.glass();
        return glassMismatch(display.shown(), glass) ?? (glass.brightness === brightness ? undefined : "brightness");
      };
      return look() ?? (emulator.idle(380_000), look());
    },
  };
}

/** A stream in two parts, the first of which ends with the `count`th write pulse. */
export function splitAfter(commands, count, { dataLines }) {
  const [head, tail] = [[], []];
  for (const event of commands) {
    const pulsesEach = dataLines === 4 && !event.highNibbleOnly ? 2 : 1;
    const pulses = (event.bytes?.length ?? 0) * pulsesEach;
    if (count <= 0 || count >= pulses) (count <= 0 ? tail : head).push(event);
    else {
      const [whole, half] = [Math.floor(count / pulsesEach), count % pulsesEach];
      const nibble = (byte) => (half ? [{ ...event, bytes: Uint8Array.of(byte), highNibbleOnly: true }] : []);
      head.push({ ...event, bytes: event.bytes.subarray(0, whole) }, ...nibble(event.bytes[whole]));
      tail.push(...nibble(event.bytes[whole] << 4), { ...event, bytes: event.bytes.subarray(whole + half) });
    }
    count -= pulses;
  }
  return [head, tail];
}
