// Times one backend, from a frame to its commands.
import { Bitmap } from "dotwire";
import { CellGrid, findPanel } from "dotwire/driver";
import { busNamed, busTime, createBackend, type Frame } from "#core";
import type { Clip } from "../clips/clip.ts";
import { medians } from "../statistics.ts";
import { serve } from "./serve.ts";

export interface PlanRequest {
  readonly panel: string;
  readonly features: string;
  readonly clips: readonly Clip[];
}

/** Milliseconds for each frame of a clip but the first. */
export interface PlanTimes {
  readonly planning: number[];
  /** In the first round, before V8 has compiled the planner. */
  readonly cold: number[];
  readonly bus: number[];
}

const WARM_UP_ROUNDS = 8;
const TIMED_ROUNDS = 5;

/** Gives a copied frame its classes back. */
function revive(frame: Frame): Frame {
  if (frame.kind === "cells")
    return { kind: "cells", grid: Object.assign(new CellGrid(frame.grid.columns, frame.grid.rows), frame.grid) };
  const { width, height, depth, pixels } = frame.bitmap;
  return { kind: "pixels", bitmap: new Bitmap(width, height, depth, pixels.slice()) };
}

serve(({ panel: name, features, clips }: PlanRequest): PlanTimes[] => {
  const panel = findPanel(name);
  const films = clips.map(({ frames }) => frames.map(revive));
  const play = ([first, ...rest]: Frame[]) => {
    const backend = createBackend(panel, { features });
    backend.start();
    backend.draw(first);
    const planning: number[] = [];
    const commands = rest.map((frame) => {
      const start = performance.now();
      const planned = backend.draw(frame);
      planning.push(performance.now() - start);
      return planned;
    });
    return { planning, bus: commands.map((planned) => busTime(planned, busNamed(panel.bus)) / 1000) };
  };
  const rounds = Array.from({ length: WARM_UP_ROUNDS + TIMED_ROUNDS }, () => films.map(play));
  return rounds[0].map(({ planning: cold, bus }, clip) => ({
    planning: medians(rounds.slice(WARM_UP_ROUNDS).map((round) => round[clip].planning)),
    cold,
    bus,
  }));
});
