import { toAscii, VirtualClock } from "#core";
import { View } from "#renderer";

/** Every character is a solid 2x3 block in a 3x4 box, so expected pictures are easy to write. */
const block = { advance: 3, left: 0, top: 3, width: 2, height: 3, coverage: new Uint8Array(6).fill(15) };
export const blockFont = {
  name: "block",
  ascent: 3,
  descent: 1,
  lineHeight: 4,
  glyph: (code) => (code === 32 ? { ...block, width: 0, height: 0 } : block),
};

export const pixels = (width, height, depth = 1) => ({ kind: "pixels", width, height, depth });
export const cells = (columns, rows) => ({ kind: "cells", columns, rows });

/** The renderer alone, with no backend. */
export function mount(app, surface = pixels(12, 4), { native, font = blockFont } = {}) {
  const errors = [];
  const clock = new VirtualClock();
  const panel = { kind: surface.kind, height: surface.height ?? 16, font, technology: "oled", frameTime: 1 };
  const view = new View({ surface, panel, native, clock, onChange() {}, onError: (error) => errors.push(error) });
  view.render(app);
  let last;
  const frame = () => (last = view.paint() ?? last);
  const picture = () => (surface.kind === "cells" ? frame().grid.lines() : toAscii(frame().bitmap));
  frame();
  return { view, clock, errors, frame, picture, text: () => frame() && view.text() };
}
