import { extname } from "node:path";
import { findPanel } from "#controllers";
import { convertImage, imageModule } from "#convert/images";
import { Bitmap, DotwireError, printable, type Depth, type Panel, type PanelLook, type Picture } from "#core";
import { refuseOverwriting, refuseReplacingSource, writeOutput } from "#files";
import { encodeGif, encodeGrayPng, type GifFrame } from "#files/images";
import { fromBitmap, unpackImage, type Size } from "#images";
import { plural, warn } from "../report.ts";
import { printGlass } from "../terminal/picture.ts";
import { imageOptions, type ImageFlags } from "./flags.ts";

export interface ConvertFlags extends ImageFlags, Partial<Size> {
  out?: string;
  preview?: boolean;
  panel?: string;
  bpp?: Depth;
}

const MODULES = [".ts", ".tsx", ".mts", ".js", ".mjs"];
const WHITE_ON_BLACK: PanelLook = { technology: "oled", lit: "#ffffff", unlit: "#000000", backdrop: "#303030" };

export function convert(path: string, flags: ConvertFlags): void {
  const { out } = flags;
  const type = extname(out ?? "").toLowerCase();
  if (out !== undefined) {
    if (![...MODULES, ".png", ".gif"].includes(type)) {
      throw new DotwireError(`Cannot tell what to write to ${out}. End the name in .ts, .js, .png or .gif.`);
    }
    refuseOverwriting(out, [path]);
    refuseReplacingSource(out, "dotwire image");
  }
  const panel = flags.panel === undefined ? undefined : findPanel(flags.panel);
  const screen = panel && screenOf(panel);
  const { width, height } = flags.width || flags.height ? flags : (screen ?? {});
  const bpp = flags.bpp ?? screen?.depth;
  const packed = convertImage(path, { ...imageOptions(flags), width, height, bpp });
  const picture = unpackImage(packed);
  const first = picture.frame(0, bpp ?? 1);
  if (picture.delays.length === 1 && !visible(picture.frame(0, bpp ?? 4)).pixels.some(Boolean)) {
    warn("nothing in the image is lit. Try --invert, or a lower --threshold.");
  }
  if (out === undefined || flags.preview)
    printGlass({ bitmap: visible(first), brightness: 1 }, panel?.look ?? WHITE_ON_BLACK);
  const frames = type === ".png" ? 1 : picture.delays.length;
  const summary = `${picture.width}x${picture.height}, ${plural(frames, "frame")}`;
  if (out === undefined) return console.log(`${summary}, shown at ${plural(bpp ?? 1, "bit")} a pixel`);

  const content = MODULES.includes(type)
    ? Buffer.from(imageModule(packed))
    : type === ".png"
      ? encodeGrayPng(first.bitmap, first.mask)
      : encodeGif(gifFrames(picture, bpp ?? 1));
  writeOutput(out, content);
  console.log(`Wrote ${printable(out)}: ${summary}, ${plural(content.length, "byte")}`);
}

function screenOf({ name, surface }: Panel): Size & { depth: Depth } {
  if (surface.kind === "pixels") return surface;
  throw new DotwireError(`The ${name} is a character panel. Give --width and --height instead; a cell has 5x8 dots.`);
}

/** A frame as it looks on a dark panel. */
function visible({ bitmap, mask }: ReturnType<Picture["frame"]>): Bitmap {
  const pixels = bitmap.pixels.map((level, i) => (mask?.pixels[i] === 0 ? 0 : level));
  return new Bitmap(bitmap.width, bitmap.height, bitmap.depth, pixels);
}

function* gifFrames(picture: Picture, depth: Depth): Generator<GifFrame> {
  for (const [index, delay] of picture.delays.entries()) {
    const { width, height, gray } = fromBitmap(visible(picture.frame(index, depth)));
    const data = new Uint8Array(4 * gray.length).map((_, at) => gray[at >> 2]);
    yield { image: { width, height, data }, delay };
  }
}
