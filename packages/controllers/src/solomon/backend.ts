import {
  CommandWriter,
  DotwireError,
  type Backend,
  type BackendSetup,
  type Bitmap,
  type Commands,
  type ControlName,
  type Controls,
  type Frame,
} from "#core";

/** The commands in which the chips of this family differ, apart from those that draw. */
export interface Chip {
  /** Ends whatever command the chip may be in the middle of, and makes it listen. */
  resync(out: CommandWriter): void;
  /** Sets every mode that neither a control nor the painter looks after. It must not disturb a picture. */
  configure(out: CommandWriter): void;
  /** Undoes what only noise can have set, by commands that not every revision has. The first start does without. */
  readonly undoNoise?: readonly number[];
  /** `level` runs from 0 to 1; without it, the module's usual value. */
  contrast(out: CommandWriter, level: number | undefined): void;
  /** The opcode for normal display. */
  readonly normal: number;
  /** What must follow display off before the supply goes. */
  readonly shutdown?: readonly number[];
}

/** Keeps the model of a chip's RAM, pointers and start line. */
export interface Painter {
  /** Sends what differs from the model. */
  update(out: CommandWriter, bitmap: Bitmap): void;
  /** Sends the addressing modes and the whole of RAM, trusting nothing in the chip. */
  repaint(out: CommandWriter, bitmap: Bitmap): void;
}

export const SOLOMON_CONTROLS: readonly ControlName[] = ["power", "contrast", "reverse"];

const DISPLAY_OFF = 0xae;
const DISPLAY_ON = 0xaf;
const INVERSE = 0xa7;

/** An assumption, in microseconds: the datasheets ask for a few, and drivers wait from nothing to half a second. */
const RESET_WAIT = 10_000;
/** The panel supply must drain for this many microseconds before the logic supply goes. */
const DISCHARGE_WAIT = 100_000;

/** A level from 0 to 1 as a whole number up to `top`. */
export function scaled(level: number, top: number): number {
  return level > 0 ? Math.round(Math.min(level, 1) * top) : 0;
}

/** The size of a panel's glass, after checking that its chip can drive it. */
export function glassSize(
  { surface }: BackendSetup,
  chip: string,
  limits: { readonly width: number; readonly heights: readonly number[]; readonly depth: number },
): { width: number; height: number } {
  const { width, heights, depth } = limits;
  if (
    surface.kind === "pixels" &&
    surface.width === width &&
    heights.includes(surface.height) &&
    surface.depth === depth
  ) {
    return surface;
  }
  const sizes = heights.map((height) => `${width}x${height}`).join(" or ");
  throw new DotwireError(`The ${chip} cannot drive this surface. Give the panel ${sizes} pixels of depth ${depth}.`);
}

/** Start-up, controls, recovery and shutdown, which are alike for all these chips. */
export class SolomonBackend implements Backend {
  readonly #out = new CommandWriter();
  readonly #setup: BackendSetup;
  readonly #chip: Chip;
  readonly #painter: Painter;
  #controls: Controls = {};
  /** What RAM holds. While there is nothing, the glass stays dark. */
  #picture: Bitmap | undefined;
  #running = false;

  constructor(setup: BackendSetup, chip: Chip, painter: Painter) {
    this.#setup = setup;
    this.#chip = chip;
    this.#painter = painter;
  }

  start(): Commands {
    this.#picture = undefined;
    this.#out.reset().wait(RESET_WAIT * this.#setup.stretch);
    return this.refresh();
  }

  draw(frame: Frame): Commands {
    const bitmap = this.#bitmapOf(frame);
    if (!this.#picture) {
      if (!this.#running) this.#configure();
      this.#show(bitmap);
    } else this.#painter.update(this.#out, bitmap);
    this.#picture = bitmap;
    return this.#out.finish();
  }

  control(controls: Controls): Commands {
    const before = this.#controls;
    this.#controls = { ...controls };
    const { power = true, contrast, reverse = false } = controls;
    if (!this.#running) return [];
    const switches = this.#picture && power !== (before.power ?? true);
    if (switches && !power) this.#out.command(DISPLAY_OFF);
    if (contrast !== before.contrast) this.#chip.contrast(this.#out, contrast);
    if (reverse !== (before.reverse ?? false)) this.#sendReverse();
    if (switches && power) this.#out.command(DISPLAY_ON);
    return this.#out.finish();
  }

  refresh(): Commands {
    this.#configure();
    if (this.#picture) this.#show(this.#picture);
    return this.#out.finish();
  }

  stop(): Commands {
    this.#picture = undefined;
    this.#running = false;
    return this.#out
      .command(DISPLAY_OFF, ...(this.#chip.shutdown ?? []))
      .wait(DISCHARGE_WAIT)
      .finish();
  }

  #configure(): void {
    this.#chip.resync(this.#out);
    if (this.#running) this.#out.write("command", this.#chip.undoNoise ?? []);
    this.#running = true;
    if (!this.#picture || this.#controls.power === false) this.#out.command(DISPLAY_OFF);
    this.#chip.configure(this.#out);
    this.#chip.contrast(this.#out, this.#controls.contrast);
    this.#sendReverse();
  }

  #show(bitmap: Bitmap): void {
    this.#painter.repaint(this.#out, bitmap);
    if (this.#controls.power !== false) this.#out.command(DISPLAY_ON);
  }

  #sendReverse(): void {
    this.#out.command(this.#controls.reverse ? INVERSE : this.#chip.normal);
  }

  #bitmapOf(frame: Frame): Bitmap {
    const { surface } = this.#setup;
    if (frame.kind === "pixels" && surface.kind === "pixels") {
      const { width, height, depth } = frame.bitmap;
      if (width === surface.width && height === surface.height && depth === surface.depth) return frame.bitmap;
    }
    throw new DotwireError("The frame does not fit the panel. Draw a bitmap of the panel's size and depth.");
  }
}
