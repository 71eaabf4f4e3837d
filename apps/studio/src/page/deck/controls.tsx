import { useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import { KEYS, type Key } from "#core";
import { lastKey, press } from "../connection.ts";
import { Icon } from "../icons.tsx";
import { Knob } from "./knob.tsx";

/** Milliseconds before a held arrow repeats, and between repeats. */
const REPEAT_DELAY = 400;
const REPEAT_GAP = 80;

export function Controls() {
  return (
    <section class="controls" aria-label="Keys">
      <div class="keypad">
        {KEYS.map((key) => (
          <KeyButton key={key} name={key} />
        ))}
      </div>
      <Knob />
    </section>
  );
}

function KeyButton({ name }: { name: Key }) {
  const element = useRef<HTMLButtonElement>(null);
  const timer = useRef<number>(undefined);
  const release = () => clearTimeout(timer.current);
  const repeatAfter = (delay: number) => {
    timer.current = window.setTimeout(() => {
      press({ key: name, repeat: true });
      repeatAfter(REPEAT_GAP);
    }, delay);
  };
  const hold = (event: PointerEvent) => {
    if (event.button !== 0) return;
    release();
    press({ key: name });
    if (name !== "enter" && name !== "back") repeatAfter(REPEAT_DELAY);
  };
  useSignalEffect(() => {
    if (lastKey.value?.key !== name || lastKey.value.encoder) return;
    element.current?.animate({ color: ["var(--accent)"], translate: ["0 2px"], offset: [0] }, 220);
  });
  return (
    <button
      ref={element}
      class="key"
      style={{ gridArea: name }}
      aria-label={name}
      title={name}
      onPointerDown={hold}
      onPointerUp={release}
      onPointerLeave={release}
      onPointerCancel={release}
      onContextMenu={(event) => event.preventDefault()}
      // A click with no pointer behind it comes from the keyboard or a screen reader.
      onClick={(event) => event.detail === 0 && press({ key: name })}
    >
      <Icon name={name} />
    </button>
  );
}
