import { countRows, hashTile, type Tiles } from "./tiles.ts";

/** How repetitive a picture is, blank and solid tiles aside. */
export interface Census {
  readonly distinct: number;
  /** Cells to a distinct tile: about 1 for a photo, and 3 or more for a page of text on the grid. */
  readonly reuse: number;
}

const BUCKETS = 1 << 14;

/** Counts by hash, so it may come out a little low. */
export function takeCensus(tiles: Tiles): Census {
  const seen = new Int32Array(BUCKETS >> 5);
  let [cells, distinct] = [0, 0];
  for (let at = 0; at < tiles.length; at += 2) {
    if (tiles[at] === tiles[at + 1] && (tiles[at] === 0 || tiles[at] === -1)) continue;
    const bucket = hashTile(tiles[at], tiles[at + 1]) % BUCKETS;
    distinct += ~(seen[bucket >> 5] >> (bucket & 31)) & 1;
    seen[bucket >> 5] |= 1 << (bucket & 31);
    cells++;
  }
  return { distinct, reuse: cells / Math.max(1, distinct) };
}

/** The least number of changed cells that make a photo, and of rows in each that are new and not just inverted. */
const PHOTO = { cells: 40, rows: 6.5, reuse: 1.15 };

/**
 * Whether a change is too large and too varied for tiles to be worth a search: all over the glass, or dense in part of
 * it.
 */
export function isPhoto(before: Tiles | undefined, tiles: Tiles, changed: readonly number[], census: Census): boolean {
  const cells = tiles.length / 2;
  const isVaried = census.distinct > cells / 2;
  if (!before) return isVaried && census.reuse < PHOTO.reuse;
  if (isVaried && changed.length > 0.75 * cells) return true;
  if (changed.length < PHOTO.cells) return false;
  const fresh = new Int32Array(2 * changed.length);
  let rows = 0;
  for (let to = 0; to < fresh.length; to++) {
    const at = 2 * changed[to >> 1] + (to & 1);
    const flipped = before[at] ^ (fresh[to] = tiles[at]);
    rows += countRows(flipped) + countRows(~flipped) - 4;
  }
  return rows > PHOTO.rows * changed.length && takeCensus(fresh).reuse < PHOTO.reuse;
}

/** The distinct tiles, the commonest first. */
export function commonTiles(tiles: Tiles): { top: number; bottom: number }[] {
  const counts = new Map<number, { top: number; bottom: number; count: number }>();
  for (let at = 0; at < tiles.length; at += 2) {
    const hash = hashTile(tiles[at], tiles[at + 1]);
    const entry = counts.get(hash) ?? { top: tiles[at], bottom: tiles[at + 1], count: 0 };
    entry.count++;
    counts.set(hash, entry);
  }
  return [...counts.values()].sort((a, b) => b.count - a.count);
}
