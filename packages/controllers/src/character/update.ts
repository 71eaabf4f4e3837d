import { ANY, wrap, type Screen } from "./layout.ts";
import type { Move } from "./moves.ts";
import type { Step } from "./places.ts";
import { chooseRuns, type Run } from "./runs.ts";
import { SPACE } from "./symbols.ts";
import type { Tape } from "./tape.ts";

/** A move worked out against DDRAM. */
export interface Update {
  readonly move: Move;
  /** Where the lines stand afterwards. */
  readonly shifts: readonly number[];
  /** DDRAM afterwards. */
  readonly ddram: number[];
  /** The places that must be written, ascending. */
  readonly dirty: readonly number[];
  /** The lines that move equally far, group by group. Only the last group's shift can ride on writes. */
  readonly groups: readonly { readonly mask: number; readonly delta: number }[];
}

/** The choices that are left once the move is settled. They also decide the state that the next frame meets. */
export interface Style {
  readonly step: Step;
  /** Whether the first or the last writes shift the display as they go. */
  readonly auto?: "first" | "last";
  /** Takes the runs in the opposite order, to leave the address counter somewhere else. */
  readonly backwards?: boolean;
}

export function prepare(tape: Tape, before: readonly number[], codes: Screen, move: Move): Update {
  const { span, length } = tape.link.chip.layout;
  const everything = !tape.link.features.has("address-runs");
  const ddram = before.slice();
  if (move.reset === "clear") ddram.fill(SPACE);
  const shifts = move.deltas.map((delta, line) => wrap((move.reset ? 0 : tape.shifts[line]) + delta, length));
  const dirty: number[] = [];
  const groups: { mask: number; delta: number }[] = [];
  for (let line = 0; line < shifts.length; line++) {
    // Starting at the spot where the window wraps keeps the places ascending.
    const turn = Math.min(span, length - shifts[line]);
    for (let count = 0, offset = turn; count < span; count++, offset++) {
      if (offset === span) offset = 0;
      const code = codes[line * span + offset];
      const place = line * length + shifts[line] + offset - (offset >= turn ? length : 0);
      if (code === ANY || (code === ddram[place] && !everything)) continue;
      ddram[place] = code;
      dirty.push(place);
    }
    const delta = move.deltas[line];
    const group = groups.find((other) => other.delta === delta);
    if (group) group.mask |= 1 << line;
    else if (delta) groups.push({ mask: 1 << line, delta });
  }
  if (groups.length > 1) groups.sort((a, b) => Number(b.mask === tape.mask) - Number(a.mask === tape.mask));
  return { move, shifts, ddram, dirty, groups };
}

export function stylesOf(tape: Tape, { move, dirty, groups }: Update): Style[] {
  const styles: Style[] = [{ step: 1 }];
  if (dirty.length === 0) return styles;
  if (tape.step < 0 && !move.reset) styles.push({ step: -1 });
  if (groups.length > 0 && tape.link.features.has("auto-shift")) {
    const { delta } = groups[groups.length - 1];
    const step = delta > 0 ? 1 : -1;
    // Three shifts that ride on writes more than pay for switching the mode on and off.
    if (Math.min(Math.abs(delta), dirty.length) >= 3) styles.length = 0;
    styles.push({ step, auto: "last" });
    if (tape.autoShift && tape.step === step) styles.push({ step, auto: "first" });
  }
  return styles;
}

/** Whether the glass shows both ends of a run now. */
function inView({ link, shifts }: Tape, run: Run): boolean {
  const { length, visible } = link.chip.layout;
  const shows = (place: number) => wrap(place - shifts[Math.floor(place / length)], length) < visible;
  return shows(run[0]) && shows(run[run.length - 1]);
}

/** A run from the address counter must be first. Hidden cells come next, to be ready when the shift shows them. */
function arrange(tape: Tape, runs: Run[], moving: boolean, backwards?: boolean): Run[] {
  if (runs.length < 2 || !(moving || backwards)) return runs;
  const opening = runs[0][0] === tape.pointer ? runs.splice(0, 1) : [];
  if (backwards) runs.reverse();
  if (!moving) return opening.concat(runs);
  const seen: Run[] = [];
  for (const run of runs) (inView(tape, run) ? seen : opening).push(run);
  return opening.concat(seen);
}

/** Issues an update's instructions, and returns the number of runs that it took. */
export function perform(tape: Tape, { move, ddram, dirty, groups }: Update, { step, auto, backwards }: Style): number {
  if (move.reset === "clear") tape.clear();
  if (move.reset === "home") tape.home();
  let distance = 0;
  let direction = 1;
  for (const { mask, delta } of groups) {
    tape.shift(direction * distance);
    tape.selectLines(mask);
    distance = Math.abs(delta);
    direction = Math.sign(delta);
  }
  const runs = arrange(tape, chooseRuns(tape, dirty, step), distance > 0, backwards);
  let writes = 0;
  for (const run of runs) writes += run.length;
  const riding = auto ? Math.min(distance, writes) : 0;
  const firstRider = auto === "last" ? writes - riding : 0;
  let owed = direction * (distance - riding);
  let index = 0;
  for (const run of runs) {
    // A cell in view is written for where it will stand, so it waits for the shift.
    if (owed && inView(tape, run)) {
      tape.shift(owed);
      owed = 0;
    }
    for (const place of run) {
      tape.entryMode(step, index >= firstRider && index < firstRider + riding);
      tape.write(place, ddram[place]);
      index++;
    }
  }
  tape.shift(owed);
  return runs.length;
}
