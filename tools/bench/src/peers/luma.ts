import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Frame } from "#core";
import { fromBitmap } from "#images";
import { medians } from "../statistics.ts";
import { picturesOf } from "./index.ts";

const SCRIPT = fileURLToPath(new URL("run_luma.py", import.meta.url));

export interface LumaClip {
  readonly panel: string;
  readonly frames: readonly Frame[];
  /** Default: luma's own. */
  readonly segments?: number;
}

/** A screen for Pillow to draw again and again, as the value at `changing` takes each of `changes`. */
export interface LumaScreen {
  readonly screen: "tiles" | "menu";
  readonly title: string;
  readonly labels: readonly string[];
  readonly values: readonly string[];
  readonly changing: number;
  readonly changes: readonly string[];
}

/** The real luma.oled, in a Python process. Times are milliseconds. */
export class Luma {
  readonly versions: string;
  readonly #python: string;

  /** Nothing if that interpreter is missing or lacks luma.oled. */
  static find(python: string): Luma | undefined {
    try {
      return new Luma(python);
    } catch {
      return undefined;
    }
  }

  private constructor(python: string) {
    this.#python = python;
    [this.versions] = this.#call<string>("versions", [{}]);
  }

  /** For all frames but the first of each clip: their bytes, and the time that `display` takes for each. */
  play(clips: readonly LumaClip[], rounds = 1): { bytes: number; times: number[] }[] {
    const calls = clips.map(({ panel, segments, frames }) => ({
      panel,
      segments,
      rounds,
      frames: picturesOf(frames).map((picture) => Buffer.from(fromBitmap(picture).gray).toString("base64")),
    }));
    const answers = this.#call<{ bytes: number; rounds: number[][] }>("play", calls);
    return answers.map((answer) => ({ bytes: answer.bytes, times: medians(answer.rounds) }));
  }

  redraw(screen: LumaScreen): number[] {
    return this.#call<number[]>("redraw", [screen])[0];
  }

  #call<Answer>(task: string, calls: readonly object[]): Answer[] {
    const input = JSON.stringify({ task, calls });
    return JSON.parse(execFileSync(this.#python, [SCRIPT], { input, encoding: "utf8", stdio: "pipe" })) as Answer[];
  }
}
