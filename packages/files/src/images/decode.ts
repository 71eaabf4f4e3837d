import { DotwireError, messageOf } from "#core";
import type { RasterFrame } from "#images";
import { readBytes } from "../read.ts";
import { MAX_IMAGE_BYTES } from "./limits.ts";
import { decodePng } from "./png.ts";

export function* decodeImage(data: Uint8Array, name = "The image"): Generator<RasterFrame> {
  try {
    yield { raster: decodePng(Buffer.from(data.buffer, data.byteOffset, data.length)), delay: 0 };
  } catch (error) {
    throw new DotwireError(`Cannot read ${name}: ${messageOf(error)}`);
  }
}

export function readImage(path: string): Generator<RasterFrame> {
  return decodeImage(readBytes(path, MAX_IMAGE_BYTES), path);
}
