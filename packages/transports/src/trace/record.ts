import { busNamed, type Bus, type Panel, type Transport } from "#core";
import { formatCommands, formatHeader, type TraceHeader } from "./format.ts";

/** What a trace must say for `replay` to need no flags. */
function traceHeader(panel: Panel, bus: Bus = busNamed(panel.bus)): TraceHeader {
  return {
    controller: panel.controller.name,
    bus: bus.name,
    panel: panel.name === panel.controller.name ? undefined : panel.name,
    settings: Object.entries(panel.settings ?? {}).map(([name, value]) => `${name}=${value}`),
  };
}

/** A transport that hands its traffic to `append` as trace text, starting with the header. */
export function traceTransport(panel: Panel, append: (text: string) => void, bus?: Bus): Transport {
  append(formatHeader(traceHeader(panel, bus)));
  return {
    bus,
    write: (commands) => append(formatCommands(commands)),
    endFrame: () => append("F\n"),
  };
}
