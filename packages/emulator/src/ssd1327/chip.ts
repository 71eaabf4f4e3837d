import type { Glass, Panel } from "#core";
import type { Board } from "../board.ts";
import { glassSize, type ChipModel } from "../chip.ts";
import { command, family, type Command, type CommandTable } from "../command-decoder.ts";
import { GrayChip, GrayRegisters } from "../solomon/gray-chip.ts";
import type { Inspection } from "../types.ts";

const COLUMNS = 64;
const ROWS = 128;
const SCROLL_FRAMES = [6, 32, 64, 256, 3, 4, 5, 2];

/** Its glass has the last segment at the left and the last output at the top, so upright is remap 51 or 53. */
class Ssd1327 extends GrayChip<GrayRegisters> {
  readonly #size: { width: number; height: number };

  constructor(board: Board, panel: Panel) {
    super(board, COLUMNS * ROWS, () => new GrayRegisters(COLUMNS, ROWS, ROWS));
    this.#size = glassSize(panel, "pixels", 2 * COLUMNS, ROWS);
  }

  protected commands(): CommandTable {
    return {
      ...this.grayCommands(["normal", "all on", "all off", "inverse"]),
      ...this.scrollCommands(COLUMNS),
      ...this.lockCommand(),
      0x26: this.scrollCommand("right"),
      0x27: this.scrollCommand("left"),
      0x81: command("contrast", "level", ([level]) => (this.state.contrast = level)),
      ...family(0x84, 0x86, "no operation", "_"),
      0xa0: command("remap", "flags$", ([flags]) => (this.state.remap = flags)),
      0xa8: this.multiplexCommand(16, ROWS),
      0xab: command("function selection A", "$"),
      0xb2: command("no operation"),
      0xb5: command("GPIO", "$"),
      0xb6: command("second pre-charge period", "clocks"),
      0xb8: this.grayTableCommand(15),
      0xb9: command("linear gray table", "", () => (this.state.grayTable = [])),
      0xbb: command("no operation"),
      0xbc: command("pre-charge voltage", "$"),
      0xd5: command("function selection B", "$"),
    };
  }

  show(): Glass {
    const rowOf = (line: number) => ROWS - 1 - this.outputOf(line);
    const bonding = { ...this.#size, leftSegment: 2 * COLUMNS - 1, segmentStep: -1, rowOf } as const;
    return { bitmap: this.scan(bonding, Boolean(this.state.remap & 1)), brightness: (this.state.contrast + 1) / 256 };
  }

  inspect(): Inspection {
    return this.inspectRam(true);
  }

  private scrollCommand(direction: "left" | "right"): Command {
    const labels = "_ first-row interval last-row first-column last-column _";
    return command(`set up scroll ${direction}`, labels, ([, top, interval, bottom, left, right]) => {
      this.setUpScroll({
        bytesPerStep: direction === "left" ? 1 : -1,
        framesPerStep: SCROLL_FRAMES[interval & 7],
        rows: [top & 0x7f, bottom & 0x7f],
        columns: [left & 0x3f, right & 0x3f],
      });
    });
  }
}

export const ssd1327: ChipModel = { powerUp: (board, panel) => new Ssd1327(board, panel) };
