import type { FrameDetail, PanelFacts } from "../../protocol.ts";
import { enlarged } from "../state.ts";
import { Memory } from "./memory.tsx";

/** CSS pixels: about the width of the inspector. */
const ROOM = 328;

/** The chip's memories and registers just after a frame. Memory that was never written shows its power-up garbage. */
export function Chip({ chip, panel }: { chip: NonNullable<FrameDetail["chip"]>; panel: PanelFacts }) {
  const registers = Object.entries(chip.registers);
  const pictures = Object.entries(chip.pictures).filter(([, { height }]) => height > 0);
  if (registers.length + pictures.length === 0) return <p class="empty">This emulator does not show its inside.</p>;
  return (
    <div class="chip">
      {pictures.map(([name, bitmap]) => (
        <button
          key={name}
          title="Show it large"
          aria-pressed={enlarged.value === name}
          onClick={() => (enlarged.value = enlarged.value === name ? undefined : name)}
        >
          <Memory name={name} bitmap={bitmap} panel={panel} room={ROOM} />
        </button>
      ))}
      <dl>
        {registers.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{typeof value === "boolean" ? (value ? "on" : "off") : value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
