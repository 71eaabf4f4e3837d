/** Time in milliseconds. */
export interface Clock {
  now(): number;
  /** Calls back once, and returns the function that cancels the call. */
  after(milliseconds: number, callback: () => void): () => void;
}

export const systemClock: Clock = {
  now: () => performance.now(),
  after(milliseconds, callback) {
    const timer = setTimeout(callback, milliseconds);
    return () => clearTimeout(timer);
  },
};

/** A clock that moves only when told to. */
export class VirtualClock implements Clock {
  #now = 0;
  readonly #timers = new Set<{ due: number; callback: () => void }>();

  /** How many timers are waiting. */
  get pending(): number {
    return this.#timers.size;
  }

  now(): number {
    return this.#now;
  }

  after(milliseconds: number, callback: () => void): () => void {
    // As with real timers, a delay lasts at least a millisecond, so a timer that renews itself cannot stop time.
    const timer = { due: this.#now + (milliseconds >= 1 ? milliseconds : 1), callback };
    this.#timers.add(timer);
    return () => void this.#timers.delete(timer);
  }

  /** Runs the timers that fall due, in order, calling `afterEach` after each. */
  advance(milliseconds: number, afterEach?: () => void): void {
    const end = this.#now + milliseconds;
    for (;;) {
      let next: { due: number; callback: () => void } | undefined;
      for (const timer of this.#timers) if (timer.due <= end && (!next || timer.due < next.due)) next = timer;
      if (!next) break;
      this.#timers.delete(next);
      this.#now = next.due;
      next.callback();
      afterEach?.();
    }
    this.#now = end;
  }
}
