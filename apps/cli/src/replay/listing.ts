import { busTime, countBytes, printable, type Bus, type Commands } from "#core";
import type { DecodedCommand } from "#emulator";
import { formatFirstBytes, formatTime, LISTED_BYTES } from "#transports";
import { plural } from "../report.ts";

/** A heading with what the commands cost, then a line for each: its first bytes, its name and its arguments. */
export function formatListing(title: string, commands: Commands, decoded: readonly DecodedCommand[], bus: Bus): string {
  const lines = decoded.map(({ bytes, name, args }) => {
    const hex = formatFirstBytes(bytes).padEnd(3 * LISTED_BYTES);
    return printable(`  ${hex} ${name.padEnd(22)} ${args}`.trimEnd());
  });
  const cost = `${plural(countBytes(commands), "byte")}, ${formatTime(busTime(commands, bus))} on ${bus.name}`;
  return [`${title}: ${cost}`, ...lines].join("\n");
}
