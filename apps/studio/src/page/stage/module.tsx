import type { Rect } from "#core";
import { formatTime } from "#transports";
import type { Marks, PanelFacts } from "../../protocol.ts";
import { formatCount, formatShare } from "../format.ts";
import { detail, feedOf, focused, focusName, picked, showsBoxes, showsDirty, showSolo } from "../state.ts";
import { glassSize, MARGIN, mountedSize } from "./fit.ts";
import { GlassCanvas } from "./glass-canvas.tsx";

/** CSS pixels of glass below which the caption is wider than the board. */
const NARROW_GLASS = 190;

interface ModuleProps {
  panel: PanelFacts;
  /** Device pixels from dot to dot, and to a CSS pixel. */
  pitch: number;
  density: number;
  isAlone: boolean;
}

/** One panel on its board, with what its last frame cost. A picked frame takes the place of the live glass. */
export function Module({ panel, pitch, density, isAlone }: ModuleProps) {
  const { name, look, rotation, mirror, fullRedraw } = panel;
  const feed = feedOf(panel.id);
  const isFocused = focused.value?.id === panel.id;
  const past = isFocused && picked.value && detail.value?.sight ? detail.value : undefined;
  const sight = past?.sight ?? feed.sight.value;
  const frame = past?.frame ?? feed.frames.value.at(-1);
  const inPixels = ({ width, height } = glassSize(panel)) => ({
    width: `${(width * pitch) / density}px`,
    height: `${(height * pitch) / density}px`,
  });
  const turn = mirror || rotation ? `scaleX(${mirror ? -1 : 1}) rotate(${-rotation}deg)` : undefined;
  const glow = look.technology === "stn" ? (sight?.backlight ?? 0) : 0;
  return (
    <figure class="card" data-panel={name} data-focused={String(isFocused && !isAlone)}>
      <button
        class="board"
        data-technology={look.technology}
        style={{ "--backlight": look.backdrop, "--glow": glow }}
        aria-label={`Inspect ${name}`}
        title={panel.description}
        onClick={() => (focusName.value = name)}
        onDblClick={() => showSolo(isAlone ? undefined : name)}
      >
        <span class="bezel" style={inPixels(mountedSize(panel))}>
          <span class="glass" style={{ ...inPixels(), transform: turn }}>
            {sight && <GlassCanvas panel={panel} sight={sight} pitch={pitch} />}
            {sight?.marks && <Overlays panel={panel} marks={sight.marks} />}
          </span>
        </span>
      </button>
      <figcaption data-overhangs={String((mountedSize(panel).width * pitch) / density < NARROW_GLASS)}>
        <b>{name}</b>
        {past && <span class="badge">frame {past.frame.number}</span>}
        {isAlone && !past && <span class="description wide-only">{panel.description}</span>}
        {frame && (
          <span class="cost" title="The frame's bytes and bus time, and its share of a full redraw's bytes">
            {formatCount(frame.bytes)} B · {formatTime(frame.micros)}
            {!past && frame.cause !== "start-up" && <em> · {formatShare(frame.bytes, fullRedraw.bytes)}</em>}
          </span>
        )}
      </figcaption>
    </figure>
  );
}

function Overlays({ panel, marks }: { panel: PanelFacts; marks: Marks }) {
  const { width, height } = glassSize(panel);
  const outline = (rects: readonly Rect[]) =>
    rects.map((rect) => `M${rect.x} ${rect.y}h${rect.width}v${rect.height}h${-rect.width}z`).join("");
  return (
    <svg class="overlays" viewBox={`${-MARGIN} ${-MARGIN} ${width} ${height}`} aria-hidden="true">
      {showsBoxes.value && <path class="boxes" d={outline(marks.boxes)} />}
      {showsDirty.value && <path class="repainted" d={outline(marks.repainted)} />}
      {showsDirty.value && <path class="dirty" d={outline(marks.dirty)} />}
    </svg>
  );
}
