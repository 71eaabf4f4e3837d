import { useRef } from "preact/hooks";
import { formatTime } from "#transports";
import type { FrameSummary, PanelFacts } from "../../protocol.ts";
import { send } from "../connection.ts";
import { formatBus, formatCount, formatShare } from "../format.ts";
import { detail, log, picked, session, tab } from "../state.ts";
import { Chip } from "./chip.tsx";
import { Commands } from "./commands.tsx";
import { Log } from "./log.tsx";

const TABS = { commands: "Commands", chip: "Inside the chip", log: "Log" } as const;

/** The focused panel's wiring, and one of its frames in detail. */
export function Inspector({ panel }: { panel: PanelFacts }) {
  const shown = detail.value;
  const configure = (change: { bus?: string; features?: string }) =>
    send({ type: "configure", panel: panel.id, bus: panel.bus, features: panel.features, ...change });
  const featureSets = [...new Set(["safe", "all", "none", panel.features])];
  return (
    <aside class="inspector" aria-label="Inspector">
      <div class="inspector-head">
        <h2>
          {panel.name} <small title={panel.description}>{panel.description}</small>
        </h2>
        <div class="wiring">
          <Select
            label="Bus"
            value={panel.bus}
            options={panel.buses}
            format={formatBus}
            onPick={(bus) => configure({ bus })}
          />
          <Select
            label="Features"
            value={panel.features}
            options={featureSets}
            onPick={(features) => configure({ features })}
          />
        </div>
        {shown && <FrameCost frame={shown.frame} panel={panel} />}
      </div>
      <div class="tabs" role="tablist">
        {(Object.keys(TABS) as (keyof typeof TABS)[]).map((name) => (
          <button key={name} role="tab" aria-selected={tab.value === name} onClick={() => (tab.value = name)}>
            {TABS[name]}
            {name === "log" && log.value.length > 0 && <span class="count">{log.value.length}</span>}
          </button>
        ))}
      </div>
      <div class="pane" role="tabpanel" key={tab.value}>
        {tab.value === "log" && <Log />}
        {tab.value !== "log" && !shown && <p class="empty">No frame has been sent yet.</p>}
        {tab.value === "commands" && shown && <Commands detail={shown} />}
        {tab.value === "chip" && shown?.chip && <Chip chip={shown.chip} panel={panel} />}
      </div>
    </aside>
  );
}

function FrameCost({ frame, panel: { fullRedraw } }: { frame: FrameSummary; panel: PanelFacts }) {
  const meters = [
    ["bytes", (bytes: number) => `${formatCount(bytes)} B`, frame.bytes, fullRedraw.bytes],
    ["time", formatTime, frame.micros, fullRedraw.micros],
  ] as const;
  return (
    <div class="frame-cost">
      <h3>
        Frame {frame.number}
        {frame.cause && <span class="faint">{frame.cause}</span>}
        <span class={picked.value ? "badge" : "faint"}>{picked.value ? "picked" : "newest"}</span>
      </h3>
      {meters.map(([kind, format, part, whole]) => (
        <p key={kind} class={`meter ${kind}`} style={{ "--share": `${Math.min(100, (100 * part) / whole)}%` }}>
          <b>{format(part)}</b>
          <small title="Against a full redraw">
            {formatShare(part, whole)} of {format(whole)}
          </small>
        </p>
      ))}
    </div>
  );
}

interface SelectProps {
  label: string;
  value: string;
  options: readonly string[];
  format?: (option: string) => string;
  onPick: (option: string) => void;
}

function Select({ label, value, options, format = String, onPick }: SelectProps) {
  const byPointer = useRef(false);
  const change = (select: HTMLSelectElement) => {
    onPick(select.value);
    // The arrow keys belong to the app again.
    if (byPointer.current) select.blur();
  };
  return (
    <label>
      {label}
      <select
        aria-label={label}
        value={value}
        disabled={Boolean(session.value?.hardware)}
        onPointerDown={() => (byPointer.current = true)}
        onBlur={() => (byPointer.current = false)}
        onChange={(event) => change(event.currentTarget)}
      >
        {options.map((option) => (
          <option key={option} value={option}>
            {format(option)}
          </option>
        ))}
      </select>
    </label>
  );
}
