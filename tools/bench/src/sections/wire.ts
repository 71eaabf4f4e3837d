import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { packageRoot } from "#files";
import { sharedFolder } from "../../../checks/src/shared.ts";
import { withProgress } from "../report/progress.ts";
import type { Verdict } from "../report/report.ts";
import { PLAIN_ENV } from "../workshop.ts";
import type { Section } from "./section.ts";

/** Reads the check's last line, such as `t8000 safe 1.31x of 1.2x; t8000 all 3.40x of 3.0x, loses on photo`. */
export function readVerdicts(panel: string, output: string): Verdict[] {
  const summary = output.trim().split("\n").at(-1) ?? "";
  return summary.split(/; (?=\w+ (?:safe|all) )/).map((part) => {
    const [, features, ratio, wanted, losses] = /^\w+ (\w+) ([\d.]+)x of ([\d.]+)x(.*)$/.exec(part) ?? [];
    if (!features) return { target: `${panel}: every frame is right`, measured: part, isMet: false };
    return {
      target: `${panel}, ${features}: ${wanted}x fewer bytes than the best peer`,
      measured: `${ratio}x${losses}`,
      isMet: Number(ratio) >= Number(wanted) && !losses,
    };
  });
}

export const wire: Section = ({ panels }) => ({
  tables: [],
  verdicts: Array.from(withProgress("wire", panels), (panel) => {
    const options = { cwd: packageRoot(), env: PLAIN_ENV, encoding: "utf8" } as const;
    const { stdout, stderr, error } = spawnSync(join(sharedFolder, "check/wire"), [panel], options);
    return readVerdicts(panel, error?.message ?? (stdout || stderr));
  }).flat(),
});
