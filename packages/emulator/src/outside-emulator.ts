import { DotwireError, type Emulator } from "#core";
import type { ChipEmulator } from "./types.ts";

/** Completes an emulator from outside dotwire, which needs only `feed` and `glass`. What else it has is used. */
export function completeEmulator(given: Emulator & Partial<ChipEmulator>): ChipEmulator {
  const feed = given.feed.bind(given);
  let strobedAt = 0;
  const defaults: Omit<ChipEmulator, "feed" | "glass" | "faults"> = {
    endFrame() {},
    idle: (micros) => feed([{ kind: "wait", micros }]),
    strobe(kind, dataLines, atMicros) {
      const micros = Math.max(0, atMicros - strobedAt);
      strobedAt += micros;
      feed([
        { kind: "wait", micros },
        { kind, bytes: Uint8Array.of(dataLines) },
      ]);
    },
    status: () => 0,
    explain(commands) {
      feed(commands);
      return commands.map((event) => ({
        bytes: "bytes" in event ? [...event.bytes] : [],
        name: event.kind,
        args: event.kind === "wait" ? `${event.micros} µs` : "",
      }));
    },
    inspect: () => ({ pictures: {}, registers: {} }),
    injectFault(kind) {
      throw new DotwireError(`This emulator cannot inject the fault "${kind}". Give it an injectFault method.`);
    },
  };
  return {
    feed,
    glass: given.glass.bind(given),
    faults: given.faults ?? [],
    endFrame: given.endFrame?.bind(given) ?? defaults.endFrame,
    idle: given.idle?.bind(given) ?? defaults.idle,
    strobe: given.strobe?.bind(given) ?? defaults.strobe,
    status: given.status?.bind(given) ?? defaults.status,
    explain: given.explain?.bind(given) ?? defaults.explain,
    inspect: given.inspect?.bind(given) ?? defaults.inspect,
    injectFault: given.injectFault?.bind(given) ?? defaults.injectFault,
  };
}
