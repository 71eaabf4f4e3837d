import type { BackendSetup, CommandWriter, Rect } from "#core";
import type { Plane } from "#diff/compare";
import type { Mask } from "#diff/mask";
import type { WindowCosts } from "#diff/windows";
import { REUSE_RANGES, VERTICAL_WINDOWS } from "./features.ts";

/** How a chip's write window is set. Both ends of a range are inclusive, and setting one moves its pointer. */
export interface WindowCommands {
  /** The bytes at one column address. */
  readonly cellBytes: number;
  /** Parameters travel as data, and a command must open each write. */
  readonly parametersAreData?: boolean;
  columns(out: CommandWriter, first: number, last: number): void;
  rows(out: CommandWriter, first: number, last: number): void;
  /** Two bytes that choose which way the pointer moves. Only where a cell is one byte. */
  direction?(out: CommandWriter, vertical: boolean): void;
  open?(out: CommandWriter): void;
}

/** What to write. Row 0 of `wanted` and `dirty` lies at row `startLine` of RAM. */
export interface WindowSource {
  readonly wanted: Plane;
  readonly dirty: Mask;
  readonly startLine: number;
}

export function windowCosts({ cellBytes, parametersAreData }: WindowCommands, setup: BackendSetup): WindowCosts {
  const { byte, select } = setup.costs;
  const range = 3 * byte + (parametersAreData ? 2 * select : 0);
  const open = 2 * select + (parametersAreData ? byte : 0);
  const cell = cellBytes * byte;
  return setup.features.has(REUSE_RANGES.name) ? { cell, open, range } : { cell, open: open + 2 * range, range: 0 };
}

/** How many of the following windows are looked at for one that shares a range. */
const LOOK_AHEAD = 12;
const TURN_BYTES = 2;

/**
 * Writes windows, and tracks the chip's ranges so as to send few. A window that is filled to its end leaves the
 * pointers at its start, so its ranges can serve again. One that stops after its last changed cell leaves neither.
 */
export class WindowWriter {
  readonly #commands: WindowCommands;
  readonly #ramRows: number;
  readonly #costs: WindowCosts;
  readonly #mayTurn: boolean;
  readonly #column: Uint8Array;
  // The chip's ranges, in RAM addresses. A size of 0 means that the range cannot be relied on.
  #x = 0;
  #width = 0;
  #y = 0;
  #height = 0;
  #vertical = false;

  constructor(commands: WindowCommands, ramRows: number, setup: BackendSetup) {
    this.#commands = commands;
    this.#ramRows = ramRows;
    this.#column = new Uint8Array(ramRows);
    this.#costs = windowCosts(commands, setup);
    this.#mayTurn = commands.direction !== undefined && setup.features.has(VERTICAL_WINDOWS.name);
  }

  forgetColumns(): void {
    this.#width = 0;
  }

  forget(): void {
    this.#width = this.#height = 0;
  }

  /** Sets the direction, and stops relying on the ranges. */
  restart(out: CommandWriter): void {
    this.forget();
    this.#commands.direction?.(out, (this.#vertical = false));
  }

  /** Writes all of RAM from a plane whose row 0 lies at `startLine`, whatever state the window is in. */
  writeAll(out: CommandWriter, { pixels, width, height }: Plane, startLine: number): void {
    this.restart(out);
    this.#open(out, { x: 0, y: 0, width: width / this.#commands.cellBytes, height }, 0);
    const seam = (height - startLine) * width;
    out.write("data", pixels, seam).write("data", pixels, 0, seam);
  }

  /** Writes the windows, which it reorders. With `mayGrow`, it may write more of `wanted` to save a range. */
  write(out: CommandWriter, windows: Rect[], source: WindowSource, mayGrow = true): void {
    if (windows.length > 0) this.#bringForward(windows, 0, this.#held(source));
    for (let index = 0; index < windows.length; index++) {
      const window = mayGrow ? this.#grown(windows[index], this.#held(source)) : windows[index];
      // The next frame often changes the same place, so the last window's ranges are worth something too.
      const kept = index + 1 < windows.length ? this.#bringForward(windows, index + 1, window) : this.#costs.range;
      const cells = this.#chooseEnd(out, window, windows[index], source.dirty, kept);
      this.#open(out, window, source.startLine);
      this.#send(out, window, cells, source.wanted);
      if (cells < window.width * window.height) this.forget();
    }
  }

  /** The chip's ranges in the source's rows, as far as they can serve again. */
  #held({ dirty, startLine }: WindowSource): Rect {
    const y = (this.#y - startLine + this.#ramRows) % this.#ramRows;
    return { x: this.#x, width: this.#width, y, height: y + this.#height <= dirty.height ? this.#height : 0 };
  }

  /** What a window gains by taking over the columns of `held`. */
  #columnGain(window: Rect, held: Rect): number {
    if (window.x < held.x || window.x + window.width > held.x + held.width) return 0;
    return Math.max(0, this.#costs.range - (held.width - window.width) * window.height * this.#costs.cell);
  }

  #rowGain(window: Rect, held: Rect): number {
    if (window.y < held.y || window.y + window.height > held.y + held.height) return 0;
    return Math.max(0, this.#costs.range - (held.height - window.height) * window.width * this.#costs.cell);
  }

  #grown(window: Rect, held: Rect): Rect {
    let grown = window;
    if (this.#columnGain(grown, held) > 0) grown = { x: held.x, y: grown.y, width: held.width, height: grown.height };
    if (this.#rowGain(grown, held) > 0) grown = { x: grown.x, y: held.y, width: grown.width, height: held.height };
    return grown;
  }

  /** Moves the window that gains most from `held` to place `to`, and returns its gain. */
  #bringForward(windows: Rect[], to: number, held: Rect): number {
    let best = to;
    let most = 0;
    for (let index = to; index < Math.min(windows.length, to + LOOK_AHEAD); index++) {
      const gain = this.#columnGain(windows[index], held) + this.#rowGain(windows[index], held);
      if (gain > most) [best, most] = [index, gain];
    }
    const chosen = windows[best];
    windows.copyWithin(to + 1, to, best)[to] = chosen;
    return most;
  }

  /** Sets the direction and returns how many cells to write. `kept` is what filling the window would save later. */
  #chooseEnd(out: CommandWriter, window: Rect, needed: Rect, dirty: Mask, kept: number): number {
    const right = needed.x + needed.width - 1;
    const bottom = needed.y + needed.height - 1;
    let x = right;
    let y = bottom;
    while (x > needed.x && !dirty.has(x, bottom)) x--;
    while (y > needed.y && !dirty.has(right, y)) y--;
    const across = (bottom - window.y) * window.width + x - window.x + 1;
    const down = (right - window.x) * window.height + y - window.y + 1;
    const { cell } = this.#costs;
    const whole = window.width * window.height;
    const [straight, turned] = this.#vertical ? [down, across] : [across, down];
    if (this.#mayTurn && (turned + TURN_BYTES) * cell < Math.min(straight * cell, whole * cell - kept)) {
      this.#commands.direction?.(out, (this.#vertical = !this.#vertical));
      return turned;
    }
    return straight * cell + kept < whole * cell ? straight : whole;
  }

  #open(out: CommandWriter, { x, y: row, width, height }: Rect, startLine: number): void {
    if (this.#costs.range === 0) this.forget();
    const y = (row + startLine) % this.#ramRows;
    if (x !== this.#x || width !== this.#width) this.#commands.columns(out, x, x + width - 1);
    if (y !== this.#y || height !== this.#height) this.#commands.rows(out, y, y + height - 1);
    this.#commands.open?.(out);
    this.#x = x;
    this.#y = y;
    this.#width = width;
    this.#height = height;
  }

  #send(out: CommandWriter, { x, y, width, height }: Rect, cells: number, wanted: Plane): void {
    const { cellBytes } = this.#commands;
    const corner = y * wanted.width + x * cellBytes;
    if (this.#vertical) {
      for (let sent = 0, column = 0; sent < cells; sent += height, column++) {
        for (let row = 0; row < height; row++) this.#column[row] = wanted.pixels[corner + row * wanted.width + column];
        out.write("data", this.#column, 0, Math.min(height, cells - sent));
      }
    } else {
      for (let sent = 0, at = corner; sent < cells; sent += width, at += wanted.width) {
        out.write("data", wanted.pixels, at, at + Math.min(width, cells - sent) * cellBytes);
      }
    }
  }
}
