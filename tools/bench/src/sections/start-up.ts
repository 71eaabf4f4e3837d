import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { StartsRequest } from "../jobs/starts.ts";
import { withProgress } from "../report/progress.ts";
import { figure, times, type Verdict } from "../report/report.ts";
import { medians } from "../statistics.ts";
import { runJob } from "../workshop.ts";
import type { Section } from "./section.ts";

const ROUNDS = 15;
const MOST_TIMES_BARE = 3;

export const startUp: Section = async ({ workshop, panels }) => {
  const empty = join(workshop.folder, "empty.cjs");
  writeFileSync(empty, "");
  const app = workshop.build("first-frame.tsx");
  const results: (Record<"bare" | "first" | "built" | "plain", number> & { panel: string })[] = [];
  for (const panel of withProgress("start-up", panels)) {
    const time = async (rounds: number, ...scripts: string[]) => {
      const request: StartsRequest = { rounds, commands: scripts.map((script) => [script, panel]) };
      return medians(await runJob<number[][]>(workshop.compile("starts.ts"), request));
    };
    // The first start writes the code cache, for this panel as on a real device.
    rmSync(`${app}.cache`, { force: true });
    const [first] = await time(1, app);
    const [bare, built, plain] = await time(ROUNDS, empty, app, workshop.compile("first-frame.tsx"));
    results.push({ panel, bare, first, built, plain });
  }
  const judge = (kind: "built" | "plain", target: string): Verdict => {
    const [worst] = results.toSorted((a, b) => b[kind] / b.bare - a[kind] / a.bare);
    const ratio = worst[kind] / worst.bare;
    return { target, measured: `at worst ${times(ratio)}: ${worst.panel}`, isMet: ratio <= MOST_TIMES_BARE };
  };
  return {
    tables: [
      {
        id: "start-up",
        title: "Milliseconds from starting Node to the first frame's bytes",
        header: ["Panel", "Bare Node", "Built, first start", "Built", "Times bare", "Plain module", "Times bare"],
        rows: results.map(({ panel, bare, first, built, plain }) => [
          panel,
          figure(bare),
          figure(first),
          ...[built, plain].flatMap((taken) => [figure(taken), times(taken / bare)]),
        ]),
      },
    ],
    verdicts: [
      judge("built", `A built app's first frame comes within ${MOST_TIMES_BARE}x Node's bare start-up`),
      judge("plain", "A plain module's does too"),
    ],
  };
};
