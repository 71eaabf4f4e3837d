export const KEYS = ["up", "down", "left", "right", "enter", "back"] as const;

export type Key = (typeof KEYS)[number];

export interface KeyEvent {
  readonly key: Key;
  /** The key is being held, and this is not its first event. */
  readonly repeat?: boolean;
  /** A detent of a rotary encoder. Clockwise arrives as `down`: it moves down a menu, yet raises a value. */
  readonly encoder?: boolean;
}

/** A source of keys. Sources with no key for `back` send it for a long press of `enter`. */
export interface Input {
  /** Starts listening, and returns the function that stops and releases the device. */
  listen(emit: (event: KeyEvent) => void): () => void | Promise<void>;
}
