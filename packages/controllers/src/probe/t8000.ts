import type { BackendSetup, Controller } from "#core";
import { packRows } from "#diff/pack";
import { HEIGHT, MAX_PAN, OPCODE, PIXELS_PER_BYTE, reachableRows, WIDTH, type View } from "../t8000/chip.ts";
import { Packets } from "../t8000/packets.ts";
import { WIDE } from "../t8000/pages.ts";
import { Prices } from "../t8000/prices.ts";
import { bitmapOf, DARK, diamonds, halves, type Figure } from "./figure.ts";
import { drawPlainly, type ProbeGuide, type Trial, type Trials } from "./trial.ts";

const HALF = WIDTH / 2;
const ROW_BYTES = WIDTH / PIXELS_PER_BYTE;
const LIT = 3;
/** Data bytes in a packet that is known to be taken. */
const SAFE_WRITE = 40;
const DIAMONDS = diamonds(HALF, HEIGHT, 2);

interface Recipe {
  readonly about: string;
  /** Default: diamonds. */
  readonly figure?: Figure;
  /** Completes a screen that has only its left half. `picture` is the whole. */
  draw(packets: Packets, picture: Figure, setup: BackendSetup): void;
}

function trial({ about, figure = DIAMONDS, ...recipe }: Recipe, setup: BackendSetup, controller: Controller): Trial {
  const frame = halves(WIDTH, HEIGHT, 2, figure);
  const packets = new Packets(setup);
  recipe.draw(packets, (x, y) => frame.bitmap.get(x, y), setup);
  const leftHalf = drawPlainly(setup, controller, halves(WIDTH, HEIGHT, 2, figure, DARK));
  return { about, frame, commands: [...leftHalf, ...packets.finish()] };
}

function bytesOf(picture: Figure, width = WIDTH): Uint8Array {
  return packRows(bitmapOf(width, HEIGHT, 2, picture));
}

/** Stripes made of lines two pixels long: they get thin if an end point is left out, and merge if one is added. */
const lines: Recipe = {
  about: "long and short lines, across and down",
  figure(x, y) {
    if (x === 0 || y === 0 || x === HALF - 1 || y === HEIGHT - 1) return LIT;
    if (x < 51 || x >= 111) return 0;
    return (y >= 42 && y < 102 && x % 3 < 2) || (y >= 138 && y < 198 && y % 3 < 2) ? LIT : 0;
  },
  draw(packets) {
    const line = (x0: number, y0: number, x1: number, y1: number) =>
      packets.line({ kind: "line", x0: HALF + x0, y0, x1: HALF + x1, y1, level: LIT });
    for (const y of [0, HEIGHT - 1]) line(0, y, HALF - 1, y);
    for (const x of [0, HALF - 1]) line(x, 0, x, HEIGHT - 1);
    for (let along = 0; along < 60; along++) {
      for (let across = 0; across < 60; across += 3) {
        line(51 + across, 42 + along, 52 + across, 42 + along);
        line(51 + along, 138 + across, 51 + along, 139 + across);
      }
    }
  },
};

const unalignedWrites: Recipe = {
  about: "writes of odd lengths at odd addresses",
  draw(packets, picture) {
    const bytes = bytesOf(picture);
    for (let y = 0; y < HEIGHT; y++) {
      let at = y * ROW_BYTES + ROW_BYTES / 2;
      for (const length of [1, 2, 1, 7, 9, 3, 6, 11]) {
        packets.write(at, bytes.subarray(at), length, length);
        at += length;
      }
    }
  },
};

const longWrites: Recipe = {
  about: "packets that fill the chip's queue",
  draw(packets, picture, setup) {
    const [bytes, { longest }] = [bytesOf(picture), new Prices(setup).write];
    packets.write(0, bytes, bytes.length, longest);
  },
};

/** The picture is stored first and all else is filled, so it is spoilt if a smaller memory answers to both addresses. */
function viewed(about: string, view: View): Recipe {
  const { x, y, pitch } = view;
  return {
    about,
    draw(packets, picture) {
      // Drawing opcodes follow the pitch on the glass.
      packets.show(view);
      const bytes = bytesOf((column, row) => (row < HEIGHT - 2 ? picture(column - x, row) : 0), pitch);
      packets.write((y * pitch) / PIXELS_PER_BYTE, bytes, bytes.length, SAFE_WRITE);
      const fill = (left: number, top: number, width: number, height: number, level: number) =>
        packets.stroke(OPCODE.fillRect, { x: left, y: top, width, height, level, hollow: false });
      // The bottom of the frame is left to the drawing opcodes, which must reach this far too.
      fill(x, y + HEIGHT - 2, WIDTH, 2, LIT);
      for (const left of [1, HALF + 1]) fill(x + left, y + HEIGHT - 3, HALF - 2, 2, 0);
      for (let top = 0; top < y - 1; top += HEIGHT) fill(0, top, pitch, Math.min(HEIGHT, y - top), 1);
    },
  };
}

function trialsOf(...recipes: Recipe[]): Trials {
  return (setup, controller) => recipes.map((recipe) => trial(recipe, setup, controller));
}

export const t8000Guide: ProbeGuide = {
  layouts: [{ fallbackRegisters: "off" }, { fallbackRegisters: "4-bit" }, { fallbackRegisters: "8-bit" }],
  grays: [{ swapGrayTable: false }, { swapGrayTable: true }],
  trials: {
    lines: trialsOf(lines),
    "unaligned-writes": trialsOf(unalignedWrites),
    "long-writes": trialsOf(longWrites),
    panning: trialsOf(
      viewed("a view moved down and across a wide page", { x: 301, y: reachableRows(WIDE) - HEIGHT, pitch: WIDE }),
    ),
    "page-cache": trialsOf(viewed("the last page of memory", { x: 0, y: MAX_PAN, pitch: WIDTH })),
  },
};
