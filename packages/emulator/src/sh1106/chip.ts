import type { Glass, Panel } from "#core";
import type { Board } from "../board.ts";
import type { ChipModel } from "../chip.ts";
import { command, family, type CommandTable } from "../command-decoder.ts";
import { PageChip, PageRegisters, PAGES, ROWS } from "../solomon/page-chip.ts";

const COLUMNS = 132;

class State extends PageRegisters {
  override contrast = 0x80;
  /** Where a read-modify-write began. */
  savedColumn: number | undefined;
}

class Sh1106 extends PageChip<State> {
  constructor(board: Board, panel: Panel) {
    super(board, panel, COLUMNS, () => new State(COLUMNS, PAGES, ROWS));
  }

  protected commands(): CommandTable {
    return {
      ...this.pageCommands(),
      ...family(0x30, 0x33, "pump voltage", "level"),
      0xa8: this.multiplexCommand(1, ROWS),
      0xad: command("converter", "$", ([flags]) => (this.state.converterOn = Boolean(flags & 1))),
      ...family(0xc0, 0xcf, "scan direction", "flags$", ([flags]) => (this.state.mirrorRows = flags >= 8)),
      0xda: command("common pins", "flags$", ([flags]) => (this.state.commonPins = flags & 0x1f)),
      0xe0: command("read-modify-write", "", () => (this.state.savedColumn = this.state.column)),
      0xee: command("end read-modify-write", "", () => {
        const { state } = this;
        state.window.columns.at = state.column = state.savedColumn ?? state.column;
        state.savedColumn = undefined;
      }),
    };
  }

  /** There is one column register, which stops past the end of a page. */
  protected store(byte: number): void {
    const { columns } = this.state.window;
    this.put(byte);
    if (columns.at < COLUMNS) this.state.column = ++columns.at;
  }

  show(): Glass {
    const { startLine, contrast } = this.state;
    return { bitmap: this.scan((line) => startLine + line), brightness: (contrast + 1) / 256 };
  }
}

export const sh1106: ChipModel = { powerUp: (board, panel) => new Sh1106(board, panel) };
