import { findPanel } from "#controllers";
import { FEATURE_SETS } from "../clips/clip.ts";
import { showProgress } from "../report/progress.ts";
import { figure } from "../report/report.ts";
import { mean, median } from "../statistics.ts";
import { timePlanning, type TimedClip } from "./planning.ts";
import type { Section } from "./section.ts";

const PANEL = "ssd1325";
const LUMA_ROUNDS = 5;
/** Milliseconds for luma's median frame on the machine of docs/performance.md. It stands in where luma is missing. */
const STATED_MEDIAN = 0.6;

export const diff: Section = async ({ workshop, collections, luma }) => {
  const runs: TimedClip[][] = [];
  for (const features of FEATURE_SETS) {
    showProgress(`diff: ${features}`);
    runs.push(await timePlanning(workshop, collections, PANEL, features));
  }
  showProgress("diff: luma");
  const results = collections.map((collection) => {
    const clips = collection.clips(findPanel(PANEL)).map(({ frames }) => ({ panel: PANEL, frames }));
    return {
      title: collection.title,
      theirs: luma?.play(clips, LUMA_ROUNDS).flatMap(({ times }) => times),
      ours: runs.map((run) => run.filter((clip) => clip.collection === collection).flatMap((clip) => clip.planning)),
    };
  });
  const rows = results.flatMap(({ title, theirs, ours }) =>
    [
      ...(theirs ? [{ name: "luma", taken: theirs }] : []),
      ...ours.map((taken, set) => ({ name: `dotwire, ${FEATURE_SETS[set]}`, taken })),
    ].map(({ name, taken }) => [title, name, ...[median(taken), mean(taken), Math.max(...taken)].map(figure)]),
  );
  return {
    tables: [
      {
        id: "diff",
        title: "Milliseconds from an SSD1325 frame to its bytes",
        header: ["Frames", "Driver", "Median", "Mean", "Slowest frame"],
        rows,
      },
    ],
    verdicts: results.map(({ title, theirs, ours }) => {
      const [slower, limit] = [Math.max(...ours.map(median)), theirs ? median(theirs) : STATED_MEDIAN];
      return {
        target: `Diff plus plan is no slower than luma's display(): ${title}`,
        measured: `${figure(slower)} ms against ${figure(limit)}${theirs ? "" : " (stated)"}`,
        isMet: slower <= limit,
      };
    }),
  };
};
