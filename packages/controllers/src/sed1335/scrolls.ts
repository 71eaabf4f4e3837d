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

/** A move that explains less is not worth planning. */
const LEAST_EXPLAINED = 0.25;
/** A step sends what is new and erases what passes under still parts, in runs, and then mends the text layer. */
const UPKEEP = { perByte: 2.2, fixed: 60 };

/** The likeliest moves that the features can follow, the best first. */
export function findScrolls(
  before: Target,
  after: Target,
  now: Window,
  layout: Layout,
  features: ReadonlySet<string>,
): Scroll[] {
  const moves = guessMoves(before, after, features);
  const changed = moves.length > 0 ? countUnexplained(before, after, { dx: 0, dy: 0 }) : 0;
  return moves
    .map((move) => {
      const left = countUnexplained(before, after, move);
      const upkeep = UPKEEP.perByte * left + UPKEEP.fixed;
      return { ...move, window: follow(now, move, layout), explained: 1 - left / Math.max(1, changed), upkeep };
    })
    .filter((scroll) => scroll.explained >= LEAST_EXPLAINED)
    .sort((a, b) => b.explained - a.explained)
    .slice(0, 2);
}

function guessMoves(before: Target, after: Target, features: ReadonlySet<string>): Shift[] {
  const moves = features.has("scroll") ? verticalShifts(before.packed, after.packed, { limit: 2 }) : [];
  if (features.has("hdot") && !after.romCodes) {
    moves.push(...horizontalShifts(before.frame.bitmap, after.frame.bitmap, { limit: 2 }));
  } else if (features.has("scroll")) {
    moves.push(...horizontalShifts(before.packed, after.packed, { limit: 1 }).map(({ dx }) => ({ dx: 8 * dx, dy: 0 })));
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
function countUnexplained({ packed: { pixels: old } }: Target, { packed }: Target, { dx, dy }: Shift): number {
  const { width, height, pixels } = packed;
  const [bytes, bits] = [-dx >> 3, -dx & 7];
  let count = 0;
  for (let y = 0, at = 0; y < height; y++) {
    const line = (y - dy) * width;
    const inside = y - dy >= 0 && y - dy < height;
    for (let x = bytes, end = at + width; at < end; at++, x++) {
      if (pixels[at] === old[at]) continue;
      const left = inside && x >= 0 && x < width ? old[line + x] : 0;
      const right = inside && x >= -1 && x + 1 < width ? old[line + x + 1] : 0;
      if (pixels[at] !== ((((left << 8) | right) >> (8 - bits)) & 0xff)) count++;
    }
  }
  return count;
}
