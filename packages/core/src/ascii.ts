import { Bitmap, type Depth } from "./bitmap.ts";
import { DotwireError } from "./errors.ts";

/** A line per pixel row: `.` is dark, `#` is fully lit, and a hex digit is a level in between. */
export function toAscii(bitmap: Bitmap): string[] {
  const symbol = (level: number) => (level === 0 ? "." : level === bitmap.maxLevel ? "#" : level.toString(16));
  return Array.from({ length: bitmap.height }, (_, y) =>
    Array.from(bitmap.pixels.subarray(y * bitmap.width, (y + 1) * bitmap.width), symbol).join(""),
  );
}

/** The inverse of `toAscii`. A space is dark too, and short rows are padded with dark. */
export function fromAscii(rows: readonly string[], depth: Depth = 1): Bitmap {
  const bitmap = new Bitmap(Math.max(0, ...rows.map((row) => row.length)), rows.length, depth);
  rows.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) {
      const symbol = row[x];
      const level = symbol === "#" ? bitmap.maxLevel : symbol === "." || symbol === " " ? 0 : parseInt(symbol, 16);
      if (!(level <= bitmap.maxLevel)) {
        throw new DotwireError(
          `Row ${y + 1} of a picture holds ${JSON.stringify(symbol)}. Use "#" for lit and "." for dark.`,
        );
      }
      bitmap.set(x, y, level);
    }
  });
  return bitmap;
}
