/**
 * The cheapest cover of a mask by bands: a band is a range of rows, and holds windows that all have its full height.
 *
 * Within a band, a gap between changed columns is bridged when resending it costs less than opening another window.
 * The bands are a shortest path over the changed rows. The result is optimal among such covers.
 */
import type { Rect } from "#core";
import { columnBits, countBits, lowestBit, MAX_SIDE, type Mask } from "./mask.ts";

export interface BandCosts {
  /** For every cell in a window, changed or not. */
  readonly cell: number;
  readonly window: number;
  readonly band: number;
}

const MAX_WORDS = MAX_SIDE / 32;

// Working memory, shared because a frame takes dozens of searches.
const rowNumbers = new Int32Array(MAX_SIDE);
const rowWords = new Int32Array(MAX_SIDE * MAX_WORDS);
const least = new Float64Array(MAX_SIDE + 1);
const bandStart = new Int32Array(MAX_SIDE + 1);
/** For each row, the best row up to it on which to start a band as wide as the area. */
const wideStart = new Int32Array(MAX_SIDE);
const merged = new Int32Array(MAX_WORDS);
const edges = new Int32Array(MAX_SIDE + 2);

/** Returns the least cost, and adds the windows to `into` if given: bottom band first, each from left to right. */
export function coverWithBands(mask: Mask, area: Rect, costs: BandCosts, into?: Rect[]): number {
  const firstWord = area.x >> 5;
  const words = ((area.x + area.width + 31) >> 5) - firstWord;
  const rows = collectRows(mask, area, firstWord, words);
  const wideRow = area.width * costs.cell;
  for (let last = 0, wide = 0; last < rows; last++) {
    if (least[last] - least[wide] < (rowNumbers[last] - rowNumbers[wide]) * wideRow) wide = last;
    wideStart[last] = wide;
    chooseBand(last, words, area.width, costs);
  }
  for (let end = rows; into && end > 0; end = bandStart[end]) {
    listWindows(bandStart[end], end - 1, firstWord, words, costs, into);
  }
  return least[rows];
}

function collectRows(mask: Mask, { x, y, width, height }: Rect, firstWord: number, words: number): number {
  let rows = 0;
  for (let word = 0; word < words; word++) merged[word] = columnBits(firstWord + word, x, x + width);
  for (let row = y; row < y + height; row++) {
    let any = 0;
    for (let word = 0, at = row * mask.stride + firstWord; word < words; word++) {
      any |= rowWords[rows * words + word] = mask.words[at + word] & merged[word];
    }
    if (any !== 0) rowNumbers[rows++] = row;
  }
  return rows;
}

/** Finds the best band that ends on a row, given the best covers of all the rows above. */
function chooseBand(last: number, words: number, width: number, { cell, window, band }: BandCosts): void {
  let best = Infinity;
  let columns = 0;
  let runs = 0;
  let edgeCount = 0;
  for (let word = 0; word < words; word++) merged[word] = 0;
  for (let first = last; first >= 0; first--) {
    if (mergeRow(first, words)) {
      columns = runs = edgeCount = 0;
      for (let word = 0, carry = 0; word < words; word++) {
        const bits = merged[word];
        columns += countBits(bits);
        runs += countBits(bits & ~((bits << 1) | carry));
        carry = bits >>> 31;
      }
    }
    if (columns === width) first = wideStart[first];
    const column = (rowNumbers[last] - rowNumbers[first] + 1) * cell;
    const floor = least[first] + columns * column;
    // A taller band pays at least this much: for these cells, and for the rows above them.
    if (floor >= best) break;
    let cost = floor + band + window + (runs - 1) * Math.min(window, column);
    if (cost < best && runs > 1 && column < window) {
      edgeCount ||= findEdges(words);
      cost = floor + band + window;
      for (let at = 2; at < edgeCount; at += 2) cost += Math.min(window, (edges[at] - edges[at - 1]) * column);
    }
    if (cost < best) {
      best = cost;
      bandStart[last + 1] = first;
    }
    if (columns === width) break;
  }
  least[last + 1] = best;
}

/** Adds a row's columns to `merged`, and says whether any was new. */
function mergeRow(row: number, words: number): boolean {
  let added = 0;
  for (let word = 0; word < words; word++) {
    const bits = rowWords[row * words + word];
    added |= bits & ~merged[word];
    merged[word] |= bits;
  }
  return added !== 0;
}

/** Lists where each run of `merged` starts and ends. */
function findEdges(words: number): number {
  let count = 0;
  let carry = 0;
  for (let word = 0; word < words; word++) {
    const bits = merged[word];
    for (let steps = bits ^ ((bits << 1) | carry); steps !== 0; steps &= steps - 1) {
      edges[count++] = (word << 5) + lowestBit(steps);
    }
    carry = bits >>> 31;
  }
  if (carry) edges[count++] = words << 5;
  return count;
}

function listWindows(
  first: number,
  last: number,
  firstWord: number,
  words: number,
  costs: BandCosts,
  into: Rect[],
): void {
  for (let word = 0; word < words; word++) merged[word] = 0;
  for (let row = first; row <= last; row++) mergeRow(row, words);
  const y = rowNumbers[first];
  const height = rowNumbers[last] - y + 1;
  const count = findEdges(words);
  for (let at = 1, left = edges[0]; at < count; at += 2) {
    if (at + 1 < count && (edges[at + 1] - edges[at]) * height * costs.cell <= costs.window) continue;
    into.push({ x: (firstWord << 5) + left, y, width: edges[at] - left, height });
    left = edges[at + 1];
  }
}
