// The data is generated at build time, by tools/convert/scripts/generate.ts.
import packedCell from "../generated/cell.ts";
import packedGrid from "../generated/grid.ts";
import packedLarge from "../generated/large.ts";
import packedSans from "../generated/sans.ts";
import packedSmooth from "../generated/smooth.ts";
import packedTiny from "../generated/tiny.ts";
import type { Font } from "./font.ts";
import { unpackFont } from "./packed/unpack.ts";

/** Proportional, with capitals 5 pixels high on an 8-pixel line. For labels and axes. */
export const tiny: Font = /* @__PURE__ */ unpackFont(packedTiny);

/** 5x8 dots in a 6x8 box, as on a character panel. */
export const cell: Font = /* @__PURE__ */ unpackFont(packedCell);

/** Proportional, 1 bit, with capitals 7 pixels high on a 12-pixel line. */
export const sans: Font = /* @__PURE__ */ unpackFont(packedSans);

/** Monospaced, 8x16. */
export const grid: Font = /* @__PURE__ */ unpackFont(packedGrid);

/** Bold, on a 24-pixel line, with digits of equal width. For big values. */
export const large: Font = /* @__PURE__ */ unpackFont(packedLarge);

/** Proportional, 4 bits, on a 12-pixel line. For gray panels. */
export const smooth: Font = /* @__PURE__ */ unpackFont(packedSmooth);
