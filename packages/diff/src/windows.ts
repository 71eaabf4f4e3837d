/**
 * Covers the changed cells with rectangles, for chips that are written through a window with a row and a column range.
 *
 * An area is cut into the cheapest bands of rows or of columns, whichever costs less; the windows of one band share a
 * range. Each window that still resends unchanged cells is then cut up in the same way, if that pays. Each cut is
 * optimal by itself, but the whole is a heuristic: an outer cut is chosen before the inner ones are known.
 */
import type { Rect } from "#core";
import { coverWithBands, type BandCosts } from "./bands.ts";
import { Mask, transposeRect } from "./mask.ts";

export interface WindowCosts {
  /** For every cell in a window, changed or not. */
  readonly cell: number;
  /** For every window. */
  readonly open: number;
  /** For a row or column range that differs from that of the window before. */
  readonly range: number;
}

export interface Cover {
  /** In an order that lets neighbours share ranges. */
  readonly windows: Rect[];
  readonly cost: number;
}

/** Finds covers for masks of one size. */
export class WindowSearch {
  readonly #costs: BandCosts;
  readonly #turned: Mask;

  constructor(width: number, height: number, { cell, open, range }: WindowCosts) {
    this.#costs = { cell, window: open + range, band: range };
    this.#turned = new Mask(height, width);
  }

  /** A quick upper bound on the cost of `cover`. */
  estimate(mask: Mask, area: Rect): number {
    return coverWithBands(mask, area, this.#costs);
  }

  /** No window leaves the area that it starts in. */
  cover(mask: Mask, areas: readonly Rect[] = [mask.area]): Cover {
    mask.transposeInto(this.#turned);
    const windows: Rect[] = [];
    let cost = 0;
    for (const area of areas) {
      const bounds = mask.bounds(area);
      if (bounds) cost += this.#cut(mask, bounds, windows);
    }
    return { windows, cost };
  }

  #cut(mask: Mask, area: Rect, into: Rect[]): number {
    const { cell, window, band } = this.#costs;
    const cells = area.width * area.height;
    if ((cells - mask.count(area)) * cell <= window) {
      into.push(area);
      return band + window + cells * cell;
    }
    const across: Rect[] = [];
    const down: Rect[] = [];
    const acrossCost = coverWithBands(mask, area, this.#costs, across);
    const downCost = coverWithBands(this.#turned, transposeRect(area), this.#costs, down);
    const turned = downCost < acrossCost;
    const windows = turned ? down : across;
    if (windows.length > 1) return Math.min(acrossCost, downCost) - this.#refine(mask, windows, turned, into);
    into.push(area);
    return acrossCost;
  }

  /** Cuts up those windows of some bands that gain by it, and returns the gain. */
  #refine(mask: Mask, windows: readonly Rect[], turned: boolean, into: Rect[]): number {
    const { cell, window, band } = this.#costs;
    let gain = 0;
    let parts: Rect[] = [];
    let kept = 0;
    for (let index = windows.length - 1; index >= 0; index--) {
      const { y, width, height } = windows[index];
      const whole = turned ? transposeRect(windows[index]) : windows[index];
      const endsBand = index === 0 || windows[index - 1].y !== y;
      // The last window to leave a band frees the band's range too.
      const present = window + width * height * cell + (endsBand && kept === 0 ? band : 0);
      const mark = parts.length;
      const cost = this.#cut(mask, mask.bounds(whole) ?? whole, parts);
      if (cost < present) gain += present - cost;
      else {
        parts.length = mark;
        into.push(whole);
        kept++;
      }
      if (endsBand) {
        for (const part of parts) into.push(part);
        parts = [];
        kept = 0;
      }
    }
    return gain;
  }
}
