import { findPanel } from "#controllers";
import { FEATURE_SETS, type Collection } from "../clips/clip.ts";
import { fullFrameTime } from "../clips/full-frame.ts";
import { scenes } from "../clips/scenes.ts";
import type { PlanRequest, PlanTimes } from "../jobs/plan.ts";
import { withProgress } from "../report/progress.ts";
import { figure, type Table, type Verdict } from "../report/report.ts";
import { mean, median } from "../statistics.ts";
import { runJob, type Workshop } from "../workshop.ts";
import type { Section } from "./section.ts";

/** Milliseconds that planning may take even where it saves nothing. */
const ALLOWANCE = 1;

export interface TimedClip extends PlanTimes {
  readonly name: string;
  readonly collection: Collection;
}

/** Times every clip of a panel in one process, as one app would meet them. */
export async function timePlanning(
  workshop: Workshop,
  collections: readonly Collection[],
  panel: string,
  features: string,
): Promise<TimedClip[]> {
  const listed = collections.flatMap((collection) =>
    collection.clips(findPanel(panel)).map((clip) => ({ clip, collection })),
  );
  const request: PlanRequest = { panel, features, clips: listed.map(({ clip }) => clip) };
  const answers = await runJob<PlanTimes[]>(workshop.compile("plan.ts"), request);
  return listed.map(({ clip, collection }, at) => ({ ...answers[at], name: clip.name, collection }));
}

/** A clip's mean frame against the time that it saves. `share` is below 1 if planning was worth it. */
export function weigh(clip: PlanTimes, fullFrame: number): { planning: number; saved: number; share: number } {
  const planning = mean(clip.planning);
  const saved = fullFrame - mean(clip.bus);
  return { planning, saved, share: planning / Math.max(ALLOWANCE, saved) };
}

interface Run {
  readonly features: string;
  readonly fullFrame: number;
  readonly clips: readonly TimedClip[];
}

const labelOf = ({ name, collection }: TimedClip) => (collection === scenes ? name : `${name} (${collection.title})`);

function clipTable(panel: string, runs: readonly Run[]): Table {
  return {
    id: `planning-${panel}`,
    title: `Milliseconds a frame on ${panel}`,
    header: ["Frames", ...runs.flatMap(({ features }) => [`Planning, ${features}`, `Saved, ${features}`])],
    rows: runs[0].clips.map((clip, at) => [
      labelOf(clip),
      ...runs
        .map(({ clips, fullFrame }) => weigh(clips[at], fullFrame))
        .flatMap(({ planning, saved }) => [planning, saved].map(figure)),
    ]),
  };
}

function summaryRow(panel: string, { features, fullFrame, clips }: Run): string[] {
  const [warm, cold, bus] = (["planning", "cold", "bus"] as const).map((kind) => clips.flatMap((clip) => clip[kind]));
  return [panel, features, ...[fullFrame, median(bus), median(warm), Math.max(...warm), median(cold)].map(figure)];
}

function judge(panel: string, runs: readonly Run[]): Verdict {
  const [worst] = runs
    .flatMap(({ features, fullFrame, clips }) =>
      clips.map((clip) => ({ ...weigh(clip, fullFrame), label: `${labelOf(clip)}, ${features}` })),
    )
    .sort((a, b) => b.share - a.share);
  return {
    target: `${panel}: planning takes less than it saves, or under ${ALLOWANCE} ms`,
    measured: `at worst ${figure(worst.planning)} ms of ${figure(Math.max(ALLOWANCE, worst.saved))}: ${worst.label}`,
    isMet: worst.share < 1,
  };
}

export const planning: Section = async ({ workshop, panels, collections }) => {
  const results: { panel: string; runs: Run[] }[] = [];
  for (const panel of withProgress("planning", panels)) {
    const runs: Run[] = [];
    for (const features of FEATURE_SETS) {
      const clips = await timePlanning(workshop, collections, panel, features);
      runs.push({ features, clips, fullFrame: fullFrameTime(findPanel(panel), features) });
    }
    results.push({ panel, runs });
  }
  const summary: Table = {
    id: "planning",
    title: "Milliseconds a frame",
    header: ["Panel", "Features", "Bus, full frame", "Bus, median", "Planning, median", "Slowest frame", "Cold median"],
    rows: results.flatMap(({ panel, runs }) => runs.map((run) => summaryRow(panel, run))),
  };
  return {
    tables: [...results.map(({ panel, runs }) => clipTable(panel, runs)), summary],
    verdicts: results.map(({ panel, runs }) => judge(panel, runs)),
  };
};
