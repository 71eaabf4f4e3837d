import { DotwireError, messageOf } from "#core";

const QUOTED = 10;
const USUAL_FAULTS = "Look for a comment, a trailing comma, a hexadecimal number or a word without double quotes.";

/** Text that is not JSON. */
export class JsonError extends DotwireError {
  /** The line, where it is known, and what is wrong there. */
  readonly fault: string;

  constructor(path: string, fault: string) {
    super(`${path} is ${fault}. ${USUAL_FAULTS}`);
    this.fault = fault;
  }
}

/** Parses the text of the file at `path`, or throws a `JsonError`. */
export function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const position = positionOf(message, text);
    const place = position < 0 ? "" : ` at line ${text.slice(0, position).split("\n").length}`;
    const reason = message.replace(/ (in JSON )?at position.*|, (\.{3})?".* is not valid JSON$/s, "");
    throw new JsonError(path, `not valid JSON${place}: ${reason.replace(/\s+/g, " ")}`);
  }
}

/** Where `JSON.parse` failed, or -1. For a stray token, V8 gives no position but quotes ten characters to each side. */
function positionOf(message: string, text: string): number {
  if (message.startsWith("Unexpected end")) return text.trimEnd().length;
  const stray = /^Unexpected token '(.+?)', (\.{3})?"(.*)"(?:\.{3})? is not valid JSON$/s.exec(message);
  if (!stray) return Number(/position (\d+)/.exec(message)?.[1] ?? -1);
  const [, token, isCut, quote] = stray;
  return isCut ? text.indexOf(quote) + QUOTED : text.indexOf(token);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
