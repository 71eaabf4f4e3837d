import { inspect } from "node:util";
import { DotwireError } from "#core";
import { isRecord } from "../json.ts";

/** Throws unless `value` suits the field at `path`. */
export type Rule = (value: unknown, path: string) => void;

/** A rule for every field of `T`, so that the types and the checks cannot drift apart. */
export type Rules<T> = { readonly [Field in keyof Required<T>]: Rule };

export function refuse(path: string, value: unknown, wanted: string): never {
  const shown = inspect(value, { depth: 0, breakLength: Infinity, maxStringLength: 60, maxArrayLength: 10 });
  const fault = value === undefined ? "is missing" : `cannot be ${shown.slice(0, 100)}`;
  throw new DotwireError(`${path ? `"${path}"` : "The content"} ${fault}. Use ${wanted}.`);
}

export function rule(wanted: string, accepts: (value: unknown) => boolean): Rule {
  return (value, path) => {
    if (accepts(value)) return;
    const isQuotedNumber = typeof value === "string" && value.trim() !== "" && accepts(Number(value));
    refuse(path, value, isQuotedNumber ? "a number without quotes" : wanted);
  };
}

export function optional(inner: Rule): Rule {
  return (value, path) => {
    if (value !== undefined) inner(value, path);
  };
}

export function choice(...choices: readonly (string | number)[]): Rule {
  const wanted = `one of: ${choices.map((entry) => JSON.stringify(entry)).join(", ")}`;
  return rule(wanted, (value) => choices.some((entry) => entry === value));
}

export function between(least: number, most: number, what = "a number"): Rule {
  return rule(`${what} from ${least} to ${most}`, (value) => isBetween(value, least, most));
}

export function whole(least: number, most: number, wanted = `a whole number from ${least} to ${most}`): Rule {
  return rule(wanted, (value) => Number.isInteger(value) && isBetween(value, least, most));
}

function isBetween(value: unknown, least: number, most: number): boolean {
  return typeof value === "number" && value >= least && value <= most;
}

export const flag = optional(rule("true or false", (value) => typeof value === "boolean"));

export function text(wanted: string): Rule {
  return rule(wanted, (value) => typeof value === "string" && value.trim() !== "" && !value.includes("\0"));
}

export function list(entry: Rule, wanted: string, fits = (length: number) => length <= 256): Rule {
  return (value, path) => {
    if (!Array.isArray(value) || !fits(value.length)) refuse(path, value, wanted);
    for (const [index, item] of value.entries()) entry(item, `${path}[${index}]`);
  };
}

const within = (path: string, name: string) => (path ? `${path}.${name.slice(0, 60)}` : name.slice(0, 60));

/** An object with any names. */
export function table(entry: Rule, wanted: string, fitsName = (_name: string) => true): Rule {
  return (value, path) => {
    if (!isRecord(value) || !Object.keys(value).every(fitsName)) refuse(path, value, wanted);
    for (const [name, item] of Object.entries(value)) entry(item, within(path, name));
  };
}

/** Words that datasheets and other libraries use for our fields. */
const SYNONYMS: Record<string, readonly string[]> = {
  dc: ["rs", "a0", "a1", "cd"],
  reset: ["rst", "res"],
  device: ["path", "port"],
  hertz: ["speed", "hz", "clock", "frequency"],
  a: ["clk"],
  b: ["dt"],
  panel: ["display", "screen"],
  e: ["en", "enable"],
  rotation: ["rotate"],
  enter: ["ok", "select", "sw", "switch", "button"],
};

/** An object with known fields. */
export function fields<T>(rules: Rules<T>): Rule {
  const names = Object.keys(rules);
  return (value, path) => {
    if (!isRecord(value)) refuse(path, value, `an object with fields from: ${names.join(", ")}`);
    for (const given of Object.keys(value)) {
      if (names.includes(given)) continue;
      const word = given.toLowerCase();
      const meant = names.find((name) => name.toLowerCase() === word || SYNONYMS[name]?.includes(word));
      const fix = meant ? `Call it "${meant}".` : `Use one of: ${names.join(", ")}.`;
      throw new DotwireError(`There is no field "${within(path, given)}". ${fix}`);
    }
    for (const [name, check] of Object.entries<Rule>(rules)) check(value[name], within(path, name));
  };
}

/** An object whose `type` picks its rule, or the user's own object with a method of the given name. */
export function typed(kinds: Record<string, Rule>, method: string): Rule {
  const type = choice(...Object.keys(kinds));
  return (value, path) => {
    if (!isRecord(value)) refuse(path, value, `an object such as { type: "${Object.keys(kinds)[0]}", ... }`);
    if (typeof value[method] === "function") return;
    type(value.type, `${path}.type`);
    kinds[String(value.type)](value, path);
  };
}

/** Puts the file's name before the message of a failed check. */
export function checkFile(file: string, check: () => void): void {
  try {
    check();
  } catch (error) {
    throw error instanceof DotwireError ? new DotwireError(`${file}: ${error.message}`) : error;
  }
}

/** Comes before other checks, since a newer version may have fields that this one does not know. */
export function refuseNewer(value: unknown): void {
  if (isRecord(value) && typeof value.version === "number" && value.version > 1) {
    throw new DotwireError(`Its version is ${value.version}, and this dotwire reads version 1. Update dotwire.`);
  }
}
