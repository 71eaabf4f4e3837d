/**
 * Decides where in memory the next picture is drawn and shown.
 *
 * The candidates are the present view, that view moved against whatever motion the pixels show, and the cached pages;
 * the lowest estimate wins. Some moves cost more now to save later: to the far end of memory, to a wider pitch, or to a
 * page of its own. Not knowing the future, it makes one once the waste it would have avoided has paid for it.
 * Every move must also pass `Change.affords`. All of this is a heuristic, and the model of memory keeps the picture
 * right wherever it goes.
 */
import type { Rect } from "#core";
import { horizontalShifts, verticalShifts, type Shift } from "#diff/motion";
import { HEIGHT, HOME, PIXELS_PER_BYTE, reachableRows, WIDTH, type View } from "./chip.ts";
import type { Estimate } from "./estimate.ts";
import type { Memory } from "./memory.ts";
import { isReachable, Pages, WIDE } from "./pages.ts";
import type { Prices } from "./prices.ts";
import type { Target } from "./target.ts";

export interface Change {
  readonly before: Target;
  readonly after: Target;
  /** The rows in which the present view is wrong. */
  readonly rows: Rect;
  readonly estimate: Estimate;
  /** ROM text must stay on whole bytes. */
  readonly hasText: boolean;
  /** Shapes that stay where they are unless the view moves. */
  readonly keptShapes: number;
  /** What has been saved so far against plain writes. */
  readonly savings: number;
  /** Whether drawing at a view is within means, given `credit` on top of them. */
  readonly affords: (view: View, credit?: number) => boolean;
}

interface Candidate {
  readonly view: View;
  readonly cost: number;
}

/** A change that costs less than starting this many runs is not worth a search. */
const SMALL_CHANGE = 24;
/** Estimates are rough, so a move must promise to cost less than this share of staying. */
const CLEAR_GAIN = 0.85;
/** A picture gets its own page at once if that costs at most this many times as much. */
const NEW_PAGE = 1.25;
/** A picture that came back may not do so again, so its waste counts for this much. */
const RETURN_ODDS = 0.5;
/** How many overwritten pictures are recognised when they come back. */
const REMEMBERED = 4;
/** A new page keeps the wide pitch if that makes it at most this many times dearer. */
const WIDE_TOLERANCE = 1.03;
/** Motion in two frames running is trusted if following it would cost less than this share of staying. */
const STEADY_GAIN = 0.7;
/**
 * The debt allowed for a pattern that has repeated, as a share of a screen: enough to widen the pitch under a photo.
 */
const CREDIT = 0.1;
/** With savings under this share of a screen, a new page for a photo is mostly refused, and slow to price. */
const PHOTO_STAKE = 0.02;
/** Where panning starts, with room both ways. */
const MIDDLE_ROW = 512;

export class Placement {
  /** Where the first picture goes. */
  readonly first: View;
  view = HOME;
  readonly #memory: Memory;
  readonly #prices: Prices;
  readonly #pans: boolean;
  readonly #caches: boolean;
  #pages = new Pages();
  #overwritten: number[] = [];
  #returnWaste = 0;
  #motionWaste = 0;

  constructor(memory: Memory, prices: Prices, features: ReadonlySet<string>) {
    this.#memory = memory;
    this.#prices = prices;
    this.#pans = features.has("panning");
    this.#caches = features.has("page-cache");
    this.first = this.#pans ? { ...HOME, y: MIDDLE_ROW } : HOME;
  }

  /** Forgets all that is hidden. */
  restart(view: View): void {
    this.view = view;
    this.#pages = new Pages();
    this.#overwritten = [];
    this.#returnWaste = this.#motionWaste = 0;
  }

  /** Moves `view` to where the change is best drawn. */
  follow(change: Change): void {
    if (!this.#pans && !this.#caches) return;
    const next = this.#cachedWhole(change) ?? this.#cheapest(change);
    if (this.#caches && next !== this.view) this.#pages.move(this.view, next);
    this.view = next;
  }

  #cachedWhole({ after, rows, keptShapes, affords }: Change): View | undefined {
    const shows = (page: View, y: number, height: number) => this.#memory.shows(page, after, 0, y, WIDTH, height);
    if (keptShapes > 0) return undefined;
    return this.#pages.views.find((page) => shows(page, rows.y, 1) && shows(page, 0, HEIGHT) && affords(page));
  }

  #cheapest(change: Change): View {
    const { estimate, keptShapes, affords } = change;
    const [shown, prices] = [this.view, this.#prices];
    const staying = estimate.at(shown);
    if (staying < SMALL_CHANGE * prices.jump) return shown;
    const toll = 2 * (prices.setting + keptShapes * prices.stroke);
    let best: Candidate = { view: shown, cost: staying };
    let blocked: Candidate | undefined;
    for (const view of [...this.#shiftedViews(change), ...this.#pages.views]) {
      if (change.hasText && view.x % PIXELS_PER_BYTE !== 0) continue;
      const cost = estimate.at(view) + toll;
      if (cost >= Math.min(best.cost, CLEAR_GAIN * staying)) continue;
      if (isReachable(view)) best = { view, cost };
      else if (cost < (blocked?.cost ?? Infinity)) blocked = { view, cost };
    }
    const fresh = estimate.fresh(shown.pitch) + toll;
    const wasted = blocked ? Math.min(best.cost, fresh) - blocked.cost : 0;
    const wasMoving = this.#motionWaste > 0;
    this.#motionWaste = wasted > 0 ? this.#motionWaste + wasted : 0;
    if (blocked && wasted > 0 && this.#motionWaste >= fresh - best.cost) {
      const room = this.#roomFor(blocked.view);
      const isSteady = wasMoving && blocked.cost < STEADY_GAIN * staying;
      if (affords(room, isSteady ? Math.min(this.#motionWaste, CREDIT * prices.screen) : 0)) {
        this.#motionWaste = 0;
        return room;
      }
    }
    const page = this.#caches ? this.#newPage(change, best, fresh) : undefined;
    if (page) this.#returnWaste = 0;
    return page ?? (best.view === shown || affords(best.view) ? best.view : shown);
  }

  #shiftedViews({ before, after, rows, estimate }: Change): View[] {
    if (!this.#pans) return [];
    const options = { area: rows, limit: 2, sparse: estimate.isPhoto };
    const shifts: Shift[] = [...verticalShifts(before, after, options), ...horizontalShifts(before, after, options)];
    const { x, y, pitch } = this.view;
    return shifts.map(({ dx, dy }) => ({ x: x - dx, y: y - dy, pitch }));
  }

  /** A view from which the motion towards `wanted` can go on longest. */
  #roomFor(wanted: View): View {
    const shown = this.view;
    if (wanted.x !== shown.x) return this.#pages.spare(shown, wanted.x > shown.x ? 0 : WIDE - WIDTH, WIDE);
    return { ...shown, y: wanted.y > shown.y ? 0 : reachableRows(shown.pitch) - HEIGHT };
  }

  /** A hidden page, if the picture deserves one of its own. */
  #newPage({ before, after, estimate, savings, affords }: Change, best: Candidate, fresh: number): View | undefined {
    const shown = this.view;
    const page = this.#pages.spare(shown, 0, shown.pitch === WIDE && suitsWide(estimate) ? WIDE : WIDTH);
    const isWorthPricing = !estimate.isPhoto || savings >= PHOTO_STAKE * this.#prices.screen;
    if (isWorthPricing && fresh <= NEW_PAGE * best.cost && affords(page)) return page;
    if (best.view !== shown) return undefined;
    const returned = this.#overwritten.includes(after.fingerprint);
    this.#overwritten = [before.fingerprint, ...this.#overwritten].slice(0, REMEMBERED);
    this.#returnWaste = returned ? this.#returnWaste + RETURN_ODDS * best.cost : this.#returnWaste / 2;
    const isEarned = returned && this.#returnWaste >= fresh - best.cost;
    return isEarned && affords(page, CREDIT * best.cost) ? page : undefined;
  }
}

function suitsWide(estimate: Estimate): boolean {
  return estimate.fresh(WIDE) <= WIDE_TOLERANCE * estimate.fresh(WIDTH);
}
