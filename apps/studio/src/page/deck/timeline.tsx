import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { formatTime } from "#transports";
import type { Cost, FrameSummary, PanelFacts } from "../../protocol.ts";
import { send } from "../connection.ts";
import { formatCount, formatShare } from "../format.ts";
import { Icon } from "../icons.tsx";
import { pick, picked, step, timeline } from "../state.ts";

/** The shares of a full redraw that have a line across the chart. */
const MARKS = [1, 0.25, 0.05];
/** The share at the top of the chart. A start-up frame may be more, and is cut off. */
const CEILING = 1.25;

/** Most frames cost a few percent of a redraw, so heights follow the square root of the share. */
const heightOf = (share: number) => `${(100 * Math.sqrt(Math.min(1, share / CEILING))).toFixed(1)}%`;

/** Preact skips an element that it has seen, so a new frame does not cost the work of five hundred. */
const columns = new WeakMap<FrameSummary, VNode>();

/** Each frame's bytes and bus time, against those of a full redraw. */
export function Timeline({ panel }: { panel: PanelFacts }) {
  const frames = timeline.value;
  const chosen = picked.value?.frame;
  const track = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = track.current!;
    const column = element.querySelector<HTMLElement>("[aria-pressed=true]");
    const [least, most] = column ? [column.offsetLeft + 40 - element.clientWidth, column.offsetLeft - 20] : [1e6, 1e6];
    element.scrollLeft = Math.max(least, Math.min(most, element.scrollLeft));
  }, [frames, chosen]);

  const columnOf = (frame: FrameSummary) => {
    if (frame.number === chosen) return <Column key={frame.number} frame={frame} full={panel.fullRedraw} isPicked />;
    const column = columns.get(frame) ?? <Column key={frame.number} frame={frame} full={panel.fullRedraw} />;
    columns.set(frame, column);
    return column;
  };
  const clear = () => {
    pick(undefined);
    send({ type: "clear" });
  };
  return (
    <section class="timeline" aria-label="Timeline">
      <div class="timeline-head">
        <h2>Frames</h2>
        <Totals frames={frames} full={panel.fullRedraw} />
        <div class="segments">
          <button aria-label="Previous frame" title="Previous frame (,)" onClick={() => step(-1)}>
            <Icon name="left" />
          </button>
          <button aria-label="Next frame" title="Next frame (.)" onClick={() => step(1)}>
            <Icon name="right" />
          </button>
          <button aria-pressed={chosen === undefined} title="Follow the newest frame" onClick={() => pick(undefined)}>
            Live
          </button>
          <button title="Empty the timeline, to record from here" onClick={clear}>
            Clear
          </button>
        </div>
      </div>
      <div class="chart">
        <div class="marks" aria-hidden="true">
          {MARKS.map((share) => (
            <span key={share} style={{ bottom: heightOf(share) }}>
              {share === 1 ? "redraw" : `${100 * share}%`}
            </span>
          ))}
        </div>
        <div class="track" ref={track}>
          {frames.map(columnOf)}
        </div>
      </div>
    </section>
  );
}

function Column({ frame, full, isPicked = false }: { frame: FrameSummary; full: Cost; isPicked?: boolean }) {
  const { number, bytes, micros, cause } = frame;
  const label = `Frame ${number}${cause ? ` (${cause})` : ""}: ${formatCount(bytes)} B, ${formatTime(micros)}`;
  return (
    <button
      class="frame"
      tabIndex={-1}
      aria-label={label}
      title={label}
      aria-pressed={isPicked}
      onClick={() => pick(isPicked ? undefined : number)}
    >
      <i class="bytes" style={{ height: heightOf(bytes / full.bytes) }} />
      <i class="time" style={{ height: heightOf(micros / full.micros) }} />
      {cause && <Icon name={cause} />}
    </button>
  );
}

/** The sums over the app's own frames, which leaves out start-up and refreshes. */
function Totals({ frames, full }: { frames: readonly FrameSummary[]; full: Cost }) {
  const own = frames.filter(({ cause }) => cause !== "start-up" && cause !== "refresh");
  if (own.length === 0) return <p class="totals">Press a key to see what a frame costs.</p>;
  const [bytes, micros] = (["bytes", "micros"] as const).map((part) =>
    own.reduce((sum, frame) => sum + frame[part], 0),
  );
  return (
    <p class="totals" title={`The sums over ${own.length} frames, and their share of as many full redraws`}>
      <span class="bytes">
        <b>{formatCount(bytes)} B</b> {formatShare(bytes, own.length * full.bytes)}
      </span>
      <span class="time">
        <b>{formatTime(micros)}</b> {formatShare(micros, own.length * full.micros)}
      </span>
      <span class="wide-only">of {own.length === 1 ? "a full redraw" : `${own.length} full redraws`}</span>
    </p>
  );
}
