import { horizontalShifts, verticalShifts } from "#diff/motion";
import type { Layout } from "./layout.ts";
import type { Target } from "./tiles.ts";
import type { Window } from "./view.ts";

/** The windows that follow what seems to have moved between two frames. */
export function scrolledWindows(
  before: Target,
  after: Target,
  now: Window,
  layout: Layout,
  features: ReadonlySet<string>,
): Window[] {
  const byDots = features.has("hdot") && !after.romCodes;
  const windows: Window[] = [];
  if (features.has("scroll")) {
    for (const { dy } of verticalShifts(before.packed, after.packed, { limit: 2 })) {
      windows.push({ graphics: now.graphics - dy * layout.pitch, shift: now.shift });
    }
  }
  if (byDots) {
    for (const { dx } of horizontalShifts(before.frame.bitmap, after.frame.bitmap, { limit: 2 })) {
      windows.push({ graphics: now.graphics + ((now.shift - dx) >> 3), shift: (now.shift - dx) & 7 });
    }
  } else if (features.has("scroll")) {
    for (const { dx } of horizontalShifts(before.packed, after.packed, { limit: 1 })) {
      windows.push({ graphics: now.graphics - dx, shift: now.shift });
    }
  }
  return windows;
}

export function inRange({ graphics }: Window, layout: Layout): boolean {
  return graphics >= layout.graphics.start && graphics + 8 * layout.cells <= layout.graphics.end;
}

/** A layer does not wrap, so a scroll that leaves RAM at one end starts again from the other. */
export function farEnd({ graphics }: Window, layout: Layout): Window {
  const { start, end } = layout.graphics;
  return { graphics: graphics < start ? end - 8 * layout.cells : start, shift: 0 };
}
