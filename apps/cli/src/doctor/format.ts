import { printable } from "#core";
import type { Finding } from "#transports/node";
import { plural } from "../report.ts";

/** A line for each finding, with its fix indented below it, and then the verdict. */
export function formatFindings(findings: readonly Finding[]): string {
  const lines = findings.map(({ verdict, subject, text }) => {
    const head = verdict.padEnd(9) + subject.padEnd(8);
    return head + printable(text).replaceAll("\n", `\n${" ".repeat(head.length)}`);
  });
  const count = (wanted: Finding["verdict"]) => findings.filter(({ verdict }) => verdict === wanted).length;
  const warnings = count("warning") ? `, ${plural(count("warning"), "warning")}` : "";
  const summary = count("problem")
    ? `${plural(count("problem"), "problem")}${warnings}.`
    : `No problems${warnings}. Next, check the picture by eye: dotwire probe`;
  return `${lines.join("\n")}\n\n${summary}\n`;
}
