export type { Display, DisplayOptions, FrameCost } from "./display.ts";
export type { Resync } from "./frame-loop.ts";
export { LiveDisplay, type FrameReport } from "./live-display.ts";
export type { Rotation } from "./orientation.ts";
