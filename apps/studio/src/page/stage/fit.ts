import { dotsOfCells } from "#core";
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
  const { width, height } = surface.kind === "pixels" ? surface : dotsOfCells(surface.columns, surface.rows);
  return { width: width + 2 * MARGIN, height: height + 2 * MARGIN };
}

/** The same, turned so that up is up. */
export function mountedSize(panel: Shape): Size {
  const { width, height } = glassSize(panel);
  return panel.rotation % 180 ? { width: height, height: width } : { width, height };
}

export interface Fit {
  /** Whether the cards wrap as rows or as columns. */
  readonly flow: "row" | "column";
  /** For each panel, in device pixels. */
  readonly pitches: readonly number[];
}

/** The largest sizes at which the panels' cards fill a room. If they cannot all be read in it, the rows overflow. */
export function fit(panels: readonly Shape[], room: Size, density: number): Fit {
  const [rows, columns] = (["row", "column"] as const).map((flow) => fitFlow(panels, room, density, flow));
  const size = ({ pitches }: Fit) => pitches.reduce((product, pitch) => product * pitch, 1);
  const { flow, pitches } = columns.fits && (!rows.fits || size(columns) > size(rows)) ? columns : rows;
  return { flow, pitches };
}

/** The panels that look smallest grow a step at a time, until none can. Those of one size stay alike. */
function fitFlow(panels: readonly Shape[], room: Size, density: number, flow: Fit["flow"]): Fit & { fits: boolean } {
  const kinds = new Map<string, Size & { step: number; hasCells: boolean }>();
  const glasses = panels.map((panel) => {
    const glass = { ...mountedSize(panel), step: 0, hasCells: panel.surface.kind === "cells" };
    const name = JSON.stringify(glass);
    kinds.set(name, kinds.get(name) ?? glass);
    return kinds.get(name) ?? glass;
  });
  type Glass = (typeof glasses)[number];
  const pitchOf = ({ step }: Glass) => (PITCHES[step] ?? Infinity) / density;
  const cardOf = (glass: Glass): Size => ({
    width: Math.max(CARD.narrowest, glass.width * pitchOf(glass) + CARD.width),
    height: glass.height * pitchOf(glass) + CARD.height,
  });
  // A real panel with few dots has larger ones.
  const looks = (glass: Glass) => (pitchOf(glass) * glass.width ** 0.6) / (glass.hasCells ? 1.3 : 1);
  const grow = (isAllowed: (glass: Glass) => boolean) => {
    for (const growing = [...kinds.values()]; growing.length > 0;) {
      const [glass] = growing.sort((a, b) => looks(a) - looks(b));
      glass.step++;
      if (pitchOf(glass) <= LARGEST_PITCH && cardOf(glass).width <= room.width && isAllowed(glass)) continue;
      glass.step--;
      growing.shift();
    }
  };
  const [along, across] = flow === "row" ? (["width", "height"] as const) : (["height", "width"] as const);
  const depth = () => depthOf(glasses.map(cardOf), room[along], along, across);

  // On a dense screen, less than a CSS pixel a dot is still sharp.
  grow((glass) => pitchOf(glass) <= (glass.hasCells ? 2 : density > 1 ? 0.8 : 1));
  const least = depth();
  if (least < Infinity) grow(() => depth() <= Math.max(room[across], least));
  return { flow, pitches: glasses.map(({ step }) => PITCHES[step]), fits: least <= room[across] };
}

/** How far cards reach `across` when they wrap at a length `along`. */
function depthOf(cards: readonly Size[], length: number, along: keyof Size, across: keyof Size): number {
  let [before, used, thickest] = [0, 0, 0];
  for (const card of cards) {
    if (card[along] > length) return Infinity;
    if (used + card[along] > length) [before, used, thickest] = [before + thickest + CARD.gap, 0, 0];
    [used, thickest] = [used + card[along] + CARD.gap, Math.max(thickest, card[across])];
  }
  return before + thickest;
}
