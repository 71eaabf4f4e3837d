import { KEYS } from "#core";
import type { Request } from "../protocol.ts";

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === "string";
const isFlag: Check = (value) => typeof value === "boolean";
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);

const SHAPES: Record<Request["type"], Record<string, Check>> = {
  key: { key: (value) => KEYS.some((key) => key === value), repeat: optional(isFlag), encoder: optional(isFlag) },
  inspect: { panel: Number.isInteger, frame: optional(Number.isInteger), chip: isFlag },
  panels: { names: (value) => Array.isArray(value) && value.every(isText) },
  configure: { panel: Number.isInteger, bus: isText, features: isText },
  speed: { real: isFlag },
  drawn: {},
  clear: {},
  restart: {},
};

/** The request in a page's message, or nothing if it is not one. */
export function readRequest(text: string): Request | undefined {
  let message: Record<string, unknown> | null;
  try {
    message = JSON.parse(text) as Record<string, unknown> | null;
  } catch {
    return undefined;
  }
  const shape = Object.entries(SHAPES).find(([type]) => type === message?.type)?.[1];
  const isRight = shape && Object.entries(shape).every(([name, check]) => check(message?.[name]));
  return isRight ? (message as Request) : undefined;
}
