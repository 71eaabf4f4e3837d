import type { Feature } from "#core";

export const FILL: Feature = {
  name: "fill",
  description: "Lets the chip fill rectangles of one gray level.",
  safe: true,
};

export const COPY: Feature = {
  name: "copy",
  description: "Lets the chip copy what has moved or is repeated, also onto itself.",
  safe: false,
};

export const INVERT_COPY: Feature = {
  name: "invert-copy",
  description: "Lets the chip invert gray levels while it copies, as for a selection bar.",
  safe: false,
};

export const GLYPH_CACHE: Feature = {
  name: "glyph-cache",
  description: "Copies what is about to be overwritten into the hidden rows, and back when it returns.",
  safe: false,
};
