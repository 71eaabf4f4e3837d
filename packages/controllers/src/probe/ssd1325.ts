import { CommandWriter, overlaps, type Rect } from "#core";
import type { Block, Copy } from "../solomon/plan.ts";
import { BlockWriter, COLUMNS, moved, RAM_ROWS, VISIBLE_ROWS } from "../ssd1325/blocks.ts";
import { DARK, diamonds, halves, type Figure } from "./figure.ts";
import { drawPlainly, type ProbeGuide, type Trials } from "./trial.ts";

/** Blocks count in columns of two pixels. */
const HALF = COLUMNS / 2;
const LEFT: Rect = { x: 0, y: 0, width: HALF, height: VISIBLE_ROWS };
const WHOLE = diamonds(2 * HALF, VISIBLE_ROWS, 4);

interface Recipe {
  readonly about: string;
  /** The left half, and the right once the blocks are done. */
  readonly figure: Figure;
  /** The right half before them. */
  readonly before: Figure;
  readonly blocks: readonly Block[];
}

function copy(source: Rect, dx: number, dy: number, invert = false): Copy {
  return { source, rect: moved(source, dx, dy), invert };
}

/** The smallest legal blocks come straight after a large one, which must be over by then. */
function apart(): Recipe {
  const small = Array.from({ length: HALF / 2 }, (_, index) => ({ x: 2 * index, y: 0, width: 2, height: 2 }));
  const large = { ...LEFT, y: 2, height: VISIBLE_ROWS - 2 };
  const blocks = [large, ...small].map((source) => copy(source, HALF, 0));
  return { about: "large and small copies", figure: WHOLE, before: DARK, blocks };
}

/** Each of eight marks starts off centre, and is pushed into place together with the dark around it. */
function overlapping(): Recipe {
  const [side, margin] = [20, 4];
  const mark = diamonds(side - 2 * margin, side - 2 * margin, 4, 6);
  const marks = (offset: number): Figure => {
    return (x, y) => {
      const [dx, dy] = [Math.floor(x / side) - 1, Math.floor(y / side) - 1];
      return dx > 1 || dy > 1 ? 0 : mark((x % side) - margin + 2 * offset * dx, (y % side) - margin + offset * dy);
    };
  };
  const blocks: Copy[] = [];
  for (const dy of [-1, 0, 1]) {
    for (const dx of [-1, 0, 1]) {
      const [x, y] = [HALF + (side / 2) * (dx + 1) + Number(dx < 0), side * (dy + 1) + Number(dy < 0)];
      if (dx || dy) blocks.push(copy({ x, y, width: side / 2 - Math.abs(dx), height: side - Math.abs(dy) }, dx, dy));
    }
  }
  return { about: "copies onto themselves, in eight directions", figure: marks(0), before: marks(1), blocks };
}

/** The planner leaves the inverting mode on for a fill, so one fill is part of this. */
function inverting(): Recipe {
  const height = VISIBLE_ROWS / 2;
  const top = { x: HALF, y: 0, width: HALF, height };
  const dot = { x: 3, y: 6, width: 4, height: 8 };
  const upper = diamonds(2 * HALF, height, 4);
  const isDot = (x: number, y: number) => overlaps(dot, { x: x >> 1, y, width: 1, height: 1 });
  return {
    about: "an inverting copy, and one in place",
    figure: (x, y) => (isDot(x, y) ? 15 : upper(x, y % height)),
    before: (x, y) => (y < height ? 15 - upper(x, y) : 0),
    blocks: [copy(top, 0, height, true), copy(top, 0, 0, true), { rect: moved(dot, HALF, 0), byte: 0xff }],
  };
}

function throughHiddenRows(): Recipe {
  const height = RAM_ROWS - VISIBLE_ROWS;
  const blocks: Copy[] = [];
  for (let y = 0, x = 0; y < VISIBLE_ROWS; y += height, x = HALF - x) {
    const save = copy({ ...LEFT, y, height }, x, VISIBLE_ROWS - y);
    blocks.push(save, copy(save.rect, HALF - x, y - VISIBLE_ROWS));
  }
  return { about: "copies into the hidden rows and back", figure: WHOLE, before: DARK, blocks };
}

function trialsOf(...recipes: (() => Recipe)[]): Trials {
  return (setup, controller) =>
    recipes.map((recipe) => {
      const { about, figure, before, blocks } = recipe();
      const picture = (right: Figure) => halves(2 * COLUMNS, VISIBLE_ROWS, 4, figure, right);
      const [out, writer] = [new CommandWriter(), new BlockWriter(setup)];
      for (const block of blocks) writer.write(out, block, 0);
      const commands = [...drawPlainly(setup, controller, picture(before)), ...out.finish()];
      return { about, frame: picture(figure), commands };
    });
}

export const ssd1325Guide: ProbeGuide = {
  trials: {
    copy: trialsOf(apart, overlapping),
    "invert-copy": trialsOf(inverting),
    "glyph-cache": trialsOf(throughHiddenRows),
  },
};
