import { whole } from "./report.ts";

/** Bytes a frame on one panel, in the order of `SERIES`. */
export interface ChartGroup {
  readonly panel: string;
  readonly bytes: readonly [usual: number, tuned: number, safe: number, all: number];
}

const SERIES = [
  { name: "peer, default use", color: "#c4c9d0" },
  { name: "best peer, tuned", color: "#7d8590" },
  { name: "dotwire, safe", color: "#2f81d6" },
  { name: "dotwire, all", color: "#0b3f7a" },
];

const COLUMNS = 2;
const MARGIN = 20;
const TOP = 92;
const GROUP = { width: 400, height: 112 };
const BAR = { pitch: 19, height: 15, longest: 320 };

const text = (x: number, y: number, content: string, style = "") =>
  `<text x="${x}" y="${y}"${style && ` ${style}`}>${content}</text>`;

const box = (x: number, y: number, width: number, height: number, color: string) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${color}"/>`;

function drawGroup({ panel, bytes }: ChartGroup, index: number): string[] {
  const left = MARGIN + (index % COLUMNS) * GROUP.width;
  const top = TOP + Math.floor(index / COLUMNS) * GROUP.height;
  const bars = bytes.flatMap((count, series) => {
    const y = top + 8 + series * BAR.pitch;
    const length = Math.max(1, Math.round((BAR.longest * count) / Math.max(...bytes)));
    const label = count < 100 ? count.toFixed(1) : whole(count);
    return [box(left, y, length, BAR.height, SERIES[series].color), text(left + length + 6, y + 12, label)];
  });
  return [text(left, top, panel.toUpperCase(), 'font-weight="bold"'), ...bars];
}

/** A bar chart for each panel, each on a linear scale of its own. It brings its own background, for dark pages. */
export function drawChart(groups: readonly ChartGroup[]): string {
  const width = COLUMNS * GROUP.width;
  const height = TOP + Math.ceil(groups.length / COLUMNS) * GROUP.height - 10;
  const title = "Bytes sent per frame: geometric mean of ten scenes, fewer is better";
  const legend = SERIES.flatMap(({ name, color }, series) => [
    box(MARGIN + series * 170, 46, 13, 13, color),
    text(MARGIN + series * 170 + 19, 57, name),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">`,
    `<title>${title}</title>`,
    box(0, 0, width, height, "#ffffff"),
    text(MARGIN, 30, title, 'font-size="16" font-weight="bold"'),
    ...legend,
    ...groups.flatMap(drawGroup),
    "</svg>\n",
  ].join("\n");
}
