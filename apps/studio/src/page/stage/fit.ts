import { CELL_HEIGHT, CELL_WIDTH } from "#core";
import type { PanelFacts } from "../../protocol.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

type Shape = Pick<PanelFacts, "surface" | "rotation">;

/** The glass around the dots, in dots. */
export const MARGIN = 3;
/** What the style sheet adds to a glass (bezel, board and caption), the least width of a card, and the gap between two. */
const CARD = { width: 34, height: 66, narrowest: 250, gap: 18 };
/** Device pixels from dot to dot. Whole numbers keep the dots even, so there are few others. */
const PITCHES = [0.5, 0.75, 1, 1.5, ...Array.from({ length: 23 }, (_, index) => index + 2)];
/** In CSS pixels. */
const LARGEST_PITCH = 10;

/** A panel's glass in dots, with its margin. */
export function glassSize({ surface }: Shape): Size {
  const [width, height] =
    surface.kind === "pixels"
      ? [surface.width, surface.height]
      : [surface.columns * (CELL_WIDTH + 1) - 1, surface.rows * (CELL_HEIGHT + 1) - 1];
  return { width: width + 2 * MARGIN, height: height + 2 * MARGIN };
}

/** The same, turned so that up is up. */
export function mountedSize(panel: Shape): Size {
  const { width, height } = glassSize(panel);
  return panel.rotation % 180 ? { width: height, height: width } : { width, height };
}

/**
 * The pitch of each panel, in device pixels, at which their cards fill a room in wrapped rows.
 * The panel that looks smallest grows a step at a time until none can. If they cannot all be read, the room scrolls.
 */
export function fit(panels: readonly Shape[], room: Size, density: number): number[] {
  const sizes = panels.map(mountedSize);
  const card = (index: number, step: number): Size => ({
    width: Math.max(CARD.narrowest, (sizes[index].width * PITCHES[step]) / density + CARD.width),
    height: (sizes[index].height * PITCHES[step]) / density + CARD.height,
  });
  // A real panel with few dots has larger ones.
  const looks = (index: number, step: number) =>
    (PITCHES[step] * sizes[index].width ** 0.6) / (panels[index].surface.kind === "cells" ? 1.3 : 1);
  const steps = panels.map(() => 0);
  const grow = (mayHave: (index: number, pitch: number) => boolean) => {
    for (const growing = new Set(panels.keys()); growing.size > 0;) {
      const [index] = [...growing].sort((a, b) => looks(a, steps[a]) - looks(b, steps[b]));
      const pitch = (PITCHES[++steps[index]] ?? Infinity) / density;
      if (pitch <= LARGEST_PITCH && card(index, steps[index]).width <= room.width && mayHave(index, pitch)) continue;
      steps[index]--;
      growing.delete(index);
    }
  };
  const height = () =>
    heightOf(
      steps.map((step, index) => card(index, step)),
      room.width,
    );
  grow((index, pitch) => pitch <= (panels[index].surface.kind === "cells" ? 2 : 1));
  const limit = Math.max(room.height, height());
  grow(() => height() <= limit);
  return steps.map((step) => PITCHES[step]);
}

function heightOf(cards: readonly Size[], width: number): number {
  let [above, rowWidth, rowHeight] = [0, 0, 0];
  for (const card of cards) {
    if (rowWidth > 0 && rowWidth + card.width > width)
      [above, rowWidth, rowHeight] = [above + rowHeight + CARD.gap, 0, 0];
    [rowWidth, rowHeight] = [rowWidth + card.width + CARD.gap, Math.max(rowHeight, card.height)];
  }
  return above + rowHeight;
}
