import { DotwireError, type BackendSetup } from "#core";
import type { Span } from "#diff/runs";

/** Where glyphs live, and which codes show them. */
export interface GlyphTable extends Span {
  /** The mode bits of SYSTEM SET's first parameter. */
  readonly mode: number;
  /** SAG. */
  readonly base: number;
  /** What the cursor must be set to for `start`; another address where the table is reached through a mirror. */
  readonly busAddress: number;
  /** The code of each 8-byte slot. */
  readonly codes: readonly number[];
  /** The code that shows nothing. */
  readonly blank: number;
  readonly hasRom: boolean;
}

/** The shape of the layers and the use of display RAM. No two of its addresses are the same byte of a mirrored RAM. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  /** Bytes a line, and cells a row of text. */
  readonly pitch: number;
  /** Rows of 8x8 cells. */
  readonly rows: number;
  readonly cells: number;
  readonly glyphs: GlyphTable;
  /** Where layers may lie. */
  readonly regions: readonly Span[];
  /** Where the graphics layer may lie. At least one text page is outside it. */
  readonly graphics: Span;
  /** Start addresses that do not overlap, the one used at start-up first. */
  readonly graphicsPages: readonly number[];
  readonly textPages: readonly number[];
}

const SMALL_RAM = 0x2000;
const LARGE_RAM = 0x8000;
const MAX_TEXT_PAGES = 10;

/** Throws if the glass does not fit the chip or its RAM. */
export function layoutFor({ surface, settings, features }: BackendSetup): Layout {
  if (surface.kind !== "pixels" || surface.depth !== 1 || surface.width > 640 || surface.height > 256) {
    throw new DotwireError("The sed1335 drives up to 640x256 pixels of 1 bit. Correct the panel's surface.");
  }
  const { width, height } = surface;
  // Scrolling by dots shows part of one more byte.
  const pitch = Math.ceil(width / 8) + (features.has("hdot") ? 1 : 0);
  const rows = Math.ceil(height / 8);
  const sizes =
    settings.ram === SMALL_RAM ? [SMALL_RAM] : features.has("ram-32k") ? [LARGE_RAM] : [SMALL_RAM, LARGE_RAM];
  for (const size of sizes) {
    const memory = features.has("glyphs-256") ? externalFont(size, settings.ram) : internalFont(size);
    const pages = placePages(memory.regions, pitch, rows, size === LARGE_RAM);
    if (pages) return { width, height, pitch, rows, cells: pitch * rows, ...memory, ...pages };
  }
  throw new DotwireError(
    `A ${width}x${height} picture does not fit in ${sizes.at(-1)} bytes of sed1335 RAM. Check the "ram" setting.`,
  );
}

/** The first region is the one that graphics use. */
type Memory = Pick<Layout, "glyphs" | "regions">;

/** M1=1: codes 80-9F and E0-FF are stored together from SAG + 400. */
function internalFont(size: number): Memory {
  const codes = Array.from({ length: 64 }, (_, slot) => (slot < 32 ? 0x80 : 0xc0) + slot);
  return {
    glyphs: { start: 0x400, end: 0x600, busAddress: 0x400, base: 0, mode: 2, codes, blank: 0x20, hasRom: true },
    regions: [
      { start: 0x600, end: size },
      { start: 0, end: 0x400 },
    ],
  };
}

/** M0=1: the chip reads its font at F000, which a smaller RAM repeats 4 KiB below its end. */
function externalFont(size: number, ram: unknown): Memory {
  const start = size - 0x1000;
  const end = start + 0x800;
  // RAM under the font window may refuse writes, so a mirror is used where one is known to exist.
  const busAddress = ram === SMALL_RAM || ram === LARGE_RAM ? 0x7000 : 0xf000;
  const codes = Array.from({ length: 256 }, (_, code) => code);
  const large = [
    { start: 0, end: start },
    { start: end, end: size },
  ];
  return {
    glyphs: { start, end, busAddress, base: 0xf000, mode: 1, codes, blank: 0, hasRom: false },
    // 8 KiB can only reach F000 by repeating, so the layers may run on into its next copy.
    regions: size === SMALL_RAM ? [{ start: end, end: start + size }] : large,
  };
}

/** Text pages fill the second region and the top of the first. In a small RAM, graphics may scroll over the latter. */
function placePages(regions: readonly Span[], pitch: number, rows: number, roomy: boolean) {
  const [main, spare = { start: 0, end: 0 }] = regions;
  const [textSize, graphicsSize] = [pitch * rows, pitch * rows * 8];
  const textPages: number[] = [];
  for (let at = spare.start; at + textSize <= spare.end; at += textSize) textPages.push(at);
  const limit = main.end - (textPages.length > 0 ? 0 : textSize);
  if (main.start + graphicsSize > limit) return undefined;

  const first = main.start;
  const graphicsPages = [first];
  let used = first + graphicsSize;
  for (; roomy && used + graphicsSize + 4 * textSize <= main.end; used += graphicsSize) graphicsPages.push(used);
  for (let at = main.end - textSize; at >= used && textPages.length < MAX_TEXT_PAGES; at -= textSize) {
    textPages.push(at);
  }
  return { graphics: { start: main.start, end: limit }, graphicsPages, textPages };
}
