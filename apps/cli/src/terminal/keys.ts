import type { Key } from "#core";

const ARROWS: Record<string, Key> = { A: "up", B: "down", C: "right", D: "left" };

const NAMES: Record<string, string> = {
  "\r": "enter",
  "\n": "enter",
  " ": "enter",
  "\x1b": "back",
  "\x7f": "back",
  "\b": "back",
  "\t": "p",
  "\x1b[Z": "P",
  "\x03": "q",
  "\x04": "q",
  "\x1a": "suspend",
};

/** Names the keys in what a terminal sent: one of the panel's keys, `suspend`, or the character typed. */
export function keysIn(input: string): string[] {
  // oxlint-disable-next-line no-control-regex
  const sequences = input.match(/\x1b[[O][\d;]*[A-Za-z~]|\r\n|./gsu) ?? [];
  return sequences.map((sequence) => {
    if (sequence.length > 2 && !NAMES[sequence]) return ARROWS[sequence.slice(-1)] ?? sequence;
    return NAMES[sequence.replace("\r\n", "\r")] ?? sequence;
  });
}
