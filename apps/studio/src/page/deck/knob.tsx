import { useSignal, useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import { lastKey, press } from "../connection.ts";
import { turn, turnOnWheel } from "./wheel.ts";

/** Degrees. */
const DETENT = 24;
/** Milliseconds for which the knob is held down to go back. */
const LONG_PRESS = 500;
/** Pixels from the middle within which a pointer's angle means nothing. */
const HUB = 12;

/** A rotary encoder: scroll or drag to turn it, click for enter, hold for back. */
export function Knob() {
  const angle = useSignal(0);
  const grip = useRef<{ angle?: number; timer: number; isClick: boolean }>(undefined);
  useSignalEffect(() => {
    if (lastKey.value?.encoder) angle.value = angle.peek() + (lastKey.value.key === "down" ? DETENT : -DETENT);
  });

  const endClick = () => {
    clearTimeout(grip.current?.timer);
    if (grip.current) grip.current.isClick = false;
  };
  const grab = (event: PointerEvent) => {
    if (event.button !== 0) return;
    endClick();
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const timer = window.setTimeout(() => {
      endClick();
      press({ key: "back" });
    }, LONG_PRESS);
    grip.current = { angle: angleOf(event), timer, isClick: true };
  };
  const drag = (event: PointerEvent) => {
    const [held, now] = [grip.current, angleOf(event)];
    if (!held || now === undefined) return;
    held.angle ??= now;
    const moved = ((((now - held.angle) % 360) + 540) % 360) - 180;
    for (let left = Math.abs(moved); left >= DETENT; left -= DETENT) {
      endClick();
      held.angle += Math.sign(moved) * DETENT;
      turn(moved);
    }
  };
  const letGo = (event: PointerEvent) => {
    if (grip.current?.isClick && event.type === "pointerup") press({ key: "enter" });
    endClick();
    grip.current = undefined;
  };
  return (
    <button
      class="knob"
      aria-label="Encoder"
      title="Encoder: scroll or drag to turn, click to select, hold to go back"
      onWheel={turnOnWheel}
      onPointerDown={grab}
      onPointerMove={drag}
      onPointerUp={letGo}
      onPointerCancel={letGo}
      onContextMenu={(event) => event.preventDefault()}
      onClick={(event) => event.detail === 0 && press({ key: "enter" })}
    >
      <span style={{ rotate: `${angle.value}deg` }} />
    </button>
  );
}

/** Degrees clockwise around the middle of the knob. */
function angleOf({ currentTarget, clientX, clientY }: PointerEvent): number | undefined {
  const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
  const [x, y] = [clientX - left - width / 2, clientY - top - height / 2];
  return Math.hypot(x, y) < HUB ? undefined : (Math.atan2(y, x) * 180) / Math.PI;
}
