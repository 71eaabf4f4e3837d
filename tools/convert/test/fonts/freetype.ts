import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Glyph } from "#fonts";

const PYTHON = "/usr/bin/python3";

export const hasFreeType = !!process.env.CI || spawnSync(PYTHON, ["-c", "import freetype"]).status === 0;

export interface Job {
  path: string;
  size?: number;
  /** Of a font whose only axis is its weight. */
  weight?: number;
  gray?: boolean;
  hinting?: boolean;
  codes?: number[];
}

export interface Reference {
  ascent: number;
  descent: number;
  glyphs: Record<string, string>;
}

/** Each job with FreeType's result, as they arrive. */
export async function* freeType<T extends Job>(jobs: T[]): AsyncGenerator<[T, Reference]> {
  const script = fileURLToPath(new URL("freetype_glyphs.py", import.meta.url));
  const python = spawn(PYTHON, [script], { stdio: ["pipe", "pipe", "inherit"] });
  python.stdin.end(JSON.stringify(jobs));
  let count = 0;
  for await (const line of createInterface(python.stdout)) yield [jobs[count++], JSON.parse(line)];
  if (count !== jobs.length) throw new Error(`FreeType answered ${count} of ${jobs.length} jobs.`);
}

/** A glyph in the form that freetype_glyphs.py prints. */
export function describeGlyph({ advance, left, top, width, coverage }: Glyph): string {
  const digits = Buffer.from(coverage.map((ink) => ink + (ink < 10 ? 48 : 87))).toString("latin1");
  return `${advance} ${left} ${top} ${width}:${digits}`;
}
