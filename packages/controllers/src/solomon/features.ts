import type { Feature } from "#core";

export const REUSE_RANGES: Feature = {
  name: "reuse-ranges",
  description: "Leaves out a row or column range that the window before has already set.",
  safe: true,
};

export const VERTICAL_WINDOWS: Feature = {
  name: "vertical-windows",
  description: "Fills a window column by column when the write can then stop sooner.",
  safe: true,
};

export const START_LINE: Feature = {
  name: "start-line",
  description: "Scrolls by moving the start line, and draws only what comes in.",
  safe: true,
};
