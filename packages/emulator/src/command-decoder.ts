import type { Board } from "./board.ts";
import { hex } from "./chip.ts";

export interface Command {
  readonly name: string;
  /** A label for each parameter byte. A label that ends in `$` is listed in hex. */
  readonly parameters: readonly string[];
  readonly run?: (parameters: readonly number[]) => unknown;
  /** For a family of opcodes: the one parameter is the distance from this first opcode, and no byte follows. */
  readonly base?: number;
}

export type CommandTable = Readonly<Partial<Record<number, Command>>>;

/** A command whose parameter labels are separated by spaces. Without `run` it changes nothing that shows. */
export function command(name: string, labels = "", run?: Command["run"]): Command {
  return { name, parameters: labels ? labels.split(" ") : [], run };
}

/** The opcodes `first..last`, which carry their argument in their low bits. */
export function family(first: number, last: number, name: string, label: string, run?: Command["run"]): CommandTable {
  const member = { ...command(name, label, run), base: first };
  return Object.fromEntries(Array.from({ length: last - first + 1 }, (_, index) => [first + index, member]));
}

/** Values with their labels, such as `first=0 last=63`. A label of `_` is left out, and `$` alone gives bare hex. */
export function labelled(labels: readonly string[], values: readonly number[]): string {
  const word = (label: string, value: number) => {
    if (!label.endsWith("$")) return `${label}=${value}`;
    const digits = hex(value, value > 0xff ? 4 : 2);
    return label === "$" ? digits : `${label.slice(0, -1)}=0x${digits}`;
  };
  return values.flatMap((value, index) => (labels[index] === "_" ? [] : word(labels[index], value))).join(" ");
}

/** Collects an opcode and its fixed number of parameters, then runs it. */
export class CommandDecoder {
  readonly #board: Board;
  readonly #table: CommandTable;
  #open: Command | undefined;
  #parameters: number[] = [];

  constructor(board: Board, table: CommandTable) {
    this.#board = board;
    this.#table = table;
  }

  /** The name of the command that still waits for parameters. */
  get waiting(): string | undefined {
    return this.#open && `"${this.#open.name}"`;
  }

  /** Forgets a half-sent command. */
  cancel(): void {
    this.#open = undefined;
  }

  /** Takes an opcode, or the next parameter if one is due. */
  take(byte: number): void {
    if (this.#open) this.#parameters.push(byte);
    else {
      this.#open = this.#table[byte];
      this.#parameters = this.#open?.base === undefined ? [] : [byte - this.#open.base];
    }
    const open = this.#open;
    if (!open) return unknownCommand(this.#board, byte);
    if (this.#parameters.length < open.parameters.length) return;
    this.#open = undefined;
    this.#board.listing?.command(open.name, labelled(open.parameters, this.#parameters));
    open.run?.(this.#parameters);
  }
}

export function unknownCommand(board: Board, byte: number, circumstances = ""): void {
  board.listing?.command("unknown command", hex(byte));
  board.complain(`unknown command ${hex(byte)}${circumstances}`);
}

export function strayData(board: Board, byte: number, circumstances: string): void {
  board.listing?.amend("stray data", "");
  board.complain(`data ${hex(byte)} came ${circumstances}`);
}
