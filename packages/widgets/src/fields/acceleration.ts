import { useRef } from "preact/hooks";
import type { KeyEvent } from "#core";
import { useClock } from "#renderer";

/** Inputs closer than this many milliseconds are a fast turn. Deliberate presses are slower. */
const FAST = 110;
const INPUTS_PER_GEAR = 4;
/** Top speed still takes this many inputs to cross the range, so that one can stop near a value. */
const INPUTS_PER_RANGE = 25;
const TOP_SPEED_WITHOUT_RANGE = 1000;

/** Returns a function that gives the signed number of steps for an input: 1, 2, 5, 10, ... as a fast run goes on. */
export function useAcceleration(): (direction: 1 | -1, event: KeyEvent, stepsInRange: number) => number {
  const clock = useClock();
  const run = useRef({ direction: 0, at: -Infinity, length: 0 });
  return (direction, event, stepsInRange) => {
    const last = run.current;
    const goesOn = direction === last.direction && (event.repeat || clock.now() - last.at < FAST);
    run.current = { direction, at: clock.now(), length: goesOn ? last.length + 1 : 0 };
    const topSpeed = Number.isFinite(stepsInRange) ? stepsInRange / INPUTS_PER_RANGE : TOP_SPEED_WITHOUT_RANGE;
    let gear = 0;
    while ((gear + 1) * INPUTS_PER_GEAR <= run.current.length && speedOf(gear + 1) <= topSpeed) gear++;
    return direction * speedOf(gear);
  };
}

function speedOf(gear: number): number {
  return [1, 2, 5][gear % 3] * 10 ** Math.floor(gear / 3);
}
