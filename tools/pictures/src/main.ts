// Draws the pictures of the widget reference from its own examples, and films the demo for the README.
// Names on the command line, such as `gauge` or `demo`, limit it to those pictures.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join, parse } from "node:path";
import Demo from "#examples/demo";
import { DEMO_SCRIPT } from "./demo-script.ts";
import { drawFigure } from "./figure.ts";
import { film } from "./film.ts";
import { DOCS, figuresOf, PICTURES, referenceSections } from "./manual.ts";

const jobs = [
  ...referenceSections()
    .flatMap(figuresOf)
    .map((figure) => ({ file: figure.file, make: async () => (await drawFigure(figure)).toPng() })),
  { file: join(DOCS, "pictures/demo.gif"), make: () => film(Demo, DEMO_SCRIPT) },
];
const names = jobs.map(({ file }) => parse(file).name);
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !names.includes(name));
if (unknown !== undefined) {
  console.error(`There is no picture named "${unknown}". The pictures are: ${names.join(", ")}.`);
  process.exit(1);
}

mkdirSync(PICTURES, { recursive: true });
for (const { file, make } of jobs.filter((_, i) => asked.length === 0 || asked.includes(names[i]))) {
  const bytes = await make();
  writeFileSync(file, bytes);
  console.log(`${basename(file)}: ${Math.ceil(bytes.length / 1024)} KiB`);
}
