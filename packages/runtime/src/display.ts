import type { ComponentChild } from "preact";
import type { Clock, Input, Key, KeyEvent, Panel, PlanOptions, Transport } from "#core";
import type { Resync } from "./frame-loop.ts";
import type { Rotation } from "./orientation.ts";

export interface DisplayOptions extends PlanOptions {
  readonly panel: Panel;
  readonly transport: Transport;
  readonly inputs?: readonly Input[];
  /** Graphic panels only. Default 0. */
  readonly rotation?: Rotation;
  /** Flips the picture left to right, before rotating it. Graphic panels only. */
  readonly mirror?: boolean;
  /** Milliseconds between refreshes that heal the effects of noise. Default 0: never. */
  readonly refreshEvery?: number;
  /** Closes the display on SIGINT and SIGTERM, blanking the panel or keeping its picture. Default: signals are left alone. */
  readonly onExit?: "blank" | "keep";
  /** Default: the system's. */
  readonly clock?: Clock;
  /** Receives what the app throws, which also shows on the panel. Default: `console.error`. */
  readonly onError?: (error: unknown) => void;
  /** Receives a lost bus, a shortage of glyph slots and the like. Default: `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

/** What one write to the panel cost. */
export interface FrameCost {
  readonly bytes: number;
  /** Estimated microseconds on the bus, waits included. */
  readonly busTime: number;
}

/** An app running on a panel. */
export interface Display {
  /** Shows an app, or updates the one that is showing. */
  render(app: ComponentChild): void;
  press(key: Key | KeyEvent): void;
  /** Settles when the glass shows every change made so far. */
  flush(): Promise<void>;
  /** Repairs a picture that noise has damaged. Default `refresh`. */
  resync(strength?: Resync): Promise<void>;
  /** Calls back after each write. Returns the function that stops it. */
  onFrame(listener: (cost: FrameCost) => void): () => void;
  /** Finishes writing, unmounts the app, blanks the panel unless told to keep its picture, and releases the devices. */
  close(options?: { keepPicture?: boolean }): Promise<void>;
}
