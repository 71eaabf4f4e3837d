import { availableParallelism } from "node:os";
import type { SoakRequest, SoakResult } from "../jobs/soak.tsx";
import { withProgress } from "../report/progress.ts";
import { whole } from "../report/report.ts";
import { runJob } from "../workshop.ts";
import type { Section } from "./section.ts";

const FRAMES = 100_000;
/** For comparison, under V8's own heap settings. */
const PLAIN_FRAMES = 20_000;
/** What the manual tells a plain module's author to pass to Node. */
const HEAP_FLAGS = ["--max-semi-space-size=4", "--heap-growing-percent=30"];
const MB = 1e6;
const MOST_RESIDENT = 100 * MB;
/** Over the second half of the run. Newly compiled code adds a third of this, and a leak of 20 bytes a frame all of it. */
const MOST_HEAP_GROWTH = MB;
/** The collector's timing alone moves the peak by a few percent. */
const MOST_RESIDENT_GROWTH = 5 * MB;

const megabytes = (bytes: number) => (bytes / MB).toFixed(1);

export const memory: Section = async ({ workshop, panels }) => {
  const [built, plain] = [workshop.build("soak.tsx"), workshop.compile("soak.tsx")];
  const soak = (script: string, request: SoakRequest, flags: string[] = []) =>
    runJob<SoakResult>(script, request, ["--expose-gc", ...flags]);
  const peakOfPlain = async (panel: string, flags?: string[]) =>
    Math.max(...(await soak(plain, { panel, frames: PLAIN_FRAMES }, flags)).peaks);
  // Nothing is timed here, so every core takes panels from the queue, the slow graphic ones first.
  const queue = withProgress("memory", panels.toReversed());
  const found = new Map<string, SoakResult & { plainPeak: number; flaggedPeak: number }>();
  const work = async () => {
    for (const panel of queue) {
      const [plainPeak, flaggedPeak] = [await peakOfPlain(panel), await peakOfPlain(panel, HEAP_FLAGS)];
      found.set(panel, { ...(await soak(built, { panel, frames: FRAMES })), plainPeak, flaggedPeak });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));

  const results = panels.map((panel) => ({ panel, ...found.get(panel)! }));
  const peak = Math.max(...results.flatMap(({ peaks }) => peaks));
  const plainPeak = Math.max(...results.map((result) => result.plainPeak));
  const flaggedPeak = Math.max(...results.map((result) => result.flaggedPeak));
  const [resident, heap] = (["peaks", "heaps"] as const).map((kind) =>
    Math.max(...results.map((result) => result[kind][1] - result[kind][0])),
  );
  return {
    tables: [
      {
        id: "memory",
        title: `Megabytes over ${whole(FRAMES)} frames`,
        header: [
          "Panel",
          "Resident peak, first half",
          "Second half",
          "Live heap, half way",
          "At the end",
          "Peak, plain module",
          "With the flags",
        ],
        rows: results.map(({ panel, peaks, heaps, plainPeak, flaggedPeak }) => [
          panel,
          ...[...peaks, ...heaps, plainPeak, flaggedPeak].map(megabytes),
        ]),
      },
    ],
    verdicts: [
      {
        target: `A built app stays under ${MOST_RESIDENT / MB} MB resident`,
        measured: `at most ${megabytes(peak)} MB`,
        isMet: peak < MOST_RESIDENT,
      },
      {
        target: "A plain module, under V8's own heap settings, does too",
        measured: `at most ${megabytes(plainPeak)} MB`,
        isMet: plainPeak < MOST_RESIDENT,
      },
      {
        target: "A plain module does with the heap flags",
        measured: `at most ${megabytes(flaggedPeak)} MB`,
        isMet: flaggedPeak < MOST_RESIDENT,
      },
      {
        target: `Flat over ${whole(FRAMES)} frames`,
        measured: `growth at most ${megabytes(resident)} MB resident, ${(heap / MB).toFixed(2)} MB live`,
        isMet: resident < MOST_RESIDENT_GROWTH && heap < MOST_HEAP_GROWTH,
      },
    ],
  };
};
