import { messageOf, type Backend, type Clock, type Commands, type Controls, type Frame, type Transport } from "#core";

/** `refresh` sends everything again with no visible clear; `restart` also initialises the chip, and may blink. */
export type Resync = "refresh" | "restart";

/** Milliseconds between tries on a bus that has failed. */
const RETRY_DELAY = 500;

export interface LoopParts {
  readonly backend: Backend;
  readonly transport: Transport;
  readonly clock: Clock;
  /** The next frame, or nothing if the last one still holds. */
  readonly paint: () => Frame | undefined;
  readonly controls: () => Controls;
  readonly onWritten: (commands: Commands, frame: Frame) => void;
  readonly warn: (message: string) => void;
}

/**
 * Moves frames to the bus, one write at a time. Nothing is queued: a frame is painted only when the bus is free,
 * so it holds every change made meanwhile. With a synchronous transport the whole loop is synchronous.
 */
export class FrameLoop {
  /** The newest frame handed to the backend. */
  frame: Frame | undefined;
  /** Why the panel cannot be reached, for as long as it cannot. */
  fault: Error | undefined;
  readonly #parts: LoopParts;
  #resync: Resync | undefined = "restart";
  #backlight: number | undefined;
  #isScheduled = false;
  #isBusy = false;
  #isStopped = false;
  #cancelRetry: (() => void) | undefined;
  #onLoss: (() => void) | undefined;
  #waiters: (() => void)[] = [];

  constructor(parts: LoopParts) {
    this.#parts = parts;
    parts.transport.onLost?.((error) => this.#lose(error));
  }

  /** Runs once the current task is over, so that its changes make one frame. */
  schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      this.run();
    });
  }

  resync(strength: Resync): void {
    if (this.#resync !== "restart") this.#resync = strength;
  }

  /** Settles when the glass shows everything changed before this call. A lost bus delays that until it returns. */
  flush(): Promise<void> {
    return new Promise((resolve) => {
      this.#waiters.push(resolve);
      this.run();
    });
  }

  run(): void {
    if (this.#isStopped && !this.#isBusy) this.#release(this.#waiters.length);
    if (this.#isStopped || this.#isBusy || this.#cancelRetry) return;
    this.#isBusy = true;
    // Those who start waiting during this write are waiting for the next.
    const served = this.#waiters.length;
    const finish = () => {
      this.#isBusy = false;
      if (this.#cancelRetry) return;
      if (this.fault) this.#parts.warn("The bus is back, and the panel has been repainted.");
      this.fault = undefined;
      this.#release(served);
    };
    const fail = (error: unknown) => {
      this.#isBusy = false;
      this.#lose(error);
    };
    try {
      const writing = this.#send();
      if (writing) void writing.then(finish, fail).then(() => this.run());
      else finish();
    } catch (error) {
      fail(error);
    }
  }

  /** Shows the last state and sends no more. Returns whether the bus still works. */
  async stop(): Promise<boolean> {
    await new Promise<void>((resolve) => {
      this.#onLoss = resolve;
      if (this.fault) resolve();
      else void this.flush().then(resolve);
    });
    this.#isStopped = true;
    this.#cancelRetry?.();
    await this.flush();
    return !this.fault;
  }

  #send(): Promise<void> | void {
    const { backend, transport, paint, onWritten } = this.#parts;
    const painted = paint();
    const frame = (this.frame = painted ?? this.frame);
    if (!frame) return undefined;
    const controls = this.#parts.controls();
    const resync = this.#resync;
    this.#resync = undefined;
    const commands = [
      ...(resync === "restart" ? backend.start() : resync ? backend.refresh() : []),
      // Blanking goes first and lighting last, so that neither shows a picture in the making.
      ...(controls.power === false ? backend.control(controls) : []),
      ...(painted || resync ? backend.draw(frame) : []),
      ...backend.control(controls),
    ];
    const light = () => this.#light(controls.power === false ? 0 : (controls.backlight ?? 1), resync !== undefined);
    if (commands.length === 0) return light();
    const written = () => {
      transport.endFrame?.();
      onWritten(commands, frame);
      return light();
    };
    const writing = transport.write(commands);
    return writing instanceof Promise ? writing.then(written) : written();
  }

  #light(level: number, force: boolean): Promise<void> | void {
    if (level === this.#backlight && !force) return undefined;
    this.#backlight = level;
    const lighting = this.#parts.transport.backlight?.(level);
    return lighting instanceof Promise ? lighting : undefined;
  }

  /** The chip may have lost power or half a command, so only a restart is safe. */
  #lose(error: unknown): void {
    if (!this.fault) this.#parts.warn(`The panel cannot be reached: ${messageOf(error)} (trying again until it can)`);
    this.fault = error instanceof Error ? error : new Error(String(error));
    this.#resync = "restart";
    this.#onLoss?.();
    if (this.#isStopped) return;
    this.#cancelRetry ??= this.#parts.clock.after(RETRY_DELAY, () => {
      this.#cancelRetry = undefined;
      this.run();
    });
  }

  #release(count: number): void {
    for (const resolve of this.#waiters.splice(0, count)) resolve();
  }
}
