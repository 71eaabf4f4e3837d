import type { Scene } from "./film.ts";

/** Raises the oven's peak, starts a run, and follows its curve. */
export const DEMO_SCRIPT: readonly Scene[] = [
  { duration: 1200 },
  { key: "down", duration: 700 },
  { key: "enter", duration: 700 },
  { key: "up", duration: 400 },
  { key: "up", duration: 600 },
  { key: "enter", duration: 700 },
  { key: "up", duration: 700 },
  { key: "enter", duration: 1000 },
  { duration: 6400, speed: 6 },
  { duration: 2000 },
];
