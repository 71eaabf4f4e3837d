import { KEYS, messageOf, seededRandom, type Key } from "#core";
import type { TestScreen } from "./test-screen.ts";

export interface MonkeyOptions {
  /** How many inputs to make. Default 1000. */
  readonly count?: number;
  /** The same seed makes the same inputs. Default 1. */
  readonly seed?: number;
  /** The keys to choose from. Default: all six. */
  readonly keys?: readonly Key[];
  /** Called after each input, to assert what must always hold. */
  readonly check?: () => void;
}

const KEYS_IN_REPORT = 12;

/** Presses random keys, with a fast turn or a long pause now and then. A failure names the seed and the last keys. */
export function monkey(screen: TestScreen, { count = 1000, seed = 1, keys = KEYS, check }: MonkeyOptions = {}): void {
  const random = seededRandom(seed);
  const pressed: Key[] = [];
  try {
    while (pressed.length < count) {
      const key = keys[random(keys.length)];
      pressed.push(key);
      if ((key === "up" || key === "down") && random(4) === 0) screen.turn(key === "down" ? 1 : -1, 10);
      else screen.press(key);
      if (random(100) === 0) screen.advance(random(5000));
      check?.();
    }
  } catch (error) {
    const last = pressed.slice(-KEYS_IN_REPORT).join(", ");
    throw new Error(`Input ${pressed.length} of seed ${seed} failed, after ${last}: ${messageOf(error)}`, {
      cause: error,
    });
  }
}
