// The numbers are those of <linux/input.h> and <linux/input-event-codes.h>.
import type { Input, Key } from "#core";
import { Presses, type KeyOutlet } from "../../keys/presses.ts";
import type { EvdevInput } from "../../wiring/inputs.ts";
import { openDevice } from "../linux/devices.ts";
import type { Host } from "../linux/host.ts";
import { clockTime, EventReader } from "./event-reader.ts";
import { reopening } from "./reopening.ts";

const SET_CLOCK = 0x400445a0;
const GRAB = 0x40044590;
const CLOCK_MONOTONIC = 1;
const BITMAP_BYTES = 96;
const getCodes = (type: number) => 0x80004520 + (BITMAP_BYTES << 16) + type;

const EVENT = { sync: 0, key: 1, relative: 2, absolute: 3 };
const SYNC_DROPPED = 3;
const AUTO_REPEAT = 2;
const AXIS = { x: 0, y: 1, dial: 7, wheel: 8 };

/** Keyboards, remote controls, and gamepads. */
const CODES: Record<Key, readonly number[]> = {
  up: [103, 0x220],
  down: [108, 0x221],
  left: [105, 0x222],
  right: [106, 0x223],
  enter: [28, 96, 0x160, 0x161, 0x130],
  back: [1, 14, 158, 174, 0x131],
};

/** A gamepad's cross may come as two axes instead of four keys. */
const HATS: Record<number, readonly [Key, Key] | undefined> = { 0x10: ["left", "right"], 0x11: ["up", "down"] };

/** A mouse wheel may report a long spin as one event. */
const MOST_STEPS = 32;

export function evdevInput({ libc, root }: Host, input: EvdevInput, hasBack: boolean): Input {
  const keys = new Map<number, Key>();
  for (const [key, codes] of Object.entries(CODES)) for (const code of codes) keys.set(code, key as Key);
  for (const [code, key] of Object.entries(input.keys ?? {})) keys.set(Number(code), key);
  // An event opens with its time as two longs.
  const long = ["arm", "ia32"].includes(process.arch) ? 4 : 8;

  return reopening((emit, onGone) => {
    const [keyCodes, axes] = [Buffer.alloc(BITMAP_BYTES), Buffer.alloc(BITMAP_BYTES)];
    const device = openDevice(root, "input", input.device, (descriptor) => {
      libc.ioctl(descriptor, getCodes(EVENT.key), keyCodes);
      libc.ioctl(descriptor, getCodes(EVENT.relative), axes);
      libc.ioctl(descriptor, SET_CLOCK, Buffer.of(CLOCK_MONOTONIC, 0, 0, 0));
      if (input.grab) libc.ioctl(descriptor, GRAB, 1);
    });
    const reader = new EventReader(libc, {
      descriptor: device.descriptor,
      size: 2 * long + 8,
      onEvent(event) {
        const at = clockTime(BigInt(event.readUInt32LE(0)) * 10n ** 9n + BigInt(event.readUInt32LE(long)) * 1000n);
        const body = event.subarray(2 * long);
        decoder.decode(body.readUInt16LE(0), body.readUInt16LE(2), body.readInt32LE(4), at);
      },
      onGone,
    });
    const ownsBack = [...keys].some(([code, key]) => key === "back" && has(keyCodes, code));
    const decoder = new Decoder(input, keys, has(axes, AXIS.y), {
      clock: reader.clock,
      emit,
      hasBack: hasBack || ownsBack,
    });
    return async () => {
      decoder.presses.clear();
      await reader.stop();
      device.close();
    };
  });
}

function has(bitmap: Buffer, code: number): boolean {
  return (bitmap[code >> 3] & (1 << (code & 7))) !== 0;
}

class Decoder {
  readonly presses: Presses;
  readonly #keys: ReadonlyMap<number, Key>;
  readonly #emit: KeyOutlet["emit"];
  /** For each axis that turns, 1 if it counts up when turned clockwise or towards the user. */
  readonly #turns: Map<number, number>;
  #isTorn = false;

  constructor(input: EvdevInput, keys: ReadonlyMap<number, Key>, isPointer: boolean, outlet: KeyOutlet) {
    const sign = input.reverse ? -1 : 1;
    this.presses = new Presses(input, outlet);
    this.#keys = keys;
    this.#emit = outlet.emit;
    this.#turns = new Map([[AXIS.dial, sign]]).set(AXIS.wheel, -sign);
    // The kernel's rotary-encoder driver uses the X axis by default, and so does every mouse.
    if (!isPointer) this.#turns.set(AXIS.x, sign);
  }

  decode(type: number, code: number, value: number, at: number): void {
    // After an overflow a release may be missing, and the rest of that report is not to be trusted.
    if (type === EVENT.sync) this.#isTorn = code === SYNC_DROPPED;
    if (this.#isTorn) this.presses.clear();
    else if (type === EVENT.key && value !== AUTO_REPEAT) {
      const key = this.#keys.get(code);
      if (key) this.presses.set(key, value === 1, at);
    } else if (type === EVENT.absolute) {
      for (const [side, key] of HATS[code]?.entries() ?? []) this.presses.set(key, side ? value > 0 : value < 0, at);
    } else if (type === EVENT.relative) {
      const steps = value * (this.#turns.get(code) ?? 0);
      const key = steps > 0 ? "down" : "up";
      for (let i = 0; i < Math.min(Math.abs(steps), MOST_STEPS); i++) this.#emit({ key, encoder: true });
    }
  }
}
