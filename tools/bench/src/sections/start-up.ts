import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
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
  const scripts = [empty, workshop.bundle("first-frame.tsx"), workshop.compile("first-frame.tsx")];
  const results = Array.from(withProgress("start-up", panels), (panel) => {
    const rounds = Array.from({ length: ROUNDS }, () => scripts.map((script) => timeNode(script, panel)));
    const [bare, bundled, unbundled] = medians(rounds);
    return { panel, bare, bundled, unbundled };
  });
  const [worst] = results.toSorted((a, b) => b.bundled / b.bare - a.bundled / a.bare);
  return {
    tables: [
      {
        id: "start-up",
        title: "Milliseconds from starting Node to the first frame's bytes",
        header: ["Panel", "Bare Node", "Bundled app", "Times bare", "Unbundled app", "Times bare"],
        rows: results.map(({ panel, bare, bundled, unbundled }) => [
          panel,
          figure(bare),
          ...[bundled, unbundled].flatMap((taken) => [figure(taken), times(taken / bare)]),
        ]),
      },
    ],
    verdicts: [
      {
        target: `A bundled app's first frame comes within ${MOST_TIMES_BARE}x Node's bare start-up`,
        measured: `at worst ${times(worst.bundled / worst.bare)}: ${worst.panel}`,
        isMet: worst.bundled <= MOST_TIMES_BARE * worst.bare,
      },
    ],
  };
};
