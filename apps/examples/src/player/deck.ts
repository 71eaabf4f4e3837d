// What plays, as pure functions of plain data. It makes no sound: a real player mirrors this state to its decoder.
import { TRACKS, tracksOf, type Track } from "./library.ts";

export interface Deck {
  /** Indexes into the library, in the order of playing. */
  readonly queue: readonly number[];
  readonly position: number;
  /** Into the track. */
  readonly seconds: number;
  readonly isPlaying: boolean;
}

export type Repeat = "Off" | "All" | "One";

export const STOPPED: Deck = { queue: tracksOf(), position: 0, seconds: 0, isPlaying: false };

/** Later than this many seconds into a track, "previous" starts it again. */
const RESTART_AFTER = 3;

export function trackOf({ queue, position }: Deck): Track {
  return TRACKS[queue[position]];
}

export function skip(deck: Deck, by: 1 | -1): Deck {
  const { length } = deck.queue;
  const restarts = by < 0 && deck.seconds > RESTART_AFTER;
  return { ...deck, seconds: 0, position: restarts ? deck.position : (deck.position + by + length) % length };
}

/** The deck one second of playing later. */
export function advance(deck: Deck, repeat: Repeat): Deck {
  if (deck.seconds + 1 < trackOf(deck).seconds) return { ...deck, seconds: deck.seconds + 1 };
  if (repeat === "One") return { ...deck, seconds: 0 };
  return { ...skip(deck, 1), isPlaying: repeat === "All" || deck.position < deck.queue.length - 1 };
}

/** Shuffles the queue or sorts it again, and stays on the current track. */
export function reorder(deck: Deck, isShuffled: boolean, seed: number): Deck {
  const current = deck.queue[deck.position];
  const sorted = deck.queue.toSorted((a, b) => a - b);
  const others = sorted.filter((track) => track !== current);
  const queue = isShuffled ? [current, ...others.toSorted((a, b) => scramble(a + seed) - scramble(b + seed))] : sorted;
  return { ...deck, queue, position: queue.indexOf(current) };
}

/** A hash in place of `Math.random`, so that the same keys at the same times give the same order. */
function scramble(value: number): number {
  const mixed = Math.imul(value, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0;
}
