import { compileFunction } from "node:vm";
import * as signals from "@preact/signals";
import * as dotwire from "dotwire";
import * as fonts from "dotwire/fonts";
import * as jsx from "dotwire/jsx-runtime";
import { transformSync } from "esbuild";
import { h, type ComponentType } from "preact";
import * as hooks from "preact/hooks";
import { KEYS } from "#core";
import { EmulatedScreen } from "#testing";
import type { Figure } from "./manual.ts";
import { Sheet } from "./sheet.ts";

/** A character panel, and graphic ones with and without gray. The graphic ones come out equally high. */
const PANELS = [
  { panel: "hd44780", scale: 3, margin: 3 },
  { panel: "ssd1325", scale: 2, margin: 4 },
  { panel: "sed1335", scale: 1, margin: 8 },
];
const GAP = 12;

const IMPORTS: Record<string, unknown> = {
  dotwire,
  "dotwire/fonts": fonts,
  "dotwire/jsx-runtime": jsx,
  "@preact/signals": signals,
  "preact/hooks": hooks,
};

/** Each call runs the module anew, so that one panel's keys do not change the next one's signals. */
function loadExample(code: string): () => ComponentType {
  const options = { loader: "tsx", format: "cjs", jsx: "automatic", jsxImportSource: "dotwire" } as const;
  const run = compileFunction(transformSync(code, options).code, ["module", "require"]);
  const require = (name: string) => {
    if (name in IMPORTS) return IMPORTS[name];
    throw new Error(`An example with a picture imports "${name}". Add it to IMPORTS in ${import.meta.filename}.`);
  };
  return () => {
    const module = { exports: {} as { default: ComponentType } };
    run(module, require);
    return module.exports.default;
  };
}

function play(screen: EmulatedScreen, step: string): void {
  const key = KEYS.find((name) => name === step);
  if (key) screen.press(key);
  else if (/^wait:\d+$/.test(step)) screen.advance(Number(step.slice("wait:".length)));
  else throw new Error(`"${step}" is neither a key nor wait:MS.`);
}

/** The example on three panels side by side, as their emulators show it. */
export async function drawFigure({ code, script }: Figure): Promise<Sheet> {
  const load = loadExample(code);
  const photos: Sheet[] = [];
  for (const { panel, scale, margin } of PANELS) {
    const screen = new EmulatedScreen(h(load(), null), { panel });
    for (const step of script) play(screen, step);
    photos.push(Sheet.of(screen, scale, margin));
    await screen.close();
    if (screen.warnings.length > 0) throw new Error(`On ${panel}: ${screen.warnings[0]}`);
  }
  const width = photos.reduce((sum, photo) => sum + GAP + photo.width, -GAP);
  const sheet = new Sheet(width, Math.max(...photos.map(({ height }) => height)));
  let x = 0;
  for (const photo of photos) {
    sheet.paste(photo, x, (sheet.height - photo.height) >> 1);
    x += photo.width + GAP;
  }
  return sheet;
}
