import type { Backend, BackendSetup, Commands, Controls, Frame } from "#core";
import { Chip } from "./chip.ts";
import { layoutFor, type Layout } from "./layout.ts";
import { Planner } from "./planner.ts";

export class Sed1335Backend implements Backend {
  #setup: BackendSetup;
  #layout: Layout;
  #chip: Chip;
  #madePlanner: Planner | undefined;
  #power = true;
  #drawn = false;

  constructor(setup: BackendSetup) {
    this.#setup = setup;
    this.#layout = layoutFor(setup);
    this.#chip = new Chip(this.#layout, setup);
  }

  /** Made on demand, since `start` would throw one away. */
  get #planner(): Planner {
    return (this.#madePlanner ??= new Planner(this.#chip, this.#layout, this.#setup));
  }

  start(): Commands {
    this.#forget();
    this.#chip.reset();
    this.#chip.configure();
    this.#planner.sender.wipe();
    this.#planner.sender.loadFixedGlyphs();
    return this.#finish();
  }

  draw(frame: Frame): Commands {
    const { width, height, glyphs } = this.#layout;
    if (
      frame.kind !== "pixels" ||
      frame.bitmap.width !== width ||
      frame.bitmap.height !== height ||
      frame.bitmap.depth !== 1
    ) {
      throw new RangeError(`This sed1335 shows ${width}x${height} bitmaps of 1 bit.`);
    }
    if (!glyphs.hasRom && frame.native?.some((item) => item.kind === "text")) this.#bringBackRom();
    this.#planner.draw(frame);
    this.#drawn = true;
    return this.#finish();
  }

  control({ power = true }: Controls): Commands {
    this.#power = power;
    return this.#finish();
  }

  refresh(): Commands {
    this.#chip.restoreModes();
    this.#planner.sender.resend();
    return this.#finish();
  }

  stop(): Commands {
    this.#drawn = false;
    this.#chip.sleep();
    return this.#finish();
  }

  /**
   * 256 glyphs displace the ROM font. Changing mode blanks the glass for one frame, so it is done once and for good.
   */
  #bringBackRom(): void {
    const features = new Set(this.#setup.features).add("tiles");
    features.delete("glyphs-256");
    this.#setup = { ...this.#setup, features };
    this.#layout = layoutFor(this.#setup);
    const isStarting = !this.#drawn;
    this.#forget();
    this.#chip.configure();
    if (isStarting) this.#planner.sender.wipe();
    this.#planner.sender.loadFixedGlyphs();
  }

  #forget(): void {
    this.#chip = new Chip(this.#layout, this.#setup);
    this.#madePlanner = undefined;
    this.#drawn = false;
  }

  #finish(): Commands {
    this.#chip.light(this.#power && this.#drawn);
    return this.#chip.out.finish();
  }
}
