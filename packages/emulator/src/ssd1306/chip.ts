import type { Glass, Panel, Random } from "#core";
import type { Board } from "../board.ts";
import { wrap, type ChipModel } from "../chip.ts";
import { command, type Command, type CommandTable } from "../command-decoder.ts";
import { Fade } from "../fade.ts";
import { PageChip, PageRegisters, PAGES, ROWS } from "../solomon/page-chip.ts";
import { FRAMES_PER_SECOND } from "../solomon/scroll.ts";
import { rangeCommand } from "../solomon/window.ts";
import type { Inspection } from "../types.ts";

const COLUMNS = 128;
const ADDRESSING = ["horizontal", "vertical", "page"] as const;
const SCROLL_FRAMES = [5, 64, 128, 256, 3, 4, 25, 2];

class State extends PageRegisters {
  override converterOn = false;
  addressing: (typeof ADDRESSING)[number] = "page";
  /** The lines that a diagonal scroll moves, and how far at each step. */
  scrollTop = 0;
  scrollLines = ROWS;
  linesPerStep = 0;
  zoom = false;
  readonly fade = new Fade();
}

class Ssd1306 extends PageChip<State> {
  constructor(board: Board, panel: Panel) {
    super(board, panel, COLUMNS, () => new State(COLUMNS, PAGES, ROWS));
  }

  protected commands(): CommandTable {
    const { board } = this;
    return {
      ...this.pageCommands(),
      ...this.scrollCommands(COLUMNS),
      0x20: command("addressing mode", "mode", ([mode]) => {
        this.state.addressing = ADDRESSING[mode & 3] ?? "page";
        board.demandRange("the addressing mode", mode & 3, 0, 2);
      }),
      0x21: rangeCommand(board, "column", () => this.state.window.columns),
      0x22: rangeCommand(board, "page", () => this.state.window.rows),
      0x23: command("fade", "mode$", ([setting]) => this.state.fade.set(setting, board.now)),
      0x26: this.scrollCommand("right", false),
      0x27: this.scrollCommand("left", false),
      0x29: this.scrollCommand("right", true),
      0x2a: this.scrollCommand("left", true),
      0x8d: command("charge pump", "$", ([flags]) => (this.state.converterOn = Boolean(flags & 4))),
      0xa3: command("vertical scroll area", "top lines", ([top, lines]) => {
        [this.state.scrollTop, this.state.scrollLines] = [top & 0x3f, lines & 0x7f];
      }),
      0xa8: this.multiplexCommand(16, ROWS),
      0xad: command("current reference", "$"),
      0xd6: command("zoom", "on", ([on]) => (this.state.zoom = Boolean(on & 1))),
    };
  }

  protected store(byte: number): void {
    const { window, addressing, column } = this.state;
    this.put(byte);
    if (addressing !== "page") window.advance(addressing === "vertical");
    else window.columns.at = window.columns.at === COLUMNS - 1 ? column : window.columns.at + 1;
  }

  protected override scramble(random: Random): void {
    super.scramble(random);
    this.state.addressing = ADDRESSING[random(3)];
    this.state.zoom = random(4) === 0;
    this.state.fade.set(random(64), this.board.now);
  }

  override phase(): number {
    return 2 * super.phase() + this.#fadedLight();
  }

  show(): Glass {
    const { startLine, scroll, scrollTop, scrollLines, linesPerStep, zoom, contrast } = this.state;
    const moved = scroll.steps(this.board.now) * linesPerStep;
    const rowOf = (scanned: number) => {
      const line = zoom ? scanned >> 1 : scanned;
      const moves = line >= scrollTop && line < scrollTop + scrollLines;
      return startLine + (moves ? scrollTop + wrap(line - scrollTop + moved, scrollLines) : line);
    };
    return { bitmap: this.scan(rowOf), brightness: ((contrast + 1) / 256) * this.#fadedLight() };
  }

  override inspect(): Inspection {
    const { pictures, registers } = super.inspect();
    return { pictures, registers: { ...registers, addressing: this.state.addressing } };
  }

  private scrollCommand(direction: "left" | "right", diagonal: boolean): Command {
    const labels = `_ first-page interval last-page ${diagonal ? "lines" : "_ _"}`;
    return command(`set up scroll ${direction}`, labels, ([, first, interval, last, lines]) => {
      // Segment 0 is at the right edge of the glass.
      const bytesPerStep = direction === "right" ? 1 : -1;
      const framesPerStep = SCROLL_FRAMES[interval & 7];
      this.state.linesPerStep = diagonal ? lines & 0x3f : 0;
      this.setUpScroll({ bytesPerStep, framesPerStep, rows: [first & 7, last & 7], columns: [0, COLUMNS - 1] });
    });
  }

  #fadedLight(): number {
    return this.state.fade.light(this.board.now, FRAMES_PER_SECOND);
  }
}

export const ssd1306: ChipModel = { powerUp: (board, panel) => new Ssd1306(board, panel) };
