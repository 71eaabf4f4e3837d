import { KEYS } from "#core";
import { contactPins } from "../wiring/check.ts";
import type { ButtonsInput, EncoderInput, InputPin } from "../wiring/inputs.ts";
import { Presses, type KeyOutlet } from "./presses.ts";
import { Quadrature } from "./quadrature.ts";

/** With one edge a detent, bounce looks like steps, and only time tells them apart. */
const SINGLE_EDGE_SETTLING = 3;
/** Letting go of the knob shakes the shaft as pressing it does. */
const STILL_AFTER_PRESS = 50;

/** How many milliseconds each pin must be still before its change counts. */
export function settlingTimes(input: ButtonsInput | EncoderInput): Map<InputPin, number> {
  const turning = input.type === "encoder" && input.edges === 1 ? SINGLE_EDGE_SETTLING : 0;
  return new Map(
    contactPins(input).map(([name, pin]) => [pin, name === "a" || name === "b" ? turning : (input.debounce ?? 10)]),
  );
}

/** Turns the debounced levels of buttons or an encoder into keys. A button that is down at the start sends nothing. */
export class Contacts {
  readonly #input: ButtonsInput | EncoderInput;
  readonly #outlet: KeyOutlet;
  readonly #closed: Set<InputPin>;
  readonly #presses: Presses;
  readonly #shaft: Quadrature | undefined;
  #releasedAt = -Infinity;

  constructor(input: ButtonsInput | EncoderInput, closed: Iterable<InputPin>, outlet: KeyOutlet) {
    this.#input = input;
    this.#outlet = outlet;
    this.#closed = new Set(closed);
    this.#presses = new Presses(input, outlet);
    if (input.type === "encoder") {
      this.#shaft = new Quadrature(input.edges ?? 4, this.#closed.has(input.a), this.#closed.has(input.b));
    }
  }

  /** Applies levels that were seen at one moment. */
  set(levels: Iterable<readonly [pin: InputPin, closed: boolean]>, at: number): void {
    const input = this.#input;
    for (const [pin, closed] of levels) {
      if (closed === this.#closed.has(pin)) continue;
      if (closed) this.#closed.add(pin);
      else this.#closed.delete(pin);
      const buttons = input.type === "buttons" ? input.pins : { enter: input.enter };
      const key = KEYS.find((name) => buttons[name] === pin);
      if (key && !closed) this.#releasedAt = at;
      if (key) this.#presses.set(key, closed, at);
    }
    if (input.type === "encoder") this.#turn(input, at);
  }

  stop(): void {
    this.#presses.clear();
  }

  #turn({ a, b, enter, reverse = false }: EncoderInput, at: number): void {
    const steps = this.#shaft?.move(this.#closed.has(a), this.#closed.has(b)) ?? 0;
    if ((enter !== undefined && this.#closed.has(enter)) || at < this.#releasedAt + STILL_AFTER_PRESS) return;
    const key = steps > 0 === reverse ? "up" : "down";
    for (let i = 0; i < Math.abs(steps); i++) this.#outlet.emit({ key, encoder: true });
  }
}
