import { DotwireError, type Backend, type BackendSetup, type Commands, type Controls, type Frame } from "#core";
import { DISPLAY_OFF, END_OF_COMMAND, HEIGHT, HOME, REGISTER, WIDTH, type View } from "./chip.ts";
import { Packets } from "./packets.ts";
import { Planner } from "./planner.ts";
import { displayBits, sendModes } from "./start-up.ts";

export class T8000Backend implements Backend {
  readonly #setup: BackendSetup;
  readonly #packets: Packets;
  readonly #planner: Planner;
  /** The glass stays blank from `start` until the first `draw`. */
  #drawn = false;
  #controls: Controls = {};

  constructor(setup: BackendSetup) {
    this.#setup = setup;
    this.#packets = new Packets(setup);
    this.#planner = new Planner(this.#packets, setup);
  }

  start(): Commands {
    this.#drawn = false;
    this.#packets.reset();
    this.#sendModes(END_OF_COMMAND | DISPLAY_OFF, HOME);
    this.#planner.clear();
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
    this.#planner.draw(frame);
    this.#drawn = true;
    return this.control(this.#controls);
  }

  control(controls: Controls): Commands {
    this.#controls = controls;
    this.#packets.register(REGISTER.display, this.#display());
    return this.#packets.finish();
  }

  refresh(): Commands {
    this.#sendModes(END_OF_COMMAND, this.#planner.view);
    this.#planner.resend();
    return this.#packets.finish();
  }

  stop(): Commands {
    this.#packets.register(REGISTER.display, displayBits(false, false));
    this.#packets.control(DISPLAY_OFF);
    return this.#packets.finish();
  }

  #display(): number {
    const { power = true, reverse = false } = this.#controls;
    return displayBits(power && this.#drawn, reverse);
  }

  #sendModes(controlBits: number, view: View): void {
    sendModes(this.#packets, this.#setup.settings, { controlBits, display: this.#display(), view });
  }
}
