import { useLayoutEffect, useRef } from "preact/hooks";
import { photograph } from "#emulator";
import { glassOf, unpackBitmap, type PackedBitmap, type PanelFacts } from "../../protocol.ts";
import { paint } from "../paint.ts";

const NOTES: Record<string, string> = {
  CGRAM: "the eight custom glyphs",
  DDRAM: "each line in full, on the glass or not",
  RAM: "display memory",
  "hidden rows": "in memory, but not on the glass",
  "layer 1": "text cells, used as tiles",
  "layer 2": "graphics, combined with layer 1",
  glyphs: "what each character code draws",
  "first page": "display memory",
  "spare memory": "beyond the first page",
};

/** In dots. */
const MARGIN = 1;
/** Device pixels from dot to dot. */
const LARGEST_PITCH = 24;

interface MemoryProps {
  name: string;
  bitmap: PackedBitmap;
  panel: PanelFacts;
  /** About how wide it will be shown, in CSS pixels. */
  room: number;
  /** Shown at a whole pitch within the room, and not stretched to fill it. */
  isCrisp?: boolean;
}

/** One of a chip's memories, as a picture in the panel's colours. */
export function Memory({ name, bitmap, panel, room, isCrisp }: MemoryProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const dots = bitmap.width + 2 * MARGIN;
  const fitting = (room * devicePixelRatio) / dots;
  const scale = Math.max(1, Math.min(LARGEST_PITCH, isCrisp ? Math.floor(fitting) : Math.ceil(fitting)));
  useLayoutEffect(() => {
    const glass = glassOf(unpackBitmap(bitmap), 1, panel.surface.kind === "cells");
    paint(canvas.current, photograph(glass, panel.look, { scale, margin: MARGIN }));
  }, [bitmap.rows, panel.id, scale]);
  return (
    <figure
      class="memory"
      data-memory={name}
      style={{ width: isCrisp ? `${(dots * scale) / devicePixelRatio}px` : "" }}
    >
      <figcaption>
        <b>{name}</b> {NOTES[name]}
      </figcaption>
      <canvas ref={canvas} />
      {name === "CGRAM" && (
        <p class="slots" aria-hidden="true">
          {Array.from({ length: 8 }, (_, slot) => (
            <span key={slot}>{slot}</span>
          ))}
        </p>
      )}
    </figure>
  );
}
