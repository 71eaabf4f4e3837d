import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withProgress } from "../report/progress.ts";
import { figure, times } from "../report/report.ts";
import { medians } from "../statistics.ts";
import { PLAIN_ENV } from "../workshop.ts";
import type { Section } from "./section.ts";

const ROUNDS = 15;
const MOST_TIMES_BARE = 3;

function timeNode(...args: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { env: PLAIN_ENV, stdio: ["ignore", "ignore", "inherit"] });
  return performance.now() - start;
}

export const startUp: Section = ({ workshop, panels }) => {
  const empty = join(workshop.folder, "empty.cjs");
  writeFileSync(empty, "");
  const scripts = [empty, workshop.build("first-frame.tsx"), workshop.compile("first-frame.tsx")];
  const results = Array.from(withProgress("start-up", panels), (panel) => {
    // The first start writes the code cache, for this panel as on a real device.
    rmSync(`${scripts[1]}.cache`, { force: true });
    const first = timeNode(scripts[1], panel);
    const rounds = Array.from({ length: ROUNDS }, () => scripts.map((script) => timeNode(script, panel)));
    const [bare, built, plain] = medians(rounds);
    return { panel, bare, first, built, plain };
  });
  const [worst] = results.toSorted((a, b) => b.built / b.bare - a.built / a.bare);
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
      {
        target: `A built app's first frame comes within ${MOST_TIMES_BARE}x Node's bare start-up`,
        measured: `at worst ${times(worst.built / worst.bare)}: ${worst.panel}`,
        isMet: worst.built <= MOST_TIMES_BARE * worst.bare,
      },
    ],
  };
};
