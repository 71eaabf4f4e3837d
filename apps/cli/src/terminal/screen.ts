import { CapturedOutput } from "./captured-output.ts";
import { colorDepthOf } from "./colors.ts";
import { keysIn } from "./keys.ts";
import { layOut, type View } from "./layout.ts";

/** Switch to the alternate screen, hide the cursor, and cut long lines off. */
const ENTER = "\x1b[?1049h\x1b[?25l\x1b[?7l";
/** The screen is cleared first, or tmux spills the picture into the scrollback of a window that has grown. */
const LEAVE = "\x1b[0m\x1b[2J\x1b[?7h\x1b[?25h\x1b[?1049l";
/** Milliseconds between two redraws, which spares slow terminals. */
const REDRAW_GAP = 25;

/** Owns the whole terminal until it is closed or the process ends, whichever way that happens. */
export class Screen {
  readonly #write = process.stdout.write.bind(process.stdout);
  readonly #output: CapturedOutput;
  readonly #view: () => View;
  readonly #onKey: (name: string) => void;
  #shown: readonly string[] = [];
  #timer: NodeJS.Timeout | undefined;
  #drawnAt = -Infinity;
  #closed = false;

  constructor(view: () => View, onKey: (name: string) => void) {
    this.#view = view;
    this.#onKey = onKey;
    this.#output = new CapturedOutput(this.invalidate);
    process.on("exit", this.close).on("SIGCONT", this.#enter);
    process.stdout.on("resize", this.#clear);
    if (process.stdin.isTTY) process.stdin.on("data", this.#read).on("error", this.#hangUp);
    this.#enter();
  }

  /** Asks for a redraw soon. */
  readonly invalidate = (): void => {
    if (this.#closed) return;
    this.#timer ??= setTimeout(this.#draw, Math.max(0, this.#drawnAt + REDRAW_GAP - performance.now()));
  };

  /** Takes what was printed so far off the screen. */
  clearOutput(): void {
    this.#output.hide();
    this.invalidate();
  }

  readonly close = (): void => {
    if (this.#closed) return;
    this.#closed = true;
    clearTimeout(this.#timer);
    process.off("exit", this.close).off("SIGCONT", this.#enter);
    process.stdout.off("resize", this.#clear);
    if (process.stdin.isTTY) process.stdin.off("data", this.#read).pause();
    this.#leave();
    this.#output.release();
  };

  readonly #enter = (): void => {
    if (process.stdin.isTTY) process.stdin.setRawMode(true);
    this.#write(ENTER);
    this.#clear();
  };

  #leave(): void {
    this.#write(LEAVE);
    if (process.stdin.isTTY) process.stdin.setRawMode(false);
  }

  readonly #clear = (): void => {
    this.#shown = [];
    this.#write("\x1b[2J");
    this.invalidate();
  };

  readonly #hangUp = (): void => this.#onKey("q");

  readonly #read = (input: Buffer): void => {
    for (const name of keysIn(input.toString())) {
      if (name !== "suspend") this.#onKey(name);
      else if (process.platform !== "win32") {
        this.#leave();
        // Raw mode kept the terminal from stopping the job, so its whole process group is stopped from here.
        process.kill(0, "SIGTSTP");
      }
    }
  };

  readonly #draw = (): void => {
    this.#timer = undefined;
    const room = { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
    const lines = layOut(this.#view(), this.#output.latest(room.rows), room, colorDepthOf(process.stdout)).slice(
      0,
      room.rows,
    );
    let text = "";
    for (let row = 0; row < Math.max(lines.length, this.#shown.length); row++) {
      if (lines[row] !== this.#shown[row]) text += `\x1b[${row + 1}H\x1b[2K${lines[row] ?? ""}`;
    }
    this.#shown = lines;
    // The marks around the text ask the terminal to show it all at once.
    if (text) this.#write(`\x1b[?2026h${text}\x1b[?2026l`);
    this.#drawnAt = performance.now();
  };
}
