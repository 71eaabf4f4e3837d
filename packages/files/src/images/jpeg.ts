import jpeg from "jpeg-js";
import { DotwireError, messageOf } from "#core";
import { fromRgba, orient, type Raster } from "#images";
import { exifOrientation } from "./exif.ts";
import { checkSize, MAX_PIXELS } from "./limits.ts";

const APP1 = 0xe1;
const START_OF_SCAN = 0xda;
const END_OF_IMAGE = Buffer.of(0xff, 0xd9);
/** Baseline, extended and progressive. The other frame markers stand for lossless and arithmetic coding. */
const READABLE_FRAMES = [0xc0, 0xc1, 0xc2];
const MAX_MEMORY_MIB = 1024;

export function decodeJpeg(bytes: Buffer): Raster {
  const orientation = readHeaders(bytes);
  try {
    const limits = { maxResolutionInMP: MAX_PIXELS / 1e6, maxMemoryUsageInMB: MAX_MEMORY_MIB };
    const { width, height, data } = jpeg.decode(bytes, { useTArray: true, ...limits });
    checkSize(width, height);
    return orient(fromRgba(width, height, data), orientation);
  } catch (error) {
    if (!messageOf(error).startsWith("maxMemoryUsageInMB")) throw error;
    throw new DotwireError(`unpacking it takes more than the limit of ${MAX_MEMORY_MIB} MiB. Scale it down first.`);
  }
}

/** Checks the segments before the first scan, and gives the EXIF orientation. */
function readHeaders(bytes: Buffer): number {
  let orientation = 1;
  let blocks = 0;
  let at = 2;
  for (; bytes[at] === 0xff && bytes[at + 1] !== START_OF_SCAN; at++) {
    const marker = bytes[at + 1];
    if (marker === 0xff) continue;
    const segment = bytes.subarray(at + 4, at + 2 + bytes.readUInt16BE(at + 2));
    if (marker === APP1 && segment.toString("latin1", 0, 5) === "Exif\0")
      orientation = exifOrientation(segment.subarray(6));
    if (READABLE_FRAMES.includes(marker)) {
      const [width, height] = [segment.readUInt16BE(3), segment.readUInt16BE(1)];
      checkSize(width, height);
      blocks = (width * height) / 64;
    } else if (marker >> 4 === 0xc && marker % 4 !== 0) {
      throw new DotwireError("lossless and arithmetic JPEG are not supported. Save it as an ordinary JPEG or a PNG.");
    }
    at += 3 + segment.length;
  }
  // Every 8x8 block takes at least one bit, so a small file cannot make the decoder fill a huge image.
  if (!bytes.includes(END_OF_IMAGE, at) || 8 * (bytes.length - at) < blocks) throw new Error("it ends early");
  return orientation;
}
