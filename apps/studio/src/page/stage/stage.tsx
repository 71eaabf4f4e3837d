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

const stacked = matchMedia("(max-width: 1149px)");
/** When stacked, in CSS pixels: what the bars and keys take of the window's height, and the least that is left. */
const BARS = 224;
const LEAST_HEIGHT = 320;
/** Below this width, each module has a row to itself. */
const PHONE = 600;
/** What a memory's caption and slot numbers take, in CSS pixels. */
const MEMORY_CAPTION = 56;

/** The modules, as large as they fit, or one of the chip's memories. */
export function Stage({ panel }: { panel: PanelFacts }) {
  const element = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Room>();
  useLayoutEffect(() => {
    let content = { width: 0, height: 0 };
    const measure = () => {
      const isStacked = stacked.matches;
      const height = isStacked ? Math.max(LEAST_HEIGHT, document.documentElement.clientHeight - BARS) : content.height;
      setRoom({ width: Math.floor(content.width), height: Math.floor(height), density: devicePixelRatio, isStacked });
    };
    const observer = new ResizeObserver(([{ contentRect }]) => {
      content = contentRect;
      measure();
    });
    observer.observe(element.current!);
    addEventListener("resize", measure);
    return () => {
      observer.disconnect();
      removeEventListener("resize", measure);
    };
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
  const { flow, pitches } = room.width < PHONE ? fitEach(shown, room) : fit(shown, room, room.density);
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

function fitEach(shown: readonly PanelFacts[], room: Room): Fit {
  return { flow: "row", pitches: shown.flatMap((panel) => fit([panel], room, room.density).pitches) };
}
