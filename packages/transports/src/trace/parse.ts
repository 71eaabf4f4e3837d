import { DotwireError, type BusEvent, type Commands } from "#core";
import { BYTES_PER_LINE, HIGH_NIBBLE_NOTE, TRACE_VERSION, type TraceHeader } from "./format.ts";

/** A stretch of a trace: one frame, or what follows the last. */
export interface TracePart {
  /** One event for each line that holds one. */
  readonly commands: Commands;
  /** The line of each event, counted from 1. */
  readonly lines: readonly number[];
}

export interface Trace extends Partial<TraceHeader> {
  /** What came before each `F`. Start-up belongs to the first. */
  readonly frames: readonly TracePart[];
  /** What follows the last `F`: the shutdown, or everything if there is no `F`. */
  readonly tail: TracePart;
}

const MAX_LINES = 2_000_000;
/** One hour, in microseconds. */
const LONGEST_WAIT = 3.6e9;

/** Reads a trace. `name` is what error messages call it. */
export function parseTrace(text: string, name = "trace"): Trace {
  const comments = new Map<string, string>();
  const frames: TracePart[] = [];
  let part = { commands: [] as BusEvent[], lines: [] as number[] };
  const lines = text.split(/\r\n?|\n/, MAX_LINES + 1);
  if (lines.length > MAX_LINES) {
    throw new DotwireError(
      `${name} is over the limit of ${MAX_LINES / 1e6} million lines. Cut it short after an F line.`,
    );
  }
  lines.forEach((line, index) => {
    const fail = (message: string): never => {
      throw new DotwireError(`${name}:${index + 1}: ${message}`);
    };
    const hash = line.indexOf("#");
    const code = (hash < 0 ? line : line.slice(0, hash)).trim();
    const comment = hash < 0 ? "" : line.slice(hash + 1).trim();
    if (!code) {
      if (frames.length === 0 && part.lines.length === 0) readHeader(comment, comments, fail);
    } else if (code.toUpperCase() === "F") {
      frames.push(part);
      part = { commands: [], lines: [] };
    } else {
      part.commands.push(readEvent(code, comment, fail));
      part.lines.push(index + 1);
    }
  });
  return {
    controller: comments.get("controller")?.toLowerCase(),
    bus: comments.get("bus"),
    panel: comments.get("panel"),
    settings: comments.get("settings")?.split(/\s+/),
    frames,
    tail: part,
  };
}

type Fail = (message: string) => never;

const quote = (text: string) => JSON.stringify(text.length > 24 ? `${text.slice(0, 24)}...` : text);

function readHeader(comment: string, comments: Map<string, string>, fail: Fail): void {
  const [, key, value] = /^(controller|version|bus|panel|settings)\s*:\s*(\S.*)$/i.exec(comment) ?? [];
  if (!key) return;
  comments.set(key.toLowerCase(), value);
  if (key.toLowerCase() !== "version") return;
  if (!/^[1-9]\d*$/.test(value)) fail(`${quote(value)} is not a trace version. Write "# version: ${TRACE_VERSION}".`);
  if (Number(value) > TRACE_VERSION) {
    fail(`this trace is version ${value}, and this dotwire reads up to version ${TRACE_VERSION}. Update dotwire.`);
  }
}

function readEvent(code: string, comment: string, fail: Fail): BusEvent {
  const [letter, ...words] = code.split(/\s+/, BYTES_PER_LINE + 2);
  const kind = letter.toUpperCase();
  if (kind === "C" || kind === "D") {
    const bytes = readBytes(kind, words, fail);
    if (kind === "C" && comment === HIGH_NIBBLE_NOTE) return { kind: "command", bytes, highNibbleOnly: true };
    return { kind: kind === "C" ? "command" : "data", bytes };
  }
  if (kind === "W") {
    const micros = words.length === 1 && /^\d+(\.\d+)?(e\+?\d+)?$/i.test(words[0]) ? Number(words[0]) : NaN;
    if (micros <= LONGEST_WAIT) return { kind: "wait", micros };
    return fail(`cannot read the wait ${quote(code)}. Give microseconds, up to an hour's worth, as in "W 1500".`);
  }
  if (kind === "R" && words.length === 0) return { kind: "reset" };
  if (kind === "R" || kind === "F") return fail(`${kind} takes nothing after it. Remove ${quote(words.join(" "))}.`);
  return fail(`${quote(letter)} is not a trace event. Start the line with C, D, W, R or F, or with # for a comment.`);
}

function readBytes(kind: string, words: readonly string[], fail: Fail): Uint8Array {
  if (words.length === 0) fail(`${kind} has no bytes. Write them in hex, as in "${kind} 15 00 3F".`);
  if (words.length > BYTES_PER_LINE) fail(`a line holds at most ${BYTES_PER_LINE} bytes. Split it.`);
  const bytes = new Uint8Array(words.length);
  words.forEach((word, index) => {
    if (!/^(0x)?[0-9a-f]{2}$/i.test(word)) fail(`${quote(word)} is not a byte. Write two hex digits, such as 3F.`);
    bytes[index] = parseInt(word, 16);
  });
  return bytes;
}
