import { HEIGHT, MAX_PAN, reachableRows, WIDTH, type View } from "./chip.ts";

/** The virtual width for panning sideways. At twice the screen, such a page can be drawn before the pitch changes. */
export const WIDE = 2 * WIDTH;

/** Pages start on these rows, so that going from one to another mostly takes one register. */
const PAGE_ROWS = [0, 256, 512, 768, MAX_PAN];

/** Whether the chip can show a view. */
export function isReachable({ x, y, pitch }: View): boolean {
  return x >= 0 && y >= 0 && x + WIDTH <= pitch && y + HEIGHT <= reachableRows(pitch);
}

/** Whether two views have rows in the same memory. Between pitches, a clear may spill over by a row. */
function collide(a: View, b: View): boolean {
  const slack = a.pitch === b.pitch ? 0 : WIDE;
  return a.y * a.pitch < (b.y + HEIGHT) * b.pitch + slack && b.y * b.pitch < (a.y + HEIGHT) * a.pitch + slack;
}

/** The views that were shown earlier and are hidden now. What they hold is for the model of memory to say. */
export class Pages {
  /** The most recently shown comes first. */
  views: View[] = [];

  /** Notes a move. A page that the new view runs into is given up. */
  move(from: View, to: View): void {
    this.views = [from, ...this.views].filter((page) => !collide(page, to));
  }

  /** A hidden place for a new page: a free one, or else the one whose pages were shown longest ago. */
  spare(shown: View, x: number, pitch: number): View {
    const age = (slot: View) => {
      const newest = this.views.findIndex((page) => collide(page, slot));
      return newest < 0 ? this.views.length : newest;
    };
    return PAGE_ROWS.map((y) => ({ x, y, pitch }))
      .filter((slot) => isReachable(slot) && !collide(slot, shown))
      .reduce((oldest, slot) => (age(slot) > age(oldest) ? slot : oldest));
  }
}
