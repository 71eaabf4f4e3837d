import { jsxDEV as create } from "preact/jsx-dev-runtime";
import { printable } from "#core";
import { checkElement } from "./check-element.ts";

type Log = Pick<Console, "warn">;

const warned = new WeakMap<Log, Set<string>>();

/** A compiler passes six arguments. Our own loader adds a log for each copy of an app, which the studio overhears. */
function checked(
  type: string,
  props: Record<string, unknown>,
  key?: string,
  _isStatic?: boolean,
  source?: { fileName: string; lineNumber: number },
  _self?: unknown,
  log: Log = console,
): unknown {
  checkElement(type, props, (fault) => {
    const message = source ? `${source.fileName}:${source.lineNumber}: ${fault}` : fault;
    const known = warned.get(log) ?? new Set();
    if (!known.has(message)) log.warn(`dotwire: warning: ${printable(message)}`);
    warned.set(log, known.add(message));
  });
  return create(type, props, key);
}

/** Preact's `jsxDEV`, after a check of the props of dotwire's own components. */
export const jsxDEV = checked as typeof create;
