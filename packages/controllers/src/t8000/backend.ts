import {
  DotwireError,
  nativeBounds,
  overlaps,
  type Backend,
  type BackendSetup,
  type Commands,
  type Controls,
  type Frame,
  type PixelFrame,
} from "#core";
import { DISPLAY_OFF, END_OF_COMMAND, HEIGHT, HOME, REGISTER, WIDTH, type View } from "./chip.ts";
import { Target, UNKNOWN } from "./memory.ts";
import { Packets } from "./packets.ts";
import { Prices } from "./prices.ts";
import { Screen } from "./screen.ts";
import { isShape, matchShapes } from "./shapes.ts";
import { displayBits, sendModes } from "./start-up.ts";
import { stampText } from "./text.ts";

export class T8000Backend implements Backend {
  readonly #setup: BackendSetup;
  readonly #packets: Packets;
  readonly #screen: Screen;
  readonly #target = new Target();
  #view: View = HOME;
  #frame: PixelFrame | undefined;
  #controls: Controls = {};

  constructor(setup: BackendSetup) {
    this.#setup = setup;
    this.#packets = new Packets(setup);
    this.#screen = new Screen(this.#packets, new Prices(setup));
  }

  start(): Commands {
    this.#frame = undefined;
    this.#view = HOME;
    this.#packets.reset();
    this.#sendModes(END_OF_COMMAND | DISPLAY_OFF);
    this.#screen.clear(WIDTH, 0, HEIGHT, 0);
    return this.#packets.finish();
  }

  draw(frame: Frame): Commands {
    if (frame.kind !== "pixels") throw new DotwireError("The T8000 shows pixels.");
    this.#paint(frame, false);
    this.#packets.register(REGISTER.display, this.#display());
    return this.#packets.finish();
  }

  control(controls: Controls): Commands {
    this.#controls = controls;
    this.#packets.register(REGISTER.display, this.#display());
    return this.#packets.finish();
  }

  refresh(): Commands {
    this.#sendModes(END_OF_COMMAND);
    const frame = this.#frame;
    this.#frame = undefined;
    if (frame) this.#paint(frame, true);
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

  #sendModes(controlBits: number): void {
    sendModes(this.#packets, this.#setup.settings, { controlBits, display: this.#display(), view: this.#view });
    this.#screen.memory.pixels.fill(UNKNOWN);
  }

  #paint(frame: PixelFrame, writesOnly: boolean): void {
    const [target, view, { memory }, items] = [this.#target, this.#view, this.#screen, frame.native ?? []];
    target.pixels.set(frame.bitmap.pixels);
    const boxes = items.filter(isShape).map(nativeBounds);
    for (const item of items) {
      if (item.kind === "text")
        stampText(
          target.pixels,
          item,
          boxes.some((box) => overlaps(box, nativeBounds(item))),
        );
    }
    const { inPlace, gone } = matchShapes(this.#frame?.native?.filter(isShape) ?? [], items);
    for (const shape of gone) memory.fill(view, nativeBounds(shape), UNKNOWN);
    const job = { target, items, inPlace, rows: memory.wrongRows(view, target), writesOnly };
    this.#screen.paintPixels(view, job);
    this.#screen.paintNative(view, job);
    this.#frame = frame;
  }
}
