import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useAcceleration } from "./acceleration.ts";
import { useEditKeys, type Edit } from "./edit.ts";
import { Parts } from "./parts.tsx";

/** One thing that up and down change. */
export interface Segment<T> {
  readonly text: string;
  /** Fixed text that follows it. */
  readonly suffix?: string;
  /** How many steps its range has. Few steps mean no acceleration. */
  readonly steps: number;
  stepped(steps: number): T;
}

interface SegmentEditorProps<T> {
  edit: Edit<T>;
  segments: readonly Segment<T>[];
  /** Fixed text before the first segment. */
  prefix?: string;
}

/** Edits segments from left to right. `enter` goes on to the next and commits after the last, so three keys are enough. */
export function SegmentEditor<T>({ edit, segments, prefix = "" }: SegmentEditorProps<T>): VNode {
  const accelerate = useAcceleration();
  const [chosen, choose] = useState(0);
  const last = segments.length - 1;
  const index = Math.min(chosen, last);
  const segment = segments[index];
  useEditKeys({
    adjust: (direction, event) => edit.preview(segment.stepped(accelerate(direction, event, segment.steps))),
    move: last > 0 ? (direction) => choose(Math.max(0, Math.min(last, index + direction))) : undefined,
    enter: () => (index < last ? choose(index + 1) : edit.commit()),
    cancel: () => edit.cancel(),
  });
  const join = (some: readonly Segment<T>[]) => some.map(({ text, suffix = "" }) => text + suffix).join("");
  return (
    <Parts
      hasParts={last > 0}
      before={prefix + join(segments.slice(0, index))}
      active={segment.text}
      after={(segment.suffix ?? "") + join(segments.slice(index + 1))}
    />
  );
}

/** `value + steps`, going around from `max` to `min`. */
export function cycle(value: number, steps: number, min: number, max: number): number {
  const count = max - min + 1;
  return min + ((((value - min + steps) % count) + count) % count);
}
