import { FEATURE_SETS } from "../clips/clip.ts";
import type { ChangeRequest } from "../jobs/change.tsx";
import type { LumaScreen } from "../peers/luma.ts";
import { withProgress } from "../report/progress.ts";
import { figure, times } from "../report/report.ts";
import { TILE_LABELS } from "../scenes/dashboard.tsx";
import { SETTINGS } from "../scenes/menus.tsx";
import { median, medians } from "../statistics.ts";
import { runJob } from "../workshop.ts";
import type { Section } from "./section.ts";

const LEAST_SPEED_UP = 3;
const MOST_SLOW_DOWN = 2;
const LARGER = 10;
/** A shared machine changes speed from second to second, so the drivers take turns. */
const ROUNDS = 5;

/** A reading that climbs by uneven steps, so that one to three digits change. */
const changes = Array.from({ length: 4000 }, (_, step) => (10 + ((step * 7) % 890) / 10).toFixed(1));
const menuRows = SETTINGS.slice(0, 4);

/** `stated` is Pillow's and luma's median in milliseconds on the machine of docs/performance.md, for where they are missing. */
const SCREENS: readonly (LumaScreen & { stated: number })[] = [
  {
    screen: "tiles",
    title: "Printing",
    labels: TILE_LABELS,
    values: ["24.5", "36.2", "47.9", "61.0", "72.4", "85.3"],
    changing: 1,
    changes,
    stated: 0.17,
  },
  {
    screen: "menu",
    title: "Tune",
    labels: menuRows.map(([label]) => label),
    values: menuRows.map(([, value]) => value),
    changing: 1,
    changes,
    stated: 0.14,
  },
];

/** The first half of the changes warms up. */
const settled = (taken: readonly number[]) => median(taken.slice(taken.length / 2));

export const signal: Section = async ({ workshop, luma }) => {
  const results = [];
  for (const { stated, ...screen } of withProgress("signal", SCREENS, ({ screen }) => screen)) {
    const rounds: number[][] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const figures = [luma ? settled(luma.redraw(screen)) : stated];
      for (const features of FEATURE_SETS) {
        const request: ChangeRequest = { ...screen, features, scales: [1, LARGER] };
        figures.push(...(await runJob<number[][]>(workshop.compile("change.tsx"), request)).map(settled));
      }
      rounds.push(figures);
    }
    const [theirs, ...ours] = medians(rounds);
    for (const [set, features] of FEATURE_SETS.entries())
      results.push({ screen: screen.screen, features, theirs, small: ours[2 * set], large: ours[2 * set + 1] });
  }
  const speedUp = Math.min(...results.map(({ theirs, small }) => theirs / small));
  const slowDown = Math.max(...results.map(({ small, large }) => large / small));
  const peer = luma ? "Pillow and luma" : "Pillow and luma (stated)";
  return {
    tables: [
      {
        id: "signal",
        title: "Milliseconds from changing one value to its bytes, on SSD1325",
        header: ["Screen", "Features", peer, "dotwire", "Faster by", `${LARGER}x the tree`, "Slower by"],
        rows: results.map(({ screen, features, theirs, small, large }) => [
          screen,
          features,
          figure(theirs),
          figure(small),
          times(theirs / small),
          figure(large),
          times(large / small),
        ]),
      },
    ],
    verdicts: [
      {
        target: `Signal to bytes is ${LEAST_SPEED_UP}x faster than ${peer}`,
        measured: `at worst ${times(speedUp)}`,
        isMet: speedUp >= LEAST_SPEED_UP,
      },
      {
        target: `A tree ${LARGER} times as large is at most ${MOST_SLOW_DOWN}x slower`,
        measured: `at worst ${times(slowDown)}`,
        isMet: slowDown <= MOST_SLOW_DOWN,
      },
    ],
  };
};
