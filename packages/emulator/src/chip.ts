import { DotwireError, type Glass, type Panel, type Random } from "#core";
import type { Board } from "./board.ts";
import type { FaultKind, Inspection } from "./types.ts";

export type Faults = { readonly [Kind in FaultKind]?: (random: Random) => void };

/** One chip since power-up. Time, reporting and caching are the business of the emulator around it. */
export interface Chip {
  /** Takes a whole byte. */
  write(isCommand: boolean, byte: number): void;
  /** Takes one pulse on the pins, where that is not always a whole byte. */
  strobe?(isCommand: boolean, dataLines: number): void;
  /** Absent where there is no reset pin. */
  reset?(): void;
  /** Names what is half sent, if anything is. */
  unfinished(): string | undefined;
  /** A number that changes whenever time alone changes the glass. */
  phase(): number;
  show(): Glass;
  status(): number;
  inspect(): Inspection;
  /** Beyond a stray strobe and a loss of power, which every chip can suffer. */
  readonly faults: Faults;
}

export interface ChipModel {
  /** The features that the `broken` option takes. */
  readonly breakable?: readonly string[];
  powerUp(board: Board, panel: Panel): Chip;
}

/** The size of a panel's glass in pixels or cells, after checking that the chip can drive it. */
export function glassSize(panel: Panel, kind: "pixels" | "cells", maxWidth: number, maxHeight: number) {
  const { surface } = panel;
  const [width, height] = surface.kind === "cells" ? [surface.columns, surface.rows] : [surface.width, surface.height];
  if (surface.kind !== kind || width > maxWidth || height > maxHeight) {
    throw new DotwireError(
      `The ${panel.controller.name} cannot drive ${width}x${height} ${surface.kind}. ` +
        `Give panel "${panel.name}" at most ${maxWidth}x${maxHeight} ${kind}.`,
    );
  }
  return { width, height };
}

/** Memory as it is at power-up. */
export function garbage(length: number, random: Random): Uint8Array {
  const words = new Uint32Array(Math.ceil(length / 4));
  for (let i = 0; i < words.length; i++) words[i] = random(2 ** 32);
  return new Uint8Array(words.buffer, 0, length);
}

/** Changes some bytes of `memory`, each in its low four bits at least. */
export function damage(memory: Uint8Array, random: Random): void {
  for (let left = 1 + random(Math.min(memory.length >> 2, 256)); left > 0; left--) {
    memory[random(memory.length)] ^= (random(16) << 4) | (1 + random(15));
  }
}

/** The remainder that is never negative. */
export function wrap(value: number, size: number): number {
  return ((value % size) + size) % size;
}

export function hex(value: number, digits = 2): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}

export function onOff(flag: number | boolean): string {
  return flag ? "on" : "off";
}
