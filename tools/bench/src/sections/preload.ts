import { findPanel } from "#controllers";
import { bytesSent } from "../clips/bytes.ts";
import { FEATURE_SETS, type Collection } from "../clips/clip.ts";
import { peerBytes } from "../peers/index.ts";
import { times, type Table } from "../report/report.ts";
import { geometricMean } from "../statistics.ts";

const PRELOAD = "preload-bars";

/** Start-up is not counted, so glyphs loaded then look free. This shows how much of the lead is owed to that. */
export function preloadTables(names: readonly string[], collections: readonly Collection[]): Table[] {
  const panels = names
    .map(findPanel)
    .filter(({ controller }) => controller.features.some(({ name }) => name === PRELOAD));
  const rows = collections.flatMap((collection) =>
    panels.map((panel) => {
      const clips = collection.clips(panel);
      const lead = (features: string) =>
        geometricMean(
          clips.map((clip) => peerBytes(panel.name, clip.frames).tuned.bytes / bytesSent(panel, features, clip)),
        );
      const leads = FEATURE_SETS.flatMap((set) => [lead(set), lead(`${set},no-${PRELOAD}`)]);
      return [panel.name, collection.title, ...leads.map(times)];
    }),
  );
  const header = ["Panel", "Frames", ...FEATURE_SETS.flatMap((set) => [set, `${set} without`])];
  const title = `The best peer's bytes divided by ours, with and without ${PRELOAD}`;
  return rows.length > 0 ? [{ id: "preload", title, header, rows }] : [];
}
