import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { panels } from "#controllers";
import { checkConfig } from "#files/config";
import { checkWiring } from "../../../packages/transports/src/wiring/check.ts";
import { projectFiles } from "../src/init/templates.ts";

const page = readFileSync(new URL("../../../docs/wiring.md", import.meta.url), "utf8");
const sections = page.split(/^## /m);

/** The position on a Raspberry Pi's header of GPIO 0 to 27. */
const HEADER = [
  27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
];

test("every GPIO number in the tables has its right place on the header", () => {
  const pins = [...page.matchAll(/(\d+) \((\d+)\)/g)];
  expect(pins.length).toBeGreaterThan(60);
  expect(pins.filter(([, gpio, place]) => HEADER[gpio] !== Number(place)).map(([text]) => text)).toEqual([]);
});

test.each(panels)("the config that init writes for the $name is the documented wiring", (panel) => {
  const manifest = { files: [], peerDependencies: {}, devDependencies: {} };
  const source = projectFiles({ name: "app", panel, tarball: "", manifest })["dotwire.config.ts"];
  const section = sections.find((text) => text.split("\n")[0].includes(panel.controller.name.toUpperCase()));
  expect(section).toContain(`\`${/bus: \{.*\}/.exec(source)[0]}\``);
  expect(page).toContain(`\`${/inputs: \[.*\]/.exec(source)[0]}\``);

  const config = runInNewContext(/defineConfig(\(.*\))/s.exec(source)[1]);
  checkConfig(config);
  checkWiring({ ...config, panel });
  const rowOf = (line) => section.split("\n").find((row) => row.startsWith("|") && row.includes(` ${line} (`)) ?? "";
  const { data = [], dc, wr, reset } = config.bus;
  for (const [line, pin] of [
    [dc, /D\/?C|A[01] /],
    [wr, /\/WR/],
    [reset, /RES/],
  ]) {
    if (line !== undefined) expect(rowOf(line).split("|")[1]).toMatch(pin);
  }
  expect(section).toContain(data.map((line) => `${line} (${HEADER[line]})`).join(", "));
});
