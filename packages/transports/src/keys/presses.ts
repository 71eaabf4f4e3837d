import type { Clock, Key, KeyEvent } from "#core";
import type { KeyTiming } from "../wiring/inputs.ts";

export interface KeyOutlet {
  readonly clock: Clock;
  readonly emit: (event: KeyEvent) => void;
  /** Some key sends `back`, so a long press need not. */
  readonly hasBack: boolean;
}

/** Turns presses and releases into key events, with repeat for directions and a long press for `enter`. */
export class Presses {
  readonly #outlet: KeyOutlet;
  readonly #timing: Required<KeyTiming>;
  readonly #held = new Map<Key, { cancel?: () => void; undecidedSince?: number }>();

  constructor(timing: KeyTiming, outlet: KeyOutlet) {
    const { repeatAfter = 400, repeatEvery = 80, longPress = outlet.hasBack ? 0 : 600 } = timing;
    this.#outlet = outlet;
    this.#timing = { repeatAfter, repeatEvery, longPress };
  }

  /** `at` is when it happened, which on a busy machine may be well before now. */
  set(key: Key, down: boolean, at: number): void {
    if (down === this.#held.has(key)) return;
    if (down) this.#press(key, at);
    else this.#release(key, at);
  }

  /** Forgets the held keys without sending anything. */
  clear(): void {
    for (const { cancel } of this.#held.values()) cancel?.();
    this.#held.clear();
  }

  #press(key: Key, at: number): void {
    const { clock, emit } = this.#outlet;
    const { repeatAfter, repeatEvery, longPress } = this.#timing;
    const held: { cancel?: () => void; undecidedSince?: number } = {};
    this.#held.set(key, held);
    if (key === "enter" && longPress > 0) {
      held.undecidedSince = at;
      held.cancel = clock.after(at + longPress - clock.now(), () => {
        held.undecidedSince = undefined;
        emit({ key: "back" });
      });
      return;
    }
    const repeat = () => {
      held.cancel = clock.after(repeatEvery, repeat);
      emit({ key, repeat: true });
    };
    if (key !== "enter" && key !== "back" && repeatAfter > 0) held.cancel = clock.after(repeatAfter, repeat);
    emit({ key });
  }

  #release(key: Key, at: number): void {
    const { cancel, undecidedSince } = this.#held.get(key) ?? {};
    this.#held.delete(key);
    cancel?.();
    if (undecidedSince === undefined) return;
    this.#outlet.emit({ key: at - undecidedSince < this.#timing.longPress ? "enter" : "back" });
  }
}
