import { overlaps, type CommandWriter, type Rect } from "#core";
import type { Plane } from "#diff/compare";
import type { Mask } from "#diff/mask";
import type { Cover } from "#diff/windows";

/** RAM as seen from one start line: row 0 is the top of the glass, and the hidden rows follow the visible ones. */
export interface View {
  /** How many rows the picture moves up. 0 keeps the start line. */
  scroll: number;
  startLine: number;
  /** A working copy, which block operations change as they are planned. */
  readonly ram: Plane;
  /** The visible cells that windows must still write. */
  readonly dirty: Mask;
  /** Rows at which RAM wraps or the rows that scroll in begin or end, in order. Nothing is sent across them. */
  cuts: number[];
}

/** Something that the chip draws by itself. */
export type Block = Fill | Copy;

export interface Fill {
  readonly rect: Rect;
  readonly byte: number;
  readonly source?: undefined;
}

export interface Copy {
  readonly rect: Rect;
  readonly source: Rect;
  readonly invert: boolean;
}

/** Blocks, then windows, then more blocks. */
export interface Plan {
  readonly view: View;
  readonly before: Block[];
  readonly windows: Rect[];
  readonly after: Block[];
  readonly cost: number;
}

/** A chip's drawing commands. */
export interface Accelerator {
  /** Plans a frame with blocks where they pay, leaving in `view.dirty` what the windows must write. */
  plan(view: View, wanted: Plane, cover: (view: View) => Cover): Plan;
  /** Called with the plan that won, and RAM as it was before. It may add blocks that fill hidden rows. */
  adopt(plan: Plan, old: Plane, wanted: Plane): void;
  write(out: CommandWriter, block: Block, startLine: number): void;
  /** Stops relying on the chip's drawing modes. */
  forget(): void;
}

/** The parts of a rectangle between the cuts, from the top. */
export function cutRows(rect: Rect, cuts: readonly number[]): Rect[] {
  const { x, width } = rect;
  const bottom = rect.y + rect.height;
  const parts: Rect[] = [];
  let y = rect.y;
  for (const cut of cuts) {
    if (cut <= y || cut >= bottom) continue;
    parts.push({ x, y, width, height: cut - y });
    y = cut;
  }
  parts.push({ x, y, width, height: bottom - y });
  return parts;
}

/** Takes out of a plan what can be drawn while it is still hidden, without changing the result. */
export function takeUnseen(plan: Plan, isHidden: (rect: Rect) => boolean): { blocks: Block[]; windows: Rect[] } {
  const staying: Block[] = [];
  const mayLead = (rect: Rect, source?: Rect) =>
    isHidden(rect) &&
    !staying.some(
      (block) =>
        overlaps(block.rect, rect) ||
        (block.source && overlaps(block.source, rect)) ||
        (source && overlaps(block.rect, source)),
    );
  const blocks: Block[] = [];
  for (const block of plan.before) (mayLead(block.rect, block.source) ? blocks : staying).push(block);
  plan.before.splice(0, Infinity, ...staying);
  const windows = plan.windows.filter((window) => mayLead(window));
  plan.windows.splice(0, Infinity, ...plan.windows.filter((window) => !windows.includes(window)));
  return { blocks, windows };
}
