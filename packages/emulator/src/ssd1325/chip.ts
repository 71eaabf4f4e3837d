import type { Glass, Panel, Random } from "#core";
import type { Board } from "../board.ts";
import { glassSize, type ChipModel } from "../chip.ts";
import { command, family, type CommandTable } from "../command-decoder.ts";
import { GrayChip, GrayRegisters } from "../solomon/gray-chip.ts";
import type { Inspection } from "../types.ts";
import { COLUMNS, copyBlock, drawRectangle, ROWS, WRAP } from "./accelerator.ts";

/** The output that the top row of the NHD-2.7-12864's glass is bonded to; the rows below count down. */
const TOP_OUTPUT = 75;
const SCROLL_FRAMES = [12, 64, 128, 256];

class State extends GrayRegisters {
  override contrast = 0x40;
  /** 0 to 2: a quarter, half or all of the current. */
  currentRange = 0;
  drawOptions = 0x01;
}

class Ssd1325 extends GrayChip<State> {
  readonly #size: { width: number; height: number };

  constructor(board: Board, panel: Panel) {
    super(board, COLUMNS * ROWS, () => new State(COLUMNS, ROWS, ROWS));
    this.#size = glassSize(panel, "pixels", 2 * COLUMNS, ROWS);
  }

  protected commands(): CommandTable {
    const { board, ram } = this;
    const corners = "left top right bottom";
    return {
      ...this.grayCommands(["normal", "all on", "all off", "inverse"]),
      ...this.scrollCommands(COLUMNS),
      0x23: command("draw options", "flags$", ([flags]) => (this.state.drawOptions = flags)),
      0x24: command("rectangle", `${corners} pattern$`, (all) => drawRectangle(board, ram, this.state, all)),
      0x25: command("copy", `${corners} to-column to-row`, (all) => copyBlock(board, ram, this.state, all)),
      0x26: command("set up scroll", "step rows interval", ([step, rows, interval]) => {
        const framesPerStep = SCROLL_FRAMES[interval & 3];
        this.setUpScroll({ bytesPerStep: step, framesPerStep, rows: [0, rows - 1], columns: [0, COLUMNS - 1] });
        if (!(this.state.drawOptions & WRAP)) board.complain("a scroll needs the wrap bit of command 23 set first");
      }),
      0x81: command("contrast", "level", ([level]) => (this.state.contrast = level & 0x7f)),
      ...family(0x84, 0x86, "current range", "range", ([range]) => (this.state.currentRange = range)),
      0xa0: command("remap", "flags$", ([flags]) => (this.state.remap = flags)),
      0xa8: this.multiplexCommand(16, ROWS),
      0xad: command("master configuration", "$"),
      0xb0: command("pre-charge compensation", "$"),
      0xb2: command("row period", "clocks"),
      0xb4: command("pre-charge compensation level", "$"),
      0xb8: this.grayTableCommand(8),
      0xbc: command("pre-charge voltage", "$"),
      0xbf: command("segment low voltage", "$"),
      0xcf: command("converter bias", "$"),
      0xe3: command("no operation"),
    };
  }

  protected override scramble(random: Random): void {
    super.scramble(random);
    this.state.currentRange = random(3);
    this.state.drawOptions = random(32) & 0x13;
  }

  show(): Glass {
    const { contrast, currentRange, remap } = this.state;
    const top = Math.max(TOP_OUTPUT, this.#size.height - 1);
    const rowOf = (line: number) => top - this.outputOf(line);
    return {
      bitmap: this.scan({ ...this.#size, leftSegment: 0, segmentStep: 1, rowOf }, Boolean(remap & 1)),
      brightness: (contrast + 1) / 128 / 2 ** (2 - currentRange),
    };
  }

  inspect(): Inspection {
    return this.inspectRam(false);
  }
}

export const ssd1325: ChipModel = {
  breakable: ["copy", "overlapping-copy", "invert-copy", "glyph-cache"],
  powerUp: (board, panel) => new Ssd1325(board, panel),
};
