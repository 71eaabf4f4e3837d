import type { Commands } from "#core";

/** The newest version that `parseTrace` reads, and the one that is written. */
export const TRACE_VERSION = 1;

export const BYTES_PER_LINE = 64;

/** The comment that marks a byte of which a 4-bit bus carries only half. Other readers may ignore it. */
export const HIGH_NIBBLE_NOTE = "high nibble";

/** The comments that open a trace. */
export interface TraceHeader {
  readonly controller: string;
  /** As `busNamed` reads it. Default: the panel's bus. */
  readonly bus?: string;
  /** Default: the panel that has the controller's name. */
  readonly panel?: string;
  /** The panel's settings, each as `name=value`. */
  readonly settings?: readonly string[];
}

export function formatHeader({ controller, bus, panel, settings }: TraceHeader): string {
  return Object.entries({ controller, version: String(TRACE_VERSION), bus, panel, settings: settings?.join(" ") })
    .map(([key, value]) => (value ? `# ${key}: ${value.replace(/\s/g, " ")}\n` : ""))
    .join("");
}

/** Bytes as two upper-case hex digits each, a space apart. */
export function formatBytes(bytes: ArrayLike<number>): string {
  return Array.from(bytes, (byte) => (byte < 16 ? "0" : "") + byte.toString(16))
    .join(" ")
    .toUpperCase();
}

/** The trace lines of some commands, each ending in a newline. */
export function formatCommands(commands: Commands): string {
  let text = "";
  for (const event of commands) {
    if (event.kind === "reset") text += "R\n";
    else if (event.kind === "wait") text += `W ${event.micros}\n`;
    else {
      const letter = event.kind === "command" ? "C" : "D";
      const note = event.highNibbleOnly ? ` # ${HIGH_NIBBLE_NOTE}` : "";
      for (let at = 0; at < event.bytes.length; at += BYTES_PER_LINE) {
        text += `${letter} ${formatBytes(event.bytes.subarray(at, at + BYTES_PER_LINE))}${note}\n`;
      }
    }
  }
  return text;
}
