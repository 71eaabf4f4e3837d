import { useComputed, type ReadonlySignal, type Signal } from "@preact/signals";
import { useClock, useInterval } from "dotwire";
import { useMemo } from "preact/hooks";
import { useKept } from "../shared/use-kept.ts";
import { advance, reorder, skip, STOPPED, trackOf, type Deck, type Repeat } from "./deck.ts";
import type { Track } from "./library.ts";

/** The player as the screens see it. */
export interface Player {
  readonly deck: ReadonlySignal<Deck>;
  readonly track: ReadonlySignal<Track>;
  readonly seconds: ReadonlySignal<number>;
  readonly isPlaying: ReadonlySignal<boolean>;
  /** From 0 to 100. */
  readonly volume: Signal<number>;
  readonly repeat: Signal<Repeat>;
  readonly isShuffled: ReadonlySignal<boolean>;
  /** Seconds of playing left before it pauses by itself; 0 for no limit. */
  readonly sleep: Signal<number>;
  /** Queues tracks, and starts with one of them. */
  readonly play: (queue: readonly number[], position: number) => void;
  readonly toggle: () => void;
  readonly skip: (by: 1 | -1) => void;
  readonly setShuffled: (isShuffled: boolean) => void;
}

export function usePlayer(): Player {
  const clock = useClock();
  const deck = useKept("deck", STOPPED);
  const state = {
    deck,
    track: useComputed(() => trackOf(deck.value)),
    seconds: useComputed(() => deck.value.seconds),
    isPlaying: useComputed(() => deck.value.isPlaying),
    volume: useKept("volume", 40),
    repeat: useKept<Repeat>("repeat", "Off"),
    isShuffled: useKept("shuffle", false),
    sleep: useKept("sleep", 0),
  };
  const tick = () => {
    const next = advance(deck.value, state.repeat.value);
    const fallsAsleep = state.sleep.value > 0 && --state.sleep.value === 0;
    deck.value = fallsAsleep ? { ...next, isPlaying: false } : next;
  };
  useInterval(tick, state.isPlaying.value ? 1000 : null);

  const inOrder = (next: Deck) => reorder(next, state.isShuffled.value, Math.floor(clock.now()));
  return useMemo<Player>(
    () => ({
      ...state,
      play: (queue, position) => void (deck.value = inOrder({ queue, position, seconds: 0, isPlaying: true })),
      toggle: () => void (deck.value = { ...deck.value, isPlaying: !deck.value.isPlaying }),
      skip: (by) => void (deck.value = skip(deck.value, by)),
      setShuffled(isShuffled) {
        state.isShuffled.value = isShuffled;
        deck.value = inOrder(deck.value);
      },
    }),
    [],
  );
}
