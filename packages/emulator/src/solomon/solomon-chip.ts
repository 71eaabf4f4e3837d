import type { Glass, Random } from "#core";
import type { Board } from "../board.ts";
import { damage, garbage, hex, type Chip, type Faults } from "../chip.ts";
import { command, CommandDecoder, type Command, type CommandTable } from "../command-decoder.ts";
import type { Inspection } from "../types.ts";
import { Scroll } from "./scroll.ts";
import { Window } from "./window.ts";

/** The registers that all of these OLED drivers have, as a reset leaves them. */
export class Registers {
  on = false;
  locked = false;
  contrast = 0x7f;
  startLine = 0;
  offset = 0;
  /** The multiplex ratio: how many lines are scanned. */
  lines: number;
  readonly window: Window;
  readonly scroll = new Scroll();

  constructor(columns: number, rows: number, lines: number) {
    this.window = new Window(columns, rows);
    this.lines = lines;
  }
}

const LOCK = 0xfd;

/** What the SSD13xx and SH1106 share: a command table, a window into RAM, and a scan with start line and offset. */
export abstract class SolomonChip<State extends Registers> implements Chip {
  protected readonly board: Board;
  protected readonly ram: Uint8Array;
  protected readonly decoder: CommandDecoder;
  protected state: State;
  readonly #afterReset: () => State;
  readonly #lines: number;

  constructor(board: Board, ramBytes: number, afterReset: () => State) {
    this.board = board;
    this.ram = garbage(ramBytes, board.random);
    this.#afterReset = afterReset;
    this.state = afterReset();
    this.#lines = this.state.lines;
    this.decoder = new CommandDecoder(board, {
      0xae: command("display off", "", () => (this.state.on = false)),
      0xaf: command("display on", "", () => (this.state.on = true)),
      ...this.commands(),
    });
  }

  /** Called once, before the subclass's own fields exist. */
  protected abstract commands(): CommandTable;
  /** Stores a byte of pixels and moves the pointer. */
  protected abstract store(byte: number): void;
  /** Gives random values to the registers that only this chip has. */
  protected abstract scramble(random: Random): void;
  abstract show(): Glass;
  abstract inspect(): Inspection;

  readonly faults: Faults = {
    ram: (random) => damage(this.ram, random),
    shift: (random) => (this.state.startLine = (this.state.startLine + 1 + random(31)) % this.#lines),
    "display-off": () => (this.state.on = false),
    modes: (random) => {
      const { state } = this;
      [state.contrast, state.offset, state.lines] = [random(128), random(this.#lines), this.#lines - random(48)];
      for (const range of [state.window.columns, state.window.rows]) range.set(random(range.size), range.size - 1);
      this.scramble(random);
    },
  };

  reset(): void {
    this.state = this.#afterReset();
    this.decoder.cancel();
  }

  write(isCommand: boolean, byte: number): void {
    if (this.ignoredByLock(isCommand, byte)) return;
    if (isCommand) return this.decoder.take(byte);
    this.writePixels(byte);
    const { waiting } = this.decoder;
    if (waiting) this.board.complain(`data ${hex(byte)} came while ${waiting} waited for a parameter, a command byte`);
  }

  unfinished(): string | undefined {
    return this.decoder.waiting;
  }

  phase(): number {
    return this.state.scroll.steps(this.board.now);
  }

  status(): number {
    return this.state.on ? 0 : 0x40;
  }

  protected writePixels(byte: number): void {
    this.board.listing?.data("write RAM", this.state.window.toString());
    this.store(byte);
    if (this.state.scroll.running) this.board.complain("RAM was written while the scroll was running");
  }

  protected ignoredByLock(isCommand: boolean, byte: number): boolean {
    if (!this.state.locked || this.decoder.waiting || (isCommand && byte === LOCK)) return false;
    this.board.listing?.amend("ignored", "the chip is locked");
    this.board.complain(`byte ${hex(byte)} came while the chip was locked`);
    return true;
  }

  protected lockCommand(): CommandTable {
    return { [LOCK]: command("command lock", "key$", ([key]) => (this.state.locked = Boolean(key & 4))) };
  }

  /** The command that sets a register counted in lines, of which the chip has `count`. */
  protected lineCommand(register: "startLine" | "offset", count: number): Command {
    const name = register === "offset" ? "display offset" : "start line";
    return command(name, "line", ([line]) => {
      this.state[register] = line % count;
      this.board.demandRange(`the ${name}`, line, 0, count - 1);
    });
  }

  protected multiplexCommand(fewest: number, most: number): Command {
    return command("multiplex ratio", "last-line", ([last]) => {
      this.state.lines = (last % most) + 1;
      this.board.demandRange("the multiplex ratio", last + 1, fewest, most);
    });
  }

  protected scrollCommands(rowBytes: number): CommandTable {
    return {
      0x2e: command("stop scroll", "", () => this.state.scroll.stop(this.ram, rowBytes, this.board.now)),
      0x2f: command("start scroll", "", () => this.state.scroll.start(this.board.now)),
    };
  }

  protected setUpScroll(setup: Scroll["setup"]): void {
    if (this.state.scroll.running) this.board.complain("the scroll was set up while it was running");
    else this.state.scroll.setup = setup;
  }

  protected registers(): Inspection["registers"] {
    const { on, contrast, startLine, offset, lines, window, scroll } = this.state;
    const [columns, rows] = [window.columns.toString(), window.rows.toString()];
    return { display: on, contrast, "start line": startLine, offset, lines, columns, rows, scrolling: scroll.running };
  }
}
