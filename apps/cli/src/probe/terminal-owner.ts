import { createInterface } from "node:readline";
import { DotwireError, printable, type Frame, type PanelLook } from "#core";
import type { Ending } from "../session/ending.ts";
import { colorDepthOf } from "../terminal/colors.ts";
import { drawGlass } from "../terminal/picture.ts";
import type { Owner, Question } from "./owner.ts";

const MILLISECONDS = { step: 80, rest: 1000 };
/** Lines of the terminal that a picture leaves for the words around it. */
const TEXT_ROWS = 7;

/** Asks on standard output and reads lines from standard input, which may be a pipe. */
export class TerminalOwner implements Owner {
  readonly #lines = createInterface({ input: process.stdin, terminal: false })[Symbol.asyncIterator]();
  readonly #look: PanelLook;
  readonly #ending: Ending;

  constructor(look: PanelLook, ending: Ending) {
    this.#look = look;
    this.#ending = ending;
  }

  tell(message: string): void {
    const width = process.stdout.columns || 80;
    const wrapped = printable(message).replace(new RegExp(`(?=.{${width + 1}})(.{1,${width}}) `, "g"), "$1\n");
    console.log(`\n${wrapped}`);
  }

  async ask({ text, picture, choices }: Question): Promise<number | "again"> {
    if (picture) console.log(`\n${this.#draw(picture).join("\n")}`);
    this.tell([text, ...(choices ?? []).map((choice, index) => `  ${index + 1}  ${choice}`)].join("\n"));
    const words = choices
      ? choices.map((choice, index) => [String(index + 1), choice])
      : [
          ["y", "yes"],
          ["n", "no"],
        ];
    for (;;) {
      process.stdout.write(`${choices ? `1 to ${choices.length}` : "y or n"}, r to redraw, q to quit: `);
      const line = await Promise.race([this.#lines.next(), this.#ending.reached]);
      const word = !line || line.done ? undefined : line.value.trim().toLowerCase();
      if (word === undefined || !process.stdin.isTTY) console.log(printable(word ?? "").slice(0, 60));
      if (word === undefined || word === "q" || word === "quit") throw stopped();
      if (word === "r" || word === "redraw") return "again";
      const index = words.findIndex((spellings) => spellings.includes(word));
      if (index >= 0) return index;
    }
  }

  async watch(moment: "step" | "rest"): Promise<void> {
    await this.#ending.sleep(MILLISECONDS[moment]);
    if (this.#ending.signal.aborted) throw stopped();
  }

  #draw(frame: Frame): readonly string[] {
    if (frame.kind === "cells") {
      const rule = "─".repeat(frame.grid.columns);
      return [`┌${rule}┐`, ...frame.grid.lines().map((line) => `│${line}│`), `└${rule}┘`];
    }
    const { stdout } = process;
    const columns = Math.min(stdout.columns || 80, frame.bitmap.width + 4);
    const room = { columns, rows: Math.max(8, (stdout.rows || 24) - TEXT_ROWS) };
    return drawGlass({ bitmap: frame.bitmap, brightness: 1 }, this.#look, room, colorDepthOf(stdout)).lines;
  }
}

function stopped(): DotwireError {
  return new DotwireError("Stopped before the last question, so nothing was saved.");
}
