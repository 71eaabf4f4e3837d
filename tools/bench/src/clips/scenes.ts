import { VirtualClock, type Frame, type Panel } from "#core";
import { LiveDisplay } from "#runtime";
import { play, scenesFor } from "../scenes/index.tsx";
import type { Scene } from "../scenes/scene.ts";
import type { Clip, Collection } from "./clip.ts";

function record(scene: Scene, panel: Panel): Clip {
  const problems: unknown[] = [];
  const note = (problem: unknown) => void problems.push(problem);
  const clock = new VirtualClock();
  const display = new LiveDisplay({ panel, transport: { write() {} }, clock, onError: note, onWarning: note });
  const frames = Array.from(play(scene, display, clock), (): Frame => {
    const frame = display.shown()!;
    // The painter's hints are dropped, so that our planners know no more than the peers do.
    return frame.kind === "pixels" ? { kind: "pixels", bitmap: frame.bitmap } : frame;
  });
  void display.close();
  if (problems.length > 0) throw new Error(`The scene ${scene.name} fails on ${panel.name}.`, { cause: problems[0] });
  return { name: scene.name, frames };
}

const recorded = new Map<Panel, Clip[]>();

/** What the project's own scenes paint. */
export const scenes: Collection = {
  title: "scenes",
  clips(panel) {
    const clips = recorded.get(panel) ?? scenesFor(panel.surface).map((scene) => record(scene, panel));
    recorded.set(panel, clips);
    return clips;
  },
};
