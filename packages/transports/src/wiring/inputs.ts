import type { Key } from "#core";
import type { GpioChoice } from "./buses.ts";

export const BRIDGE_PINS = ["A1", "A2", "A3", "A4", "A5"] as const;

/** A GPIO line, or one of the bridge's key pins. */
export type InputPin = number | (typeof BRIDGE_PINS)[number];

/** How a held key behaves. Times are in milliseconds. */
export interface KeyTiming {
  /** When a held direction starts to repeat; 0 for never. Default 400. */
  readonly repeatAfter?: number;
  /** Default 80. */
  readonly repeatEvery?: number;
  /** A press of `enter` this long sends `back` instead; 0 for never. Default 600, or 0 if there is a `back` key. */
  readonly longPress?: number;
}

interface Contacts extends GpioChoice, KeyTiming {
  /** Contacts close to ground, against pull-ups. With `false` they close to 3.3 V, against pull-downs. Default `true`. */
  readonly activeLow?: boolean;
  /** How many milliseconds a button must be still to count. Default 10. */
  readonly debounce?: number;
}

export interface ButtonsInput extends Contacts {
  readonly type: "buttons";
  readonly pins: Readonly<Partial<Record<Key, InputPin>>>;
}

export interface EncoderInput extends Contacts {
  readonly type: "encoder";
  readonly a: InputPin;
  readonly b: InputPin;
  /** The push switch. */
  readonly enter?: InputPin;
  /** How many edges of A and B together make one detent. Default 4. */
  readonly edges?: 1 | 2 | 4;
  /** Swaps the directions. Default `false`. */
  readonly reverse?: boolean;
}

/** A Linux input device: a keyboard, a remote control, a gamepad, or the kernel's own button and encoder drivers. */
export interface EvdevInput extends KeyTiming {
  readonly type: "evdev";
  /** Best a path under `/dev/input/by-id` or `/dev/input/by-path`, which stays the same between boots. */
  readonly device: string;
  /** Key codes as `evtest` prints them, on top of the arrows, Enter, Escape and their like. */
  readonly keys?: Readonly<Record<number, Key>>;
  /** Keeps the device's keys from every other program, the console included. Default `false`. */
  readonly grab?: boolean;
  /** Swaps the directions of a wheel or dial. Default `false`. */
  readonly reverse?: boolean;
}

export type InputConfig = ButtonsInput | EncoderInput | EvdevInput;
