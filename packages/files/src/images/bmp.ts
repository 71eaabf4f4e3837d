import { decode } from "bmp-ts";
import { fromRgba, type Raster } from "#images";
import { checkSize } from "./limits.ts";

const PLAIN_HEADER = 40;
const UNCOMPRESSED = 0;
const RUN_LENGTHS = [1, 2];

export function decodeBmp(file: Buffer): Raster {
  let bytes = file;
  if (bytes.readUInt32LE(14) >= PLAIN_HEADER) {
    checkSize(bytes.readInt32LE(18), Math.abs(bytes.readInt32LE(22)));
    const compression = bytes.readUInt32LE(30);
    // bmp-ts takes run-length data that is cut short for a smaller picture.
    if (RUN_LENGTHS.includes(compression) && bytes.length < bytes.readUInt32LE(2)) throw new Error("it ends early");
    if (compression === 4 || compression === 5) throw new Error("it wraps a JPEG or PNG");
    if (compression === UNCOMPRESSED && bytes.readUInt16LE(28) >= 16) {
      // A longer header's colour masks mean nothing without compression, yet bmp-ts would apply them.
      bytes = Buffer.from(file);
      bytes.writeUInt32LE(PLAIN_HEADER, 14);
    }
  }
  const { width, height, data } = decode(bytes, { toRGBA: true });
  if (bytes.readUInt16LE(28) === 16) stretchChannels(data, bytes);
  const raster = fromRgba(width, height, data);
  // Files with no alpha come back with an alpha of 0 throughout.
  return raster.alpha?.some(Boolean) ? raster : { ...raster, alpha: undefined };
}

/** bmp-ts pads a short channel with zero bits, which would leave white at 248. */
function stretchChannels(rgba: Uint8Array, bytes: Buffer): void {
  const hasMasks = bytes.readUInt32LE(30) !== UNCOMPRESSED;
  for (let channel = 0; channel < (bytes.readUInt32LE(14) >= 56 ? 4 : 3); channel++) {
    const mask = hasMasks ? bytes.readUInt32LE(54 + 4 * channel) : 0x1f;
    const highest = 256 - 256 / (mask / (mask & -mask) + 1);
    for (let at = channel; mask && at < rgba.length; at += 4) rgba[at] = Math.round((rgba[at] * 255) / highest);
  }
}
