import type { Board } from "../board.ts";
import { command, type Command } from "../command-decoder.ts";

/** One axis of a write window, with its pointer. Both ends are included. */
class Range {
  first = 0;
  last: number;
  at = 0;
  readonly size: number;

  constructor(size: number) {
    this.size = size;
    this.last = size - 1;
  }

  /** Moves the pointer on, and says whether it returned to the start. */
  advance(): boolean {
    const wraps = this.at === this.last || this.at === this.size - 1;
    this.at = wraps ? this.first : this.at + 1;
    return wraps;
  }

  set(first: number, last: number): void {
    this.at = this.first = first % this.size;
    this.last = last % this.size;
  }

  toString(): string {
    return `${this.first}-${this.last}, at ${this.at}`;
  }
}

/** The part of RAM that data goes to. */
export class Window {
  readonly columns: Range;
  readonly rows: Range;

  constructor(columns: number, rows: number) {
    this.columns = new Range(columns);
    this.rows = new Range(rows);
  }

  advance(vertical: boolean): void {
    if (vertical) {
      if (this.rows.advance()) this.columns.advance();
    } else if (this.columns.advance()) this.rows.advance();
  }

  toString(): string {
    return `column ${this.columns.at} row ${this.rows.at}`;
  }
}

/** The command that sets one axis of the window. */
export function rangeCommand(board: Board, unit: string, range: () => Range): Command {
  return command(`${unit} window`, "first last", ([first, last]) => {
    const { size } = range();
    range().set(first, last);
    if (first > last || last >= size) {
      board.complain(`the ${unit} window ${first} to ${last} must run upwards within 0 to ${size - 1}`);
    }
  });
}
