import type { ComponentChild } from "preact";
import {
  busNamed,
  DotwireError,
  toAscii,
  VirtualClock,
  withSettings,
  type Bitmap,
  type Controls,
  type Glass,
  type Key,
  type KeyEvent,
  type Panel,
  type PanelSettings,
  type PlanOptions,
  type Rect,
} from "#core";
import { findPanel } from "#controllers";
import { createEmulator } from "#emulator";
import { LiveDisplay, type FrameCost, type Rotation } from "#runtime";
import { checkGlass, screenText } from "./screen-text.ts";

/** Slow enough that no field accelerates, and that every transition ends. */
export const KEY_INTERVAL = 300;
const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 80;

export interface TestOptions extends PlanOptions {
  /** A name or a panel of your own. Default `ssd1325`. */
  readonly panel?: string | Panel;
  readonly settings?: PanelSettings;
  /** A bus name such as `i2c@400kHz`. Default: the panel's. */
  readonly bus?: string;
  readonly rotation?: Rotation;
  readonly mirror?: boolean;
  /** Receives what the app throws. Default: the call that led to it throws. */
  readonly onError?: (error: unknown) => void;
}

/** What some frames cost together. */
export interface Traffic extends FrameCost {
  readonly frames: number;
}

/**
 * An app on the real backend and a strict emulator, with a virtual clock. Every method first brings the glass up to date,
 * and throws if the chip was mistreated or does not show the frame.
 */
export interface TestScreen {
  /** Presses each key, and lets 300 ms pass after it. */
  press(...keys: (Key | KeyEvent)[]): void;
  /** Turns an encoder, clockwise if positive, letting `interval` ms (default 300) pass after each detent. */
  turn(detents: number, interval?: number): void;
  /** Holds a key down. It repeats after 400 ms, every 80 ms. */
  hold(key: Key, milliseconds: number): void;
  /** Moves the clock that `useInterval`, animations and widgets follow. */
  advance(milliseconds: number): void;
  /** Replaces the app, keeping the state of the components that stay. */
  render(app: ComponentChild): void;
  /** A character panel's rows, or a graphic panel's visible text line by line. */
  text(): string[];
  /** The glass, or a part of it, a line per pixel row: `.` is dark, `#` lit, and a hex digit a gray. */
  picture(area?: Rect): string[];
  /** The glass, one pixel per dot. */
  bitmap(): Bitmap;
  /** The contrast, backlight, power and so on that the app asks for. */
  controls(): Controls;
  /** What went over the bus because of `action`. */
  measure(action: () => unknown): Traffic;
  /** How many timers are waiting. An idle app has none. */
  timers(): number;
  readonly warnings: readonly string[];
  /** Unmounts the app and runs its clean-ups. */
  close(): Promise<void>;
}

/** Our own tools also need the glass as the emulator gives it. */
export class EmulatedScreen implements TestScreen {
  readonly warnings: string[] = [];
  readonly panel: Panel;
  readonly display: LiveDisplay;
  readonly emulator: ReturnType<typeof createEmulator>;
  readonly #clock = new VirtualClock();
  readonly #errors: unknown[] = [];
  readonly #traffic = { frames: 0, bytes: 0, busTime: 0 };
  #checkedFrames = 0;

  constructor(app: ComponentChild, options: TestOptions = {}) {
    const panel = (this.panel = withSettings(findPanel(options.panel ?? "ssd1325"), options.settings));
    const bus = busNamed(options.bus ?? panel.bus);
    const fail = (error: unknown) => void this.#errors.push(error);
    this.emulator = createEmulator(panel, {
      bus,
      stretch: options.stretch,
      onViolation: ({ message }) => fail(new Error(message)),
    });
    this.display = new LiveDisplay({
      ...options,
      panel,
      clock: this.#clock,
      transport: { bus, write: (commands) => this.emulator.feed(commands), endFrame: () => this.emulator.endFrame() },
      onError: options.onError ?? fail,
      onWarning: (message) => this.warnings.push(message),
    });
    this.display.onFrame(({ bytes, busTime }) => {
      this.#traffic.frames++;
      this.#traffic.bytes += bytes;
      this.#traffic.busTime += busTime;
    });
    this.render(app);
  }

  press(...keys: (Key | KeyEvent)[]): void {
    for (const key of keys) this.#send(key, KEY_INTERVAL);
  }

  turn(detents: number, interval = KEY_INTERVAL): void {
    for (let i = 0; i < Math.abs(detents); i++)
      this.#send({ key: detents > 0 ? "down" : "up", encoder: true }, interval);
  }

  hold(key: Key, milliseconds: number): void {
    this.#send(key, Math.min(milliseconds, REPEAT_DELAY));
    for (let held = REPEAT_DELAY; held < milliseconds; held += REPEAT_INTERVAL) {
      this.#send({ key, repeat: true }, Math.min(milliseconds - held, REPEAT_INTERVAL));
    }
  }

  advance(milliseconds: number): void {
    this.#update();
    this.#clock.advance(milliseconds, () => this.#update());
  }

  render(app: ComponentChild): void {
    this.display.render(app);
    this.#update();
  }

  text(): string[] {
    return screenText(this.display, this.glass());
  }

  picture(area?: Rect): string[] {
    const rows = toAscii(this.bitmap());
    return area ? rows.slice(area.y, area.y + area.height).map((row) => row.slice(area.x, area.x + area.width)) : rows;
  }

  bitmap(): Bitmap {
    return this.glass().bitmap.clone();
  }

  glass(): Glass {
    this.#update();
    return this.emulator.glass();
  }

  controls(): Controls {
    this.#update();
    return this.display.controls();
  }

  measure(action: () => unknown): Traffic {
    this.#update();
    const before = { ...this.#traffic };
    action();
    this.#update();
    const { frames, bytes, busTime } = this.#traffic;
    return { frames: frames - before.frames, bytes: bytes - before.bytes, busTime: busTime - before.busTime };
  }

  timers(): number {
    this.#update();
    return this.#clock.pending;
  }

  close(): Promise<void> {
    return this.display.close();
  }

  #send(key: Key | KeyEvent, pause: number): void {
    this.display.press(key);
    this.advance(pause);
  }

  #update(): void {
    this.display.update();
    if (this.#errors.length > 0) throw this.#errors.splice(0)[0];
    if (this.display.fault) throw this.display.fault;
    if (this.#checkedFrames === this.#traffic.frames) return;
    this.#checkedFrames = this.#traffic.frames;
    checkGlass(this.display, this.emulator.glass());
  }
}

/** Mounts an app for a test. */
export function renderApp(app: ComponentChild, options?: TestOptions): TestScreen {
  if (typeof options === "string") throw new DotwireError('Name the panel in an object, as in { panel: "hd44780" }.');
  return new EmulatedScreen(app, options);
}
