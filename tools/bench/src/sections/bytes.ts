import { findPanel } from "#controllers";
import { bytesSent } from "../clips/bytes.ts";
import type { Clip } from "../clips/clip.ts";
import { scenes } from "../clips/scenes.ts";
import { peerBytes, type PeerBytes } from "../peers/index.ts";
import type { Luma } from "../peers/luma.ts";
import { drawChart } from "../report/chart.ts";
import { withProgress } from "../report/progress.ts";
import { times, whole, type Table } from "../report/report.ts";
import { STEPS } from "../scenes/index.tsx";
import { geometricMean } from "../statistics.ts";
import { preloadTables } from "./preload.ts";
import type { Section } from "./section.ts";

const COUNTS = ["usual", "tuned", "safe", "all"] as const;

type SceneBytes = Record<(typeof COUNTS)[number], number> & { readonly scene: string; readonly bestPeer: string };

/** The models pick luma's best setting quickly. Where luma is installed it then runs, and must send just as much. */
function confirm(luma: Luma, panel: string, uses: readonly (PeerBytes & { clip: Clip })[]): void {
  const lumas = uses.filter(({ peer }) => peer.luma);
  luma.play(lumas.map(({ peer, clip }) => ({ panel, frames: clip.frames, ...peer.luma }))).forEach(({ bytes }, at) => {
    const { peer, clip, bytes: modelled } = lumas[at];
    if (bytes !== modelled)
      throw new Error(`${peer.name} sends ${bytes} bytes for ${clip.name} on ${panel}, and its model ${modelled}.`);
  });
}

function measure(name: string, luma: Luma | undefined): SceneBytes[] {
  const panel = findPanel(name);
  const peers = scenes.clips(panel).map((clip) => ({ clip, ...peerBytes(name, clip.frames) }));
  if (luma)
    confirm(
      luma,
      name,
      peers.flatMap(({ clip, usual, tuned }) => [usual, tuned].map((use) => ({ ...use, clip }))),
    );
  return peers.map(({ clip, usual, tuned }) => ({
    scene: clip.name,
    usual: usual.bytes,
    tuned: tuned.bytes,
    bestPeer: tuned.peer.name,
    safe: bytesSent(panel, "safe", clip),
    all: bytesSent(panel, "all", clip),
  }));
}

function sceneTable(panel: string, rows: readonly SceneBytes[]): Table {
  return {
    id: `bytes-${panel}`,
    title: `Bytes for ${STEPS} frames on ${panel}`,
    header: ["Scene", "Default use", "Tuned", "Best peer", "safe", "all", "Tuned / safe", "Tuned / all"],
    rows: rows.map(({ scene, usual, tuned, bestPeer, safe, all }) => [
      scene,
      ...[usual, tuned].map(whole),
      bestPeer,
      ...[safe, all].map(whole),
      ...[tuned / safe, tuned / all].map(times),
    ]),
  };
}

/** A loss of less than this share is a tie. */
const TOLERANCE = 0.01;

export const bytes: Section = ({ panels, collections, luma }) => {
  const results = Array.from(withProgress("bytes", panels), (panel) => ({ panel, rows: measure(panel, luma) }));
  const means = results.map(({ panel, rows }) => {
    const [usual, tuned, safe, all] = COUNTS.map((count) => geometricMean(rows.map((row) => row[count] / STEPS)));
    return { panel, bytes: [usual, tuned, safe, all] as const };
  });
  const summary: Table = {
    id: "bytes",
    title: "A peer's bytes divided by ours: geometric mean of the scenes",
    header: ["Panel", "Default use / safe", "Default use / all", "Tuned / safe", "Tuned / all"],
    rows: means.map(({ panel, bytes: [usual, tuned, safe, all] }) => [
      panel,
      ...[usual / safe, usual / all, tuned / safe, tuned / all].map(times),
    ]),
  };
  const [worst] = results
    .flatMap(({ panel, rows }) => rows.map(({ scene, tuned, all }) => ({ panel, scene, ratio: tuned / all })))
    .sort((a, b) => a.ratio - b.ratio);
  return {
    tables: [
      ...results.map(({ panel, rows }) => sceneTable(panel, rows)),
      ...preloadTables(panels, collections),
      summary,
    ],
    verdicts: [
      {
        target: "With all features, no scene loses to its best peer",
        measured: `at worst ${times(worst.ratio)}: ${worst.scene} on ${worst.panel}`,
        isMet: worst.ratio >= 1 - TOLERANCE,
      },
    ],
    chart: { file: "bytes.svg", svg: drawChart(means) },
  };
};
