import { renderApp } from "dotwire/testing";

export const onMono = (app) => renderApp(app, { panel: "ssd1306" });

/** The top left of the glass, as one string that starts on a line of its own. */
export const corner = (screen, width, height) => ["", ...screen.picture({ x: 0, y: 0, width, height }), ""].join("\n");

/** The box around all that is not dark. */
export function litArea(screen) {
  const rows = screen.picture();
  const lit = rows.filter((row) => /[^.]/.test(row));
  const y = rows.indexOf(lit[0]);
  const x = Math.min(...lit.map((row) => row.search(/[^.]/)));
  const right = Math.max(...lit.map((row) => row.search(/\.*$/)));
  return { x, y, width: right - x, height: rows.lastIndexOf(lit.at(-1)) + 1 - y };
}
