import { transferOf } from "./light.ts";
import type { Raster, Size } from "./raster.ts";

/** How an image meets a box of another shape, as in CSS's `object-fit`. */
export const FITS = ["contain", "cover", "fill", "scale-down", "none"] as const;

export type Fit = (typeof FITS)[number];

/** The source pixels under one target pixel, along one axis. */
interface Taps {
  readonly first: number;
  readonly weights: readonly number[];
}

/** The size that an image takes in a box. A side that is left out follows from the other. */
export function fittedSize(image: Size, box: Partial<Size>, fit: Fit): Size {
  const scales = [box.width && box.width / image.width, box.height && box.height / image.height];
  const given = scales.filter((scale) => scale !== undefined);
  if (fit === "none" || given.length === 0) return { width: image.width, height: image.height };
  if (fit === "fill" && box.width && box.height) return { width: box.width, height: box.height };
  const scale = fit === "cover" ? Math.max(...given) : Math.min(...given, fit === "scale-down" ? 1 : Infinity);
  const side = (length: number) => Math.max(1, Math.round(length * scale));
  return { width: side(image.width), height: side(image.height) };
}

/**
 * Scales an image for a box and crops what hangs out, about the centre. The result may be smaller than the box.
 * Each pixel is the mean light of the area it covers, so whole-number enlargements stay crisp.
 */
export function resize(raster: Raster, box: Partial<Size>, fit: Fit, gamma?: number): Raster {
  const scaled = fittedSize(raster, box, fit);
  const width = Math.min(scaled.width, box.width ?? Infinity);
  const height = Math.min(scaled.height, box.height ?? Infinity);
  if ([scaled, { width, height }].every((size) => size.width === raster.width && size.height === raster.height)) {
    return raster;
  }
  return resample(
    raster,
    tapsOf(raster.width, scaled.width, width),
    tapsOf(raster.height, scaled.height, height),
    gamma,
  );
}

function tapsOf(source: number, scaled: number, kept: number): Taps[] {
  const skipped = (scaled - kept) >> 1;
  return Array.from({ length: kept }, (_, index) => {
    // Edges are counted in 1/scaled of a source pixel, which keeps them whole.
    const from = (index + skipped) * source;
    const to = from + source;
    const first = Math.floor(from / scaled);
    const weights: number[] = [];
    for (let edge = first * scaled; edge < to; edge += scaled) {
      weights.push((Math.min(to, edge + scaled) - Math.max(from, edge)) / source);
    }
    return { first, weights };
  });
}

function resample(source: Raster, columns: readonly Taps[], rows: readonly Taps[], gamma?: number): Raster {
  const transfer = transferOf(gamma);
  const { light } = transfer;
  const gray = new Uint8Array(columns.length * rows.length);
  const alpha = source.alpha && new Uint8Array(gray.length);
  let i = 0;
  for (const row of rows) {
    for (const column of columns) {
      let sum = 0;
      let cover = 0;
      for (let y = 0; y < row.weights.length; y++) {
        let at = (row.first + y) * source.width + column.first;
        for (let x = 0; x < column.weights.length; x++, at++) {
          // Weighing by alpha keeps the colour of transparent pixels out of the edges.
          const weight = row.weights[y] * column.weights[x] * (source.alpha ? source.alpha[at] : 255);
          sum += weight * light[source.gray[at]];
          cover += weight;
        }
      }
      if (alpha) alpha[i] = Math.round(cover);
      gray[i++] = cover ? transfer.value(sum / cover) : 0;
    }
  }
  return { width: columns.length, height: rows.length, gray, alpha };
}

/** Puts an image in the middle of a larger, transparent box. */
export function pad(raster: Raster, { width, height }: Size): Raster {
  if (raster.width === width && raster.height === height) return raster;
  const gray = new Uint8Array(width * height);
  const alpha = new Uint8Array(width * height);
  const corner = ((height - raster.height) >> 1) * width + ((width - raster.width) >> 1);
  for (let y = 0; y < raster.height; y++) {
    const from = y * raster.width;
    const to = corner + y * width;
    gray.set(raster.gray.subarray(from, from + raster.width), to);
    if (raster.alpha) alpha.set(raster.alpha.subarray(from, from + raster.width), to);
    else alpha.fill(255, to, to + raster.width);
  }
  return { width, height, gray, alpha };
}
