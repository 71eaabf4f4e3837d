import { execFileSync, spawnSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll } from "vitest";
import { packageRoot } from "#files";

export const MENU = `import { signal } from "@preact/signals";
import { Menu, NumberField, Readout } from "dotwire";
const volume = signal(40);
export default function App() {
  return (
    <Menu title="Main">
      <NumberField label="Volume" value={volume} min={0} max={100} step={5} />
      <Menu title="More"><Readout label="Inner" value="one" /></Menu>
    </Menu>
  );
}`;

/** Bundles the current sources as the shipped package is, and gives a user's empty folder, far from it, to work in. */
export function install({ studio = false } = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "dotwire-cli-")));
  const [home, folder] = [join(root, "dotwire"), join(root, "my app")];
  const cli = join(home, "dist/cli.js");
  beforeAll(async () => {
    const entries = "packages/dotwire/src";
    const names = readdirSync(join(packageRoot(), entries)).filter((name) => name.endsWith(".ts"));
    await build({
      absWorkingDir: packageRoot(),
      entryPoints: [
        { in: "apps/cli/src/main.ts", out: "cli" },
        ...names.map((name) => ({ in: join(entries, name), out: name.slice(0, -3) })),
      ],
      outdir: dirname(cli),
      bundle: true,
      splitting: true,
      packages: "external",
      format: "esm",
      platform: "node",
    });
    if (studio) {
      const script = ["--import", "tsx", "apps/studio/scripts/build.ts", dirname(cli)];
      execFileSync(process.execPath, script, { cwd: packageRoot() });
    }
    copyFileSync(join(packageRoot(), "package.json"), join(home, "package.json"));
    symlinkSync(join(packageRoot(), "node_modules"), join(home, "node_modules"));
    mkdirSync(folder);
  });
  afterAll(() => rmSync(root, { recursive: true }));
  return {
    cli,
    folder,
    read: (name) => readFileSync(join(folder, name)),
    write: (name, content) => {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    },
    /** Runs the command with the words of `line` as its arguments. */
    dotwire: (line, env = {}) => {
      const options = { cwd: folder, encoding: "utf8", env: { ...process.env, ...env }, timeout: 60_000 };
      const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...line.split(" ")], options);
      return { status, stdout, stderr };
    },
  };
}
