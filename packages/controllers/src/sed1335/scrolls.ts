import { horizontalShifts, verticalShifts, type Shift } from "#diff/motion";
import type { Layout } from "./layout.ts";
import type { Target } from "./tiles.ts";
import type { Window } from "./view.ts";

/** A move of the picture, and the window that follows it. */
export interface Scroll extends Shift {
  readonly window: Window;
  /** The share of the changed bytes that the move puts right. */
  readonly explained: number;
  /** About how many bytes each further step would take. */
  readonly upkeep: number;
}

interface Motion {
  readonly before: Target;
  readonly after: Target;
  /** A photo saves little time and has detail everywhere, so a sample of it is searched. */
  readonly photo: boolean;
}

/** The lines of a photo that are compared are this far apart; odd, so that they do not follow a dither pattern. */
const PHOTO_STEP = 5;
/** A move that explains less is not worth planning. */
const LEAST_EXPLAINED = 0.25;
/** A step sends what is new and erases what passes under still parts, in runs, and then mends the text layer. */
const UPKEEP = { perByte: 2.2, fixed: 60 };

/** The likeliest moves that the features can follow, the best first. */
export function findScrolls(motion: Motion, now: Window, layout: Layout, features: ReadonlySet<string>): Scroll[] {
  const moves = guessMoves(motion, features);
  const changed = moves.length > 0 ? countUnexplained(motion, { dx: 0, dy: 0 }) : 0;
  return moves
    .map((move) => {
      const left = countUnexplained(motion, move);
      const upkeep = UPKEEP.perByte * left + UPKEEP.fixed;
      return { ...move, window: follow(now, move, layout), explained: 1 - left / Math.max(1, changed), upkeep };
    })
    .filter((scroll) => scroll.explained >= LEAST_EXPLAINED)
    .sort((a, b) => b.explained - a.explained)
    .slice(0, 2);
}

function guessMoves({ before, after, photo: sparse }: Motion, features: ReadonlySet<string>): Shift[] {
  const moves = features.has("scroll") ? verticalShifts(before.packed, after.packed, { limit: 2, sparse }) : [];
  if (features.has("hdot") && !after.romCodes) {
    moves.push(...horizontalShifts(before.frame.bitmap, after.frame.bitmap, { limit: 2, sparse }));
  } else if (features.has("scroll")) {
    moves.push(
      ...horizontalShifts(before.packed, after.packed, { limit: 1, sparse }).map(({ dx }) => ({ dx: 8 * dx, dy: 0 })),
    );
  }
  return moves;
}

/** A layer does not wrap, so a scroll that leaves RAM at one end starts again from the other. */
function follow(now: Window, { dx, dy }: Shift, { pitch, cells, graphics: room }: Layout): Window {
  const graphics = now.graphics - dy * pitch + ((now.shift - dx) >> 3);
  const last = room.end - 8 * cells;
  return {
    graphics: graphics < room.start ? last : graphics > last ? room.start : graphics,
    shift: (now.shift - dx) & 7,
  };
}

/** The changed bytes that differ from the old picture moved, with dark coming in at the edges. */
function countUnexplained({ before, after, photo }: Motion, { dx, dy }: Shift): number {
  const [old, { width, height, pixels }, step] = [before.packed.pixels, after.packed, photo ? PHOTO_STEP : 1];
  const [bytes, bits] = [-dx >> 3, -dx & 7];
  let count = 0;
  for (let y = 0; y < height; y += step) {
    const line = (y - dy) * width;
    const inside = y - dy >= 0 && y - dy < height;
    for (let x = bytes, at = y * width, end = at + width; at < end; at++, x++) {
      if (pixels[at] === old[at]) continue;
      const left = inside && x >= 0 && x < width ? old[line + x] : 0;
      const right = inside && x >= -1 && x + 1 < width ? old[line + x + 1] : 0;
      if (pixels[at] !== ((((left << 8) | right) >> (8 - bits)) & 0xff)) count++;
    }
  }
  return count * step;
}
