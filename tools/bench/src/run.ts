import { availableParallelism, cpus, loadavg } from "node:os";
import { join } from "node:path";
import { DotwireError, oneOf } from "#core";
import { MIB, packageRoot, readText, writeOutput } from "#files";
import { hasShared } from "../../checks/src/shared.ts";
import { PANELS } from "./clips/clip.ts";
import { reference } from "./clips/reference.ts";
import { scenes } from "./clips/scenes.ts";
import { Luma } from "./peers/luma.ts";
import { fillBlock } from "./report/page.ts";
import { showProgress } from "./report/progress.ts";
import { formatTable, verdictTable, type Report } from "./report/report.ts";
import { bytes } from "./sections/bytes.ts";
import { diff } from "./sections/diff.ts";
import { memory } from "./sections/memory.ts";
import { planning } from "./sections/planning.ts";
import type { Section } from "./sections/section.ts";
import { signal } from "./sections/signal.ts";
import { startUp } from "./sections/start-up.ts";
import { wire } from "./sections/wire.ts";
import { Workshop } from "./workshop.ts";

const SECTIONS: Record<string, Section> = { bytes, wire, diff, planning, signal, memory, "start-up": startUp };

export interface Flags {
  readonly panel?: string;
  readonly python: string;
  readonly write?: boolean;
}

function describeMachine(luma: Luma | undefined): string {
  const processor = `${cpus()[0]?.model.trim() ?? process.arch}, ${availableParallelism()} cores`;
  return `${processor}, ${process.platform}, Node ${process.versions.node}; ${luma?.versions ?? "no luma.oled, so its figures are stated baselines"}.`;
}

function writePage(reports: ReadonlyMap<string, Report>, machine: string): void {
  const docs = join(packageRoot(), "docs");
  const path = join(docs, "performance.md");
  let page = fillBlock(readText(path, MIB), "machine", machine);
  for (const [name, { tables, verdicts }] of reports) {
    for (const table of [...tables, verdictTable(`${name}-targets`, verdicts)])
      page = fillBlock(page, table.id, formatTable(table));
  }
  writeOutput(path, page);
  for (const { chart } of reports.values()) if (chart) writeOutput(join(docs, "pictures", chart.file), chart.svg);
  console.log("Wrote docs/performance.md.");
}

/** Runs the named sections, or all of them, printing each as it ends and the verdicts last. */
export async function runBench(asked: readonly string[], flags: Flags): Promise<void> {
  const known = Object.keys(SECTIONS);
  const names =
    asked.length > 0
      ? asked.map((name) => oneOf("section", name, known))
      : known.filter((name) => hasShared || name !== "wire");
  const panels = flags.panel?.split(",").map((name) => oneOf("panel", name.trim().toLowerCase(), PANELS)) ?? PANELS;
  if (!hasShared && names.includes("wire"))
    throw new DotwireError("The section wire needs the reference workloads in ../shared. Leave it out.");
  const luma = Luma.find(flags.python);
  if (flags.write && (flags.panel || !luma))
    throw new DotwireError(
      "The page holds every panel, measured beside luma. Leave out --panel, and install python3-luma.oled.",
    );

  const machine = describeMachine(luma);
  console.log(machine);
  if (loadavg()[0] > availableParallelism()) console.log("The machine is busy, so the times will be too long.");
  const workshop = new Workshop();
  process.once("exit", () => workshop.remove());
  const setting = { workshop, panels, luma, collections: hasShared ? [scenes, reference] : [scenes] };
  const reports = new Map<string, Report>();
  try {
    for (const name of new Set(names)) {
      const report = await SECTIONS[name](setting);
      reports.set(name, report);
      showProgress("");
      for (const table of report.tables) console.log(`\n${table.title}\n${formatTable(table)}`);
    }
  } finally {
    workshop.remove();
  }
  const verdicts = [...reports.values()].flatMap((report) => report.verdicts);
  console.log(`\n${formatTable(verdictTable("targets", verdicts))}`);
  console.log(`\n${verdicts.filter(({ isMet }) => isMet).length} of ${verdicts.length} targets met.`);
  if (flags.write) writePage(reports, machine);
}
