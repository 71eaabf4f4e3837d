import { Bitmap, type Frame } from "#core";
import type { ProbeAnswers } from "#files/config";

export const CORNERS = ["top left", "top right", "bottom left", "bottom right"];
export const ARROWS = ["left or right", "up or down"];

/** How the glass lies, as indices: the corner where its first pixel is seen, and the way that its first row runs. */
export interface Mounting {
  readonly corner: number;
  readonly arrow: number;
}

/** By arrow and corner. */
const CORRECTIONS = [
  [
    { rotation: 0, mirror: false },
    { rotation: 0, mirror: true },
    { rotation: 180, mirror: true },
    { rotation: 180, mirror: false },
  ],
  [
    { rotation: 270, mirror: true },
    { rotation: 270, mirror: false },
    { rotation: 90, mirror: false },
    { rotation: 90, mirror: true },
  ],
] as const;

/** What makes an app look upright. */
export function correctionFor({ corner, arrow }: Mounting): Pick<ProbeAnswers, "rotation" | "mirror"> {
  return CORRECTIONS[arrow][corner];
}

/** A frame of the glass as its owner sees it. */
export function asSeen(frame: Frame, { corner, arrow }: Mounting): Frame {
  if (frame.kind === "cells") return frame;
  const { width, height, depth } = frame.bitmap;
  const seen = arrow ? new Bitmap(height, width, depth) : new Bitmap(width, height, depth);
  for (let y = 0; y < seen.height; y++) {
    for (let x = 0; x < seen.width; x++) {
      const [across, down] = [corner & 1 ? seen.width - 1 - x : x, corner & 2 ? seen.height - 1 - y : y];
      seen.set(x, y, arrow ? frame.bitmap.get(down, across) : frame.bitmap.get(across, down));
    }
  }
  return { kind: "pixels", bitmap: seen };
}
