/**
 * Places each frame in memory (`placement.ts`), paints it there (`screen.ts`), and only then brings it into view.
 *
 * Placement bets on later frames, and a bet can cost more than plain writes of what changed. So the planner counts what
 * it has saved against those, prices each move exactly before making it, and stakes no more than the savings.
 * Only a pattern that has repeated gets a little credit.
 */
import { isEmpty, nativeBounds, type BackendSetup, type NativeItem, type PixelFrame } from "#core";
import { HEIGHT, HOME, reachableRows, WIDTH, type View } from "./chip.ts";
import { Estimate } from "./estimate.ts";
import { UNKNOWN } from "./memory.ts";
import type { Packets } from "./packets.ts";
import { WIDE } from "./pages.ts";
import { Placement } from "./placement.ts";
import { Prices } from "./prices.ts";
import { Screen, type PaintJob } from "./screen.ts";
import { isShape, matchShapes } from "./shapes.ts";
import type { Effort, Plan } from "./strokes.ts";
import { Target } from "./target.ts";

/** Drawing somewhere else, worked out but not sent. */
interface Move {
  readonly job: PaintJob;
  readonly plan: Plan;
  /** With changing the view. */
  readonly cost: number;
}

const NO_SHAPES: ReadonlySet<number> = new Set();

export class Planner {
  readonly #prices: Prices;
  readonly #packets: Packets;
  readonly #screen: Screen;
  readonly #placement: Placement;
  #before = new Target();
  #target = new Target();
  /** Absent from `clear` until the first `draw`. */
  #frame: PixelFrame | undefined;
  #savings = 0;

  constructor(packets: Packets, setup: BackendSetup) {
    this.#prices = new Prices(setup);
    this.#packets = packets;
    this.#screen = new Screen(packets, this.#prices);
    this.#placement = new Placement(this.#screen.memory, this.#prices, setup.features);
  }

  get view(): View {
    return this.#placement.view;
  }

  /** Starts again from a dark screen. The chip must be showing `HOME`. */
  clear(): void {
    this.#frame = undefined;
    this.#forget(HOME);
    this.#screen.clear(HOME, WIDTH, HEIGHT, 0);
  }

  /** Sends the picture again, by writes alone, since a fill would be seen wiping out what is right already. */
  resend(): void {
    this.#forget(this.view);
    if (this.#frame) this.#paint(this.#job(this.view, "writes"));
  }

  draw(frame: PixelFrame): void {
    [this.#before, this.#target] = [this.#target, this.#before];
    this.#target.load(frame);
    const shown = this.#frame;
    this.#frame = frame;
    if (shown) this.#drawChange(shown.native ?? [], frame.native ?? []);
    else this.#drawFirst();
  }

  #forget(view: View): void {
    this.#screen.memory.pixels.fill(UNKNOWN);
    this.#placement.restart(view);
  }

  #drawFirst(): void {
    const view = this.#placement.first;
    this.#placement.restart(view);
    this.#packets.show(view);
    // Rows that are known to be plain cost less when panning reaches them.
    if (view !== HOME) this.#screen.clear(HOME, WIDTH, reachableRows(WIDTH), this.#target.background);
    // The search for details would run here before the engine has compiled it, and take longer than it saves.
    this.#paint(this.#job(view, "solids"));
  }

  #drawChange(shownItems: readonly NativeItem[], items: readonly NativeItem[]): void {
    const from = this.view;
    const { inPlace, gone } = matchShapes(shownItems, items);
    this.#abandon(from, gone);
    const here = { ...this.#job(from, "writes"), inPlace };
    if (isEmpty(here.rows)) return this.#paint(here);

    const estimate = new Estimate(this.#target, this.#screen.memory, this.#prices);
    let plainCost: number | undefined;
    let move: Move | undefined;
    const affords = (view: View, credit = 0) => {
      // Plans leave out text and shapes, and a narrow page cannot be planned before it is cleared.
      if (items.length > 0 || view.pitch < from.pitch) return true;
      plainCost ??= this.#screen.plan(here).cost;
      move = this.#planMove(from, view, estimate);
      return move.cost <= plainCost + Math.max(0, this.#savings + credit);
    };
    this.#placement.follow({
      before: this.#before,
      after: this.#target,
      rows: here.rows,
      estimate,
      hasText: !items.every(isShape),
      keptShapes: inPlace.size,
      savings: this.#savings,
      affords,
    });

    const to = this.view;
    if (to === from) {
      const job = { ...here, effort: effortFor(estimate) };
      const plan = this.#screen.plan(job);
      this.#savings += plan.plainCost - plan.cost;
      return this.#paint(job, plan);
    }
    this.#abandon(from, shownItems.filter(isShape));
    if (to.pitch < from.pitch) return this.#narrow(to, estimate);
    move ??= this.#planMove(from, to, estimate);
    this.#savings += (plainCost ?? move.cost) - move.cost;
    if (to.pitch > from.pitch) return this.#widen(move);
    this.#paint(move.job, move.plan);
    this.#packets.show(to);
  }

  #planMove(from: View, to: View, estimate: Estimate): Move {
    const [prices, widens] = [this.#prices, to.pitch > from.pitch];
    const job = this.#job(to, widens && !isHalf(to) ? "writes" : effortFor(estimate));
    const plan = this.#screen.plan(job);
    const clearing = widens ? prices.setting + prices.stroke : 0;
    return { job, plan, cost: plan.cost + clearing + this.#packets.countToShow(to) * prices.setting };
  }

  /** Under the narrow pitch, the left and right halves of a wide page are every other row. */
  #widen({ job, plan }: Move): void {
    const to = job.view;
    this.#screen.paintPixels({ ...job, interlaced: true }, plan);
    this.#packets.show(to);
    // The strokes have run through the other half too.
    if (isHalf(to) && !isEmpty(job.rows))
      this.#screen.clear({ ...to, x: WIDTH - to.x }, WIDTH, HEIGHT, this.#target.background);
    this.#screen.paintNative(job);
  }

  /** Drawing opcodes follow the pitch on the glass, so a narrow page is prepared with a clear and writes. */
  #narrow(to: View, estimate: Estimate): void {
    if (!estimate.isPhoto && estimate.at(to) > estimate.fresh(WIDTH) / 2) {
      const rows = HEIGHT / 2 + (to.y % 2);
      this.#screen.clear({ x: 0, y: to.y >> 1, pitch: WIDE }, WIDE, rows, this.#target.background);
    }
    const job = this.#job(to, "writes");
    this.#screen.paintPixels(job);
    this.#packets.show(to);
    this.#screen.paintNative(job);
  }

  /** Only the chip knows which pixels a shape has set, so all of its box must be painted again. */
  #abandon(view: View, shapes: readonly NativeItem[]): void {
    for (const shape of shapes) this.#screen.memory.fill(view, nativeBounds(shape), UNKNOWN);
  }

  #job(view: View, effort: Effort): PaintJob {
    const [target, items] = [this.#target, this.#frame?.native ?? []];
    return { view, target, items, inPlace: NO_SHAPES, rows: this.#screen.memory.wrongRows(view, target), effort };
  }

  #paint(job: PaintJob, plan?: Plan): void {
    this.#screen.paintPixels(job, plan);
    this.#screen.paintNative(job);
  }
}

function isHalf({ x }: View): boolean {
  return x % WIDTH === 0;
}

function effortFor({ isPhoto }: Estimate): Effort {
  return isPhoto ? "solids" : "details";
}
