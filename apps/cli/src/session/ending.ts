import { setTimeout as wait } from "node:timers/promises";

const SIGNALS = { SIGINT: 130, SIGTERM: 0, SIGHUP: 0 };
/** Milliseconds that a hanging bus may hold up the end. */
const GRACE = 5000;

/** Says when a command should stop: on a signal, or when asked to. Until then it keeps the process alive. */
export class Ending {
  readonly #controller = new AbortController();
  readonly reached: Promise<void>;
  #grace: NodeJS.Timeout | undefined;

  constructor() {
    this.reached = new Promise((resolve) => this.signal.addEventListener("abort", () => resolve()));
    setInterval(() => {}, 2 ** 30);
    for (const [name, code] of Object.entries(SIGNALS)) {
      process.on(name, () => {
        process.exitCode ??= code;
        this.end();
      });
    }
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  readonly end = (): void => {
    if (this.signal.aborted) return;
    this.#controller.abort();
    this.#grace = setTimeout(() => process.exit(1), GRACE);
  };

  /** The panel is closed, so what remains may take its time. */
  settled(): void {
    clearTimeout(this.#grace);
  }

  /** Waits, but not past the end. */
  sleep(milliseconds: number): Promise<void> {
    return wait(Math.max(0, milliseconds), undefined, { signal: this.signal }).catch(() => {});
  }
}

/** Ends the process once its output has drained. A user's app or config may hold timers and sockets open. */
export async function exit(): Promise<never> {
  for (const stream of [process.stdout, process.stderr]) await new Promise((resolve) => stream.write("", resolve));
  process.exit();
}
