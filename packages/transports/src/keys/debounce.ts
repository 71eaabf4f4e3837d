import type { Clock } from "#core";

/**
 * Passes on a contact's change once it has been still for its settling time. Edges are judged by their own
 * timestamps and passed on in order, so a batch that is read late gives the same result as one read at once.
 */
export class Debouncer<Pin> {
  readonly #clock: Clock;
  readonly #settling: ReadonlyMap<Pin, number>;
  readonly #report: (pin: Pin, closed: boolean, at: number) => void;
  readonly #pending = new Map<Pin, { closed: boolean; due: number }>();
  #cancel: (() => void) | undefined;

  /** `report` may be told of a level that the pin had already. */
  constructor(
    clock: Clock,
    settling: ReadonlyMap<Pin, number>,
    report: (pin: Pin, closed: boolean, at: number) => void,
  ) {
    this.#clock = clock;
    this.#settling = settling;
    this.#report = report;
  }

  edge(pin: Pin, closed: boolean, at: number): void {
    this.#settleUntil(at);
    this.#pending.set(pin, { closed, due: at + (this.#settling.get(pin) ?? 0) });
    this.#settleUntil(at);
  }

  /** A timer that first passes on what has settled by then, which may cancel it. */
  afterSettling(milliseconds: number, callback: () => void): () => void {
    let isWanted = true;
    const cancel = this.#clock.after(milliseconds, () => {
      this.#settleUntil(this.#clock.now());
      if (isWanted) callback();
    });
    return () => {
      isWanted = false;
      cancel();
    };
  }

  stop(): void {
    this.#cancel?.();
    this.#pending.clear();
  }

  #settleUntil(time: number): void {
    this.#cancel?.();
    for (const [pin, { closed, due }] of [...this.#pending].sort((one, other) => one[1].due - other[1].due)) {
      if (due > time) {
        this.#cancel = this.#clock.after(due - this.#clock.now(), () => this.#settleUntil(due));
        return;
      }
      if (this.#pending.delete(pin)) this.#report(pin, closed, due);
    }
  }
}
