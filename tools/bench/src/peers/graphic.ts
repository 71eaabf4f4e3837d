/** Models of what other drivers send to graphic panels. A test holds each to the bytes recorded from the real one. */
import type { Bitmap } from "#core";
import { sum } from "../statistics.ts";
import { changedBox, changedTiles, runLengths, type Update } from "./changes.ts";

/** The values of luma's `num_segments` that divide a 128x64 screen. */
export const LUMA_SEGMENTS = [1, 4, 16, 64, 256, 1024, 4096];
export const LUMA_DEFAULT_SEGMENTS = 4;
/** A column range and a row range. */
const LUMA_WINDOW = 6;

/** luma on the SSD1325: a window for the changed box of each segment, widened to multiples of four pixels. */
export const lumaSegments =
  (segments: number): Update =>
  (before, after) => {
    const [width, height] = [after.width / Math.sqrt(segments), after.height / Math.sqrt(segments)];
    let bytes = 0;
    for (let y = 0; y < after.height; y += height) {
      for (let x = 0; x < after.width; x += width) {
        const box = changedBox(before, after, { x, y, width, height });
        if (box) bytes += LUMA_WINDOW + 2 * (Math.ceil((box.x + box.width) / 4) - Math.floor(box.x / 4)) * box.height;
      }
    }
    return bytes;
  };

const frameBytes = ({ width, height, depth }: Bitmap) => (width * height * depth) / 8;

/** luma on the SSD1306 has no other way. */
export const lumaFullFrame: Update = (_, after) => LUMA_WINDOW + frameBytes(after);

const TILE = 8;

/** The bytes that u8g2 sends for a run of 8x8 tiles. */
type TileRun = (tiles: number) => number;

export const ssd1306Tiles: TileRun = (tiles) => 4 + TILE * tiles;
/** It sets the cursor for each row of pixels. */
export const sed1335Tiles: TileRun = (tiles) => 2 + TILE * (4 + tiles);

/** u8g2's `sendBuffer`. */
export const u8g2Buffer =
  (run: TileRun): Update =>
  (_, after) =>
    (after.height / TILE) * run(after.width / TILE);

/** u8g2's `updateDisplayArea`, called for exactly the runs of changed tiles. */
export const u8g2Runs =
  (run: TileRun): Update =>
  (before, after) =>
    sum(changedTiles(before, after, TILE, TILE).flatMap((columns) => runLengths(columns).map(run)));

/** The same with a driver that ignores the x position, as the SED1335's does. */
export const u8g2RowStarts =
  (run: TileRun): Update =>
  (before, after) =>
    sum(changedTiles(before, after, TILE, TILE).map((columns) => (columns.length ? run(columns.at(-1)! + 1) : 0)));

/** A `set_mem_ptr` packet, then `write_mem` packets of 3 bytes and up to 62 of payload. */
const t8000Write = (length: number) => 5 + length + 3 * Math.ceil(length / 62);

const changedBytes = (before: Bitmap, after: Bitmap) => changedTiles(before, after, 8 / after.depth, 1);

export const t8000Full: Update = (_, after) => t8000Write(frameBytes(after));

export const t8000RowSpans: Update = (before, after) =>
  sum(changedBytes(before, after).flatMap((columns) => runLengths(columns, Infinity).map(t8000Write)));

/** Runs of changed bytes, over gaps no longer than a new run's overhead. */
export const t8000Runs: Update = (before, after) => {
  const stride = frameBytes(after) / after.height;
  const addresses = changedBytes(before, after).flatMap((columns, row) => columns.map((x) => row * stride + x));
  return sum(runLengths(addresses, 8).map(t8000Write));
};
