import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { DotwireError, type Frame, type Panel } from "#core";
import { decodeText, fileError, MIB, readBytes } from "#files";
import type { PlayOptions } from "./image-frame.ts";

export interface TimedFrame {
  readonly frame: Frame;
  /** How long it stays, in milliseconds; 0 where the source does not say. */
  readonly delay: number;
}

/** Something to play. Frames are made one at a time, so a long film needs no more memory than a short one. */
export interface Source {
  readonly files: readonly string[];
  frames(panel: Panel, options: PlayOptions): Iterable<TimedFrame>;
}

const MAX_SOURCE_BYTES = 64 * MIB;
const IMAGE_NAME = /^[^.].*\.(png|jpe?g|bmp|gif|p[bgpn]m|xbm)$/i;

/** Opens an image, a folder of images, or a character workload. */
export async function openSource(path: string): Promise<Source> {
  const folder = imagesIn(path);
  const bytes = folder ? undefined : readBytes(path, MAX_SOURCE_BYTES);
  if (bytes && (/\.json$/i.test(path) || /^\s*[{[]/.test(decodeText(bytes.subarray(0, 1024))))) {
    const { readWorkload } = await import("./workload.ts");
    return {
      files: [path],
      *frames(panel) {
        for (const frame of readWorkload(decodeText(bytes), path, panel)) yield { frame, delay: 0 };
      },
    };
  }
  const [{ decodeImage, readImage }, { imageFrame }] = await Promise.all([
    import("#files/images"),
    import("./image-frame.ts"),
  ]);
  const files = folder ?? [path];
  return {
    files,
    *frames({ surface }, options) {
      for (const file of files) {
        for (const { raster, delay } of bytes ? decodeImage(bytes, file) : readImage(file)) {
          const dither = options.dither ?? (folder || delay > 0 ? "ordered" : undefined);
          yield { frame: imageFrame(raster, surface, { ...options, dither }), delay };
        }
      }
    },
  };
}

/** A folder's images with numbers in their natural order, so that 2.png comes before 10.png. Nothing for a file. */
function imagesIn(path: string): string[] | undefined {
  try {
    if (!statSync(path).isDirectory()) return undefined;
    const key = (name: string) => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0"));
    const names = readdirSync(path).filter((name) => IMAGE_NAME.test(name));
    if (names.length === 0)
      throw new DotwireError(`The folder ${path} holds no images. Put the frames in it as PNG files.`);
    return names
      .sort((a, b) => ((key(a) === key(b) ? a < b : key(a) < key(b)) ? -1 : 1))
      .map((name) => join(path, name));
  } catch (error) {
    throw fileError("read", path, error);
  }
}
