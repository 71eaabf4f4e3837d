import type { Panel } from "#core";

/** The parts of dotwire's own package.json that a new project draws on. */
export interface Manifest {
  readonly files: readonly string[];
  readonly peerDependencies: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
}

interface Project {
  readonly name: string;
  readonly panel: Panel;
  readonly tarball: string;
  readonly manifest: Manifest;
}

const APP = `import { signal } from "@preact/signals";
import { Choice, Menu, NumberField, Toggle } from "dotwire";

export const brightness = signal(60);
const mode = signal("Warm");
const timer = signal(false);

export default function App() {
  return (
    <Menu title="Lamp">
      <NumberField label="Level" value={brightness} min={0} max={100} step={10} unit="%" />
      <Choice label="Mode" value={mode} options={["Warm", "Cool", "Night"]} />
      <Toggle label="Timer" value={timer} />
    </Menu>
  );
}
`;

const test = (panel: string) => `import { monkey, renderApp } from "dotwire/testing";
import { expect, test } from "vitest";
import App, { brightness } from "./app.tsx";

test("raises the level", () => {
  const screen = renderApp(<App />, { panel: "${panel}" });
  screen.press("enter", "up", "enter");
  expect(brightness.value).toBe(70);
  expect(screen.text().join("\\n")).toContain("70%");
});

test("survives random keys", () => {
  const screen = renderApp(<App />, { panel: "${panel}" });
  monkey(screen, { count: 200, check: () => expect(brightness.value).toBeLessThanOrEqual(100) });
});
`;

/** By the panel's default bus. Pins are BCM numbers. */
const BUSES: Record<string, string> = {
  spi: '{ type: "spi", dc: 24, reset: 25 }',
  "spi-framed": '{ type: "spi", reset: 25 }',
  i2c: '{ type: "i2c", address: 0x3c }',
  pcf8574: '{ type: "pcf8574", address: 0x27 }',
  parallel: '{ type: "parallel", data: [4, 17, 27, 22, 23, 12, 16, 20], dc: 24, wr: 21, reset: 25 }',
};

const config = (panel: Panel) => `import { defineConfig } from "dotwire/hardware";

// Used by \`npm run hardware\`. Change it to match your wiring, then check it with \`npx dotwire doctor\`.
export default defineConfig({
  version: 1,
  panel: "${panel.name}",
  bus: ${BUSES[panel.bus]},
  inputs: [{ type: "encoder", a: 5, b: 6, enter: 13 }],
});
`;

const TSCONFIG = {
  compilerOptions: {
    target: "es2023",
    // As `dotwire run` does, this finds "./font" as well as "./font.ts".
    module: "preserve",
    types: ["node"],
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    jsx: "react-jsx",
    jsxImportSource: "dotwire",
  },
};

function packageJson({ name, panel, tarball, manifest }: Project): object {
  return {
    name:
      name
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, "-")
        .replace(/^-|-$/g, "") || "app",
    private: true,
    type: "module",
    scripts: {
      start: `dotwire run app.tsx --panel ${panel.name} --watch`,
      studio: "dotwire studio app.tsx",
      hardware: "dotwire run app.tsx --hardware",
      build: "dotwire build app.tsx --out app.cjs",
      test: "tsc && vitest run",
    },
    dependencies: { ...manifest.peerDependencies, dotwire: `file:${tarball}` },
    devDependencies: Object.fromEntries(
      ["@types/node", "typescript", "vitest"].map((tool) => [tool, manifest.devDependencies[tool]]),
    ),
  };
}

/** The files of a new project, by name. */
export function projectFiles(project: Project): Record<string, string> {
  const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;
  return {
    "package.json": json(packageJson(project)),
    "tsconfig.json": json(TSCONFIG),
    ".gitignore": "node_modules/\nsettings.json\napp.cjs*\n",
    "app.tsx": APP,
    "app.test.tsx": test(project.panel.name),
    "dotwire.config.ts": config(project.panel),
  };
}
