import { busTime, countBytes, printable, type Bus, type Commands } from "#core";
import type { DecodedCommand } from "#emulator";
import { formatBytes } from "#transports";
import { formatTime, plural } from "../report.ts";

const BYTES_SHOWN = 8;

/** A heading with what the commands cost, then a line for each: its first bytes, its name and its arguments. */
export function formatListing(title: string, commands: Commands, decoded: readonly DecodedCommand[], bus: Bus): string {
  const lines = decoded.map(({ bytes, name, args }) => {
    const hex = bytes.length > BYTES_SHOWN ? `${formatBytes(bytes.slice(0, BYTES_SHOWN - 1))} ..` : formatBytes(bytes);
    return printable(`  ${hex.padEnd(3 * BYTES_SHOWN)} ${name.padEnd(22)} ${args}`.trimEnd());
  });
  const cost = `${plural(countBytes(commands), "byte")}, ${formatTime(busTime(commands, bus))} on ${bus.name}`;
  return [`${title}: ${cost}`, ...lines].join("\n");
}
