import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { PanelFacts } from "../../protocol.ts";
import { turnOnWheel } from "../deck/wheel.ts";
import { Memory } from "../inspector/memory.tsx";
import { detail, enlarged, isSolo, panels, tab } from "../state.ts";
import { fit, type Fit, type Size } from "./fit.ts";
import { Module } from "./module.tsx";

interface Room extends Size {
  /** Device pixels to a CSS pixel. */
  readonly density: number;
  /** The style sheet has stacked everything, and the page scrolls. */
  readonly isStacked: boolean;
}

const stacked = matchMedia("(max-width: 899px)");
/** In CSS pixels: the height that a module may take when stacked, and the width from which two stand side by side. */
const STACKED_HEIGHT = 560;
const TWO_COLUMNS = 700;
/** What a memory's caption and slot numbers take, in CSS pixels. */
const MEMORY_CAPTION = 56;

/** The modules, as large as they fit, or one of the chip's memories. */
export function Stage({ panel }: { panel: PanelFacts }) {
  const element = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Room>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const [width, height] = [Math.floor(contentRect.width), Math.floor(contentRect.height)];
      setRoom({ width, height, density: devicePixelRatio, isStacked: stacked.matches });
    });
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);
  const onWheel = (event: WheelEvent) => {
    const { scrollHeight, clientHeight } = element.current!;
    if (!room?.isStacked && scrollHeight <= clientHeight) turnOnWheel(event);
  };
  return (
    <div class="stage" ref={element} onWheel={onWheel}>
      {room && <Contents panel={panel} room={room} />}
    </div>
  );
}

function Contents({ panel, room }: { panel: PanelFacts; room: Room }) {
  const name = tab.value === "chip" && !room.isStacked ? enlarged.value : undefined;
  const bitmap = name && detail.value?.chip?.pictures[name];
  if (bitmap) {
    const width = Math.min(room.width, ((room.height - MEMORY_CAPTION) * bitmap.width) / bitmap.height);
    return (
      <button class="enlarged" title="Back to the panels" onClick={() => (enlarged.value = undefined)}>
        <Memory name={name} bitmap={bitmap} panel={panel} room={width} isCrisp />
      </button>
    );
  }
  const shown = isSolo.value ? [panel] : panels.value;
  const { flow, pitches } = room.isStacked ? fitStacked(shown, room) : fit(shown, room, room.density);
  return (
    <div class="modules" data-flow={flow} style={{ maxHeight: flow === "column" ? `${room.height}px` : "" }}>
      {shown.map((each, index) => (
        <Module
          key={each.name}
          panel={each}
          pitch={pitches[index]}
          density={room.density}
          isAlone={shown.length === 1}
        />
      ))}
    </div>
  );
}

function fitStacked(shown: readonly PanelFacts[], room: Room): Fit {
  const width = shown.length > 1 && room.width >= TWO_COLUMNS ? room.width / 2 - 10 : room.width;
  const pitches = shown.flatMap((panel) => fit([panel], { width, height: STACKED_HEIGHT }, room.density).pitches);
  return { flow: "row", pitches };
}
