import type { ComponentChild } from "preact";
import {
  busNamed,
  busTime,
  countBytes,
  createBackend,
  DotwireError,
  KEYS,
  messageOf,
  oneOf,
  printable,
  systemClock,
  type Backend,
  type Bus,
  type Commands,
  type Controls,
  type Frame,
  type Key,
  type KeyEvent,
  type Rect,
} from "#core";
import { describePanel, View, type Place } from "#renderer";
import type { Display, DisplayOptions, FrameCost } from "./display.ts";
import { closeOnExit } from "./exit.ts";
import { FrameLoop, type Resync } from "./frame-loop.ts";
import { Orientation } from "./orientation.ts";

export interface FrameReport extends FrameCost {
  readonly commands: Commands;
  readonly frame: Frame;
}

/** Joins an app, a backend and a transport. What it has beyond `Display` is for our own tools. */
export class LiveDisplay implements Display {
  readonly bus: Bus;
  readonly #options: DisplayOptions;
  readonly #orientation: Orientation;
  readonly #backend: Backend;
  readonly #view: View;
  readonly #loop: FrameLoop;
  readonly #warn: (message: string) => void;
  readonly #onError: (error: unknown) => void;
  readonly #listeners = new Set<(report: FrameReport) => void>();
  readonly #stopInputs: (() => void | Promise<void>)[];
  readonly #leaveSignals: (() => void) | undefined;
  #cancelRefresh: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  constructor(options: DisplayOptions) {
    const { panel, transport, clock = systemClock, inputs = [], refreshEvery = 0, onExit } = (this.#options = options);
    if (!transport)
      throw new DotwireError(
        "A display needs a transport. Get one from openHardware, or run the app with `dotwire run`.",
      );
    this.#warn = options.onWarning ?? ((message) => console.warn(`dotwire: ${printable(message)}`));
    this.#onError = options.onError ?? logError;
    this.bus = transport.bus ?? busNamed(panel.bus);
    this.#orientation = new Orientation(panel.surface, options.rotation, options.mirror);
    this.#backend = createBackend(panel, { ...options, bus: this.bus, warn: this.#warn });
    const { surface, isUpright } = this.#orientation;
    this.#loop = new FrameLoop({
      backend: this.#backend,
      transport,
      clock,
      paint: () => {
        const frame = this.#view.paint();
        return frame && this.#orientation.frame(frame);
      },
      controls: () => this.controls(),
      onWritten: (commands, frame) => this.#report(commands, frame),
      warn: this.#warn,
    });
    this.#view = new View({
      surface,
      panel: describePanel(panel, surface, this.bus),
      native: isUpright ? panel.controller.native : undefined,
      clock,
      onChange: () => this.#loop.schedule(),
      onError: this.#onError,
    });
    this.#stopInputs = inputs.map((input) => input.listen((event) => this.press(event)));
    this.#leaveSignals = onExit && closeOnExit(() => this.close());
    const refreshLater = () => {
      this.#cancelRefresh = clock.after(refreshEvery, () => {
        refreshLater();
        void this.resync();
      });
    };
    if (refreshEvery > 0) refreshLater();
  }

  /** With a `place` from `place()`, the app is mounted afresh and returns there: this is how a reload works. */
  render(app: ComponentChild, place?: Place): void {
    if (this.#closing) throw new DotwireError("This display has been closed. Create another to render again.");
    this.#view.render(app, place);
    this.#loop.schedule();
  }

  press(key: Key | KeyEvent): void {
    const event = typeof key === "string" ? { key } : key;
    oneOf("key", event.key, KEYS);
    if (!this.#closing) this.#view.press(event);
  }

  /** With a synchronous transport, the frame is written before this returns. */
  flush(): Promise<void> {
    return this.#loop.flush();
  }

  /** As `flush`, for callers that need no promise. */
  update(): void {
    this.#loop.run();
  }

  resync(strength: Resync = "refresh"): Promise<void> {
    this.#loop.resync(oneOf("resync", strength, ["refresh", "restart"]));
    return this.flush();
  }

  onFrame(listener: (report: FrameReport) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  close({ keepPicture = this.#options.onExit === "keep" } = {}): Promise<void> {
    return (this.#closing ??= this.#close(keepPicture));
  }

  /** What the glass should show, with the backend's stand-ins. */
  shown(): Frame | undefined {
    return this.#backend.shown?.() ?? this.#loop.frame;
  }

  /** Why the panel cannot be reached, for as long as it cannot. */
  get fault(): Error | undefined {
    return this.#loop.fault;
  }

  controls(): Controls {
    return this.#view.controls();
  }

  /** The painter's text. Nothing here checks it against a glass: see `screenText`. */
  text(): string[] {
    return this.#view.text();
  }

  place(): Place {
    return this.#view.place();
  }

  /** The visible elements' boxes on the glass, in pixels or cells. */
  boxes(): Rect[] {
    return this.#view.boxes().map((box) => this.#orientation.rect(box));
  }

  async #close(keepPicture: boolean): Promise<void> {
    const { transport } = this.#options;
    // A step that fails must not keep the later ones from releasing their devices.
    const attempt = async (step: () => void | Promise<void>) => {
      try {
        await step();
      } catch (error) {
        this.#warn(`The display did not close cleanly: ${messageOf(error)}`);
      }
    };
    this.#cancelRefresh?.();
    const isReachable = await this.#loop.stop();
    this.#view.unmount();
    if (isReachable && !keepPicture) {
      await attempt(() => transport.write(this.#backend.stop()));
      await attempt(() => transport.backlight?.(0));
    }
    for (const stop of this.#stopInputs) await attempt(stop);
    await attempt(() => transport.close?.());
    this.#leaveSignals?.();
  }

  #report(commands: Commands, frame: Frame): void {
    if (this.#listeners.size === 0) return;
    const report = { commands, frame, bytes: countBytes(commands), busTime: busTime(commands, this.bus) };
    for (const listener of this.#listeners) {
      try {
        listener(report);
      } catch (error) {
        this.#onError(error);
      }
    }
  }
}

function logError(error: unknown): void {
  const hasUsefulStack = error instanceof Error && !(error instanceof DotwireError);
  console.error(`dotwire: ${printable((hasUsefulStack && error.stack) || messageOf(error))}`);
}
