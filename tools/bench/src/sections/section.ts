import type { Collection } from "../clips/clip.ts";
import type { Luma } from "../peers/luma.ts";
import type { Report } from "../report/report.ts";
import type { Workshop } from "../workshop.ts";

export interface Setting {
  readonly workshop: Workshop;
  readonly panels: readonly string[];
  /** The scenes, and the reference workloads if they are there. */
  readonly collections: readonly Collection[];
  readonly luma: Luma | undefined;
}

export type Section = (setting: Setting) => Report | Promise<Report>;
