import { press } from "../connection.ts";

/** Pixels of a touchpad's scrolling that make one detent. A mouse's notch is more than this, and is always one. */
const DETENT = 40;
/** Milliseconds after which scrolling counts as a new gesture, whose first movement is a detent at once. */
const PAUSE = 150;

let travel = 0;
let lastAt = -Infinity;

/** One detent of the encoder; positive is clockwise. */
export function turn(direction: number): void {
  press({ key: direction > 0 ? "down" : "up", encoder: true });
}

export function turnOnWheel(event: WheelEvent): void {
  // With Ctrl, the wheel zooms the page.
  if (event.ctrlKey || event.deltaY === 0) return;
  event.preventDefault();
  const isNotch = event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL || event.timeStamp - lastAt > PAUSE;
  lastAt = event.timeStamp;
  travel += event.deltaY;
  if (!isNotch && Math.abs(travel) < DETENT) return;
  travel = 0;
  turn(event.deltaY);
}
