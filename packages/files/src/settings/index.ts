import { resolve } from "node:path";
import { signal, type Signal } from "@preact/signals";
import { DotwireError, printable } from "#core";
import { copyAside } from "./settings-file.ts";
import { Store } from "./store.ts";

export interface SavedSignalOptions<T> {
  /** Default: `settings.json` in the current folder. Signals may share a file; processes may not. */
  readonly file?: string;
  /** Accepts or refuses a stored value. Default: it must be of the same JSON type as the initial one, unless that is `null`. */
  readonly check?: (value: unknown) => value is T;
  /** Receives a damaged file, a refused value or a failed write. Default: `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

const stores = new Map<string, Store>();

const jsonType = (value: unknown) => (Array.isArray(value) ? "array" : typeof value);

/**
 * A signal whose value survives a restart. The value must be plain JSON data, and is replaced rather than changed in place.
 * Asking for a name again gives the same signal.
 */
export function savedSignal<T>(name: string, initial: T, options: SavedSignalOptions<T> = {}): Signal<T> {
  const { file = "settings.json", onWarning = (message) => console.warn(`dotwire: ${printable(message)}`) } = options;
  if (typeof name !== "string")
    throw new DotwireError('savedSignal needs a name and an initial value, as in savedSignal("volume", 40).');
  const path = resolve(file);
  const store = stores.get(path) ?? new Store(path, onWarning);
  stores.set(path, store);
  const known = store.signals.get(name);
  if (known) return known as Signal<T>;

  const isRight = options.check ?? ((value: unknown) => initial === null || jsonType(value) === jsonType(initial));
  if (store.values.has(name) && !isRight(store.values.get(name))) {
    onWarning(
      `${path} holds a wrong value for "${name}". The file is kept as ${copyAside(path)}, and that setting starts from its default.`,
    );
    store.set(name, initial);
  }
  const saved = signal(store.values.has(name) ? (store.values.get(name) as T) : initial);
  let last = saved.peek();
  saved.subscribe((value) => {
    if (!Object.is(value, last)) store.set(name, (last = value));
  });
  store.signals.set(name, saved);
  return saved;
}

/** Writes all unsaved settings now, as before cutting the power. It happens by itself when the process ends. */
export function flushSettings(): void {
  for (const store of stores.values()) store.flush();
}
