import { Bitmap, BLANK_CELL, CELL_HEIGHT, CELL_WIDTH, intersect, type Cell, type CellGrid, type Rect } from "#core";
import { cellFromFonts, graphemes } from "#fonts";
import { cell as cellFont } from "#fonts/builtin";
import type { CanvasStyle, ImageStyle, PictureProps } from "../props.ts";
import type { Shape } from "./drawing.ts";
import type { Ink } from "./ink.ts";
import type { Painter, TextRun } from "./paint-tree.ts";
import { pictureCell } from "./picture-cell.ts";
import { PixelPainter } from "./pixel-painter.ts";

/** Paints into character cells. Cells have no shades and no negative, so a background only hides what is behind. */
export class CellPainter implements Painter {
  readonly grid: CellGrid;
  clip: Rect;
  /** Underlined cells by index. The chip has one cursor, which goes to the last. */
  readonly #underlined = new Set<number>();

  constructor(grid: CellGrid) {
    this.grid = grid;
    this.clip = { x: 0, y: 0, width: grid.columns, height: grid.rows };
  }

  /** A copy of what has been painted. */
  snapshot(): CellGrid {
    const grid = this.grid.clone();
    const at = Math.max(-1, ...this.#underlined);
    if (at >= 0) grid.cursor = { column: at % grid.columns, row: Math.floor(at / grid.columns) };
    return grid;
  }

  background(rect: Rect): void {
    const { x, y, width, height } = intersect(rect, this.clip);
    for (let row = y; row < y + height; row++)
      for (let column = x; column < x + width; column++) this.#set(column, row, BLANK_CELL);
  }

  border(): void {}

  text({ line, x, baseline, cursor, priority }: TextRun, ink: Ink): void {
    const { clip } = this;
    const row = baseline - 1;
    if (row < clip.y || row >= clip.y + clip.height) return;
    for (let i = Math.max(0, clip.x - x); i < Math.min(line.glyphs.length, clip.x + clip.width - x); i++) {
      const letter = cellFromFonts(line.glyphs[i].char, [ink.font, cellFont]);
      this.#set(x + i, row, priority === undefined ? letter : { ...letter, priority });
      if (i === cursor) this.#underlined.add(row * this.grid.columns + x + i);
    }
  }

  image(rect: Rect, style: ImageStyle, ink: Ink): void {
    this.#picture(rect, style, ink, (dots, at, plain) => dots.image(at, style, plain));
  }

  canvas(rect: Rect, shapes: readonly Shape[], style: CanvasStyle, ink: Ink): void {
    this.#picture(rect, style, ink, (dots, at, plain) => dots.canvas(at, shapes, style, plain));
  }

  /** Draws the visible part in dots, then cuts it into cells. Empty cells stay clear. */
  #picture(
    rect: Rect,
    { alt = "", priority }: PictureProps,
    ink: Ink,
    draw: (dots: PixelPainter, at: Rect, ink: Ink) => void,
  ): void {
    const { clip } = this;
    const dots = new Bitmap(clip.width * CELL_WIDTH, clip.height * CELL_HEIGHT, 1);
    const at = {
      x: (rect.x - clip.x) * CELL_WIDTH,
      y: (rect.y - clip.y) * CELL_HEIGHT,
      width: rect.width * CELL_WIDTH,
      height: rect.height * CELL_HEIGHT,
    };
    draw(new PixelPainter(dots), at, { font: ink.font, color: 1, background: 0, isInverted: false });
    const alts = graphemes(alt);
    for (let row = 0; row < clip.height; row++) {
      for (let column = 0; column < clip.width; column++) {
        const rows = cellRows(dots, column, row);
        const index = (clip.y + row - rect.y) * rect.width + clip.x + column - rect.x;
        if (rows.some(Boolean)) this.#set(clip.x + column, clip.y + row, pictureCell(rows, alts[index], priority));
      }
    }
  }

  #set(column: number, row: number, cell: Cell): void {
    this.grid.set(column, row, cell);
    this.#underlined.delete(row * this.grid.columns + column);
  }
}

function cellRows(dots: Bitmap, column: number, row: number): number[] {
  return Array.from({ length: CELL_HEIGHT }, (_, y) => {
    let bits = 0;
    for (let x = 0; x < CELL_WIDTH; x++) bits = (bits << 1) | dots.get(column * CELL_WIDTH + x, row * CELL_HEIGHT + y);
    return bits;
  });
}
