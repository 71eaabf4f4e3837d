import {
  DotwireError,
  isEmpty,
  nativeBounds,
  type Backend,
  type BackendSetup,
  type Commands,
  type Controls,
  type Frame,
  type NativeItem,
  type PixelFrame,
} from "#core";
import { DISPLAY_OFF, END_OF_COMMAND, HEIGHT, HOME, reachableRows, REGISTER, WIDTH, type View } from "./chip.ts";
import { Estimate } from "./estimate.ts";
import { Target, UNKNOWN } from "./memory.ts";
import { Packets } from "./packets.ts";
import { WIDE } from "./pages.ts";
import { Placement } from "./placement.ts";
import { Prices } from "./prices.ts";
import { Screen, type Effort, type PaintJob } from "./screen.ts";
import { isShape, matchShapes } from "./shapes.ts";
import { displayBits, sendModes } from "./start-up.ts";
import { stampTexts } from "./text.ts";

const NO_SHAPES: ReadonlySet<number> = new Set();

/** Each frame is placed in memory (`placement.ts`), painted there (`screen.ts`), and only then brought into view. */
export class T8000Backend implements Backend {
  readonly #setup: BackendSetup;
  readonly #prices: Prices;
  readonly #packets: Packets;
  readonly #screen: Screen;
  readonly #placement: Placement;
  #before = new Target();
  #target = new Target();
  /** Absent from `start` until the first `draw`, while the glass is blank. */
  #frame: PixelFrame | undefined;
  #controls: Controls = {};

  constructor(setup: BackendSetup) {
    this.#setup = setup;
    this.#prices = new Prices(setup);
    this.#packets = new Packets(setup);
    this.#screen = new Screen(this.#packets, this.#prices);
    this.#placement = new Placement(this.#screen.memory, this.#prices, setup.features);
  }

  start(): Commands {
    this.#frame = undefined;
    this.#packets.reset();
    this.#distrust(END_OF_COMMAND | DISPLAY_OFF, HOME);
    this.#screen.clear(HOME, WIDTH, HEIGHT, 0);
    return this.#packets.finish();
  }

  draw(frame: Frame): Commands {
    if (
      frame.kind !== "pixels" ||
      frame.bitmap.width !== WIDTH ||
      frame.bitmap.height !== HEIGHT ||
      frame.bitmap.depth > 2
    ) {
      throw new DotwireError(`The T8000 shows ${WIDTH}x${HEIGHT} pixels of 2 bits. Draw for the panel's surface.`);
    }
    [this.#before, this.#target] = [this.#target, this.#before];
    this.#target.pixels.set(frame.bitmap.pixels);
    stampTexts(this.#target.pixels, frame.native ?? []);
    const shown = this.#frame;
    this.#frame = frame;
    if (shown) this.#drawChange(shown.native ?? []);
    else this.#drawFirst();
    return this.control(this.#controls);
  }

  control(controls: Controls): Commands {
    this.#controls = controls;
    this.#packets.register(REGISTER.display, this.#display());
    return this.#packets.finish();
  }

  refresh(): Commands {
    const { view } = this.#placement;
    this.#distrust(END_OF_COMMAND, view);
    // Writes alone, since a fill would be seen wiping out what is right already.
    if (this.#frame) this.#paint(this.#job(view, "writes"));
    return this.#packets.finish();
  }

  stop(): Commands {
    this.#packets.register(REGISTER.display, displayBits(false, false));
    this.#packets.control(DISPLAY_OFF);
    return this.#packets.finish();
  }

  #display(): number {
    const { power = true, reverse = false } = this.#controls;
    return displayBits(power && this.#frame !== undefined, reverse);
  }

  #distrust(controlBits: number, view: View): void {
    sendModes(this.#packets, this.#setup.settings, { controlBits, display: this.#display(), view });
    this.#screen.memory.pixels.fill(UNKNOWN);
    this.#placement.restart(view);
  }

  #drawFirst(): void {
    const view = this.#placement.first;
    this.#placement.restart(view);
    this.#packets.show(view);
    // Rows that are known to be plain cost less when panning reaches them.
    if (view !== HOME) this.#screen.clear(HOME, WIDTH, reachableRows(WIDTH), this.#target.background);
    this.#paint(this.#job(view, effortFor(this.#estimate())));
  }

  #drawChange(shownItems: readonly NativeItem[]): void {
    const [from, items] = [this.#placement.view, this.#frame?.native ?? []];
    const { inPlace, gone } = matchShapes(shownItems, items);
    this.#abandon(from, gone);
    const here = { ...this.#job(from, "strokes"), inPlace };
    if (isEmpty(here.rows)) return this.#paint(here);
    const [estimate, hasText] = [this.#estimate(), !items.every(isShape)];
    const [before, after] = [this.#before, this.#target];
    this.#placement.follow({ before, after, rows: here.rows, estimate, hasText, keptShapes: inPlace.size });
    const to = this.#placement.view;
    if (to === from) return this.#paint({ ...here, effort: effortFor(estimate) });
    this.#abandon(from, shownItems.filter(isShape));
    if (to.pitch > from.pitch) this.#widen(to, estimate);
    else if (to.pitch < from.pitch) this.#narrow(to, estimate);
    else this.#paint(this.#job(to, effortFor(estimate)));
    this.#packets.show(to);
  }

  /** Under the narrow pitch, the left and right halves of a wide page are every other row. */
  #widen(to: View, estimate: Estimate): void {
    const isHalf = to.x % WIDTH === 0;
    const job = { ...this.#job(to, isHalf ? effortFor(estimate) : "writes"), interlaced: true };
    this.#screen.paintPixels(job);
    this.#packets.show(to);
    // The strokes have run through the other half too.
    if (isHalf && !isEmpty(job.rows))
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

  #estimate(): Estimate {
    return new Estimate(this.#target, this.#screen.memory, this.#prices);
  }

  #job(view: View, effort: Effort): PaintJob {
    const [target, items] = [this.#target, this.#frame?.native ?? []];
    return { view, target, items, inPlace: NO_SHAPES, rows: this.#screen.memory.wrongRows(view, target), effort };
  }

  #paint(job: PaintJob): void {
    this.#screen.paintPixels(job);
    this.#screen.paintNative(job);
  }
}

function effortFor({ isPhoto }: Estimate): Effort {
  return isPhoto ? "solids" : "strokes";
}
