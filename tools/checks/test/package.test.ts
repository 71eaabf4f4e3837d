// Installs the package as users do. That takes minutes and the npm registry, so it runs only where CI is set.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { checkout, run, scratchFolder, userEnv, writeFiles } from "./programs.ts";

const SLOW = 900_000;
const root = scratchFolder();
const source = join(root, "source");
const npm = (folder, ...args) => run(folder, "npm", "--prefer-offline", "--no-audit", "--no-fund", ...args);

const USER_FILES = {
  "package.json": { name: "user", private: true, type: "module" },
  "app.tsx": `
    import { signal } from "@preact/signals";
    import { Menu, NumberField } from "dotwire";
    const speed = signal(5);
    export default () => <Menu><NumberField label="Speed" value={speed} min={0} max={9} /></Menu>;`,
  "script.js": `
    import { h } from "preact";
    import { useState } from "preact/hooks";
    import { createDisplay, Text, useKeys } from "dotwire";
    import { createEmulator } from "dotwire/driver";
    function Counter() {
      const [count, setCount] = useState(0);
      useKeys({ up: () => setCount(count + 1) });
      return h(Text, null, "Count " + count);
    }
    const emulator = createEmulator("hd44780");
    const display = createDisplay({ panel: "hd44780", transport: { write: (commands) => emulator.feed(commands) } });
    display.render(h(Counter));
    display.press("up");
    await display.flush();
    console.log(String.fromCharCode(...emulator.glass().cells.codes[0]));
    await display.close();`,
  "typed.tsx": `
    import { createDisplay, NumberField, Text } from "dotwire";
    import { convertFont } from "dotwire/convert";
    import { findPanel } from "dotwire/driver";
    import { sans } from "dotwire/fonts";
    import { defineConfig } from "dotwire/hardware";
    import { unpackImage } from "dotwire/images";
    import { savedSignal } from "dotwire/settings";
    import { renderApp } from "dotwire/testing";
    import font from "./font.ts";
    export const lines: string[] = renderApp(<Text font={isFirst() ? font : sans}>hi</Text>).text();
    function isFirst(): boolean { return savedSignal("first", true).value; }
    ${[
      '<NumberField label="Speed" value="fast" />',
      "<Text grow />",
      "<div />",
      "createDisplay({ panel: 1 })",
      "convertFont(1)",
      'findPanel("t8000").surface.nothing',
      "sans.nothing",
      'defineConfig({ version: 1, panel: "t8000", bus: { type: "usb" } })',
      "unpackImage(1)",
      'savedSignal("level", 1).value.length',
      "renderApp(null).press(1)",
    ]
      .map((mistake) => `// @ts-expect-error\nvoid (${mistake});`)
      .join("\n")}`,
};
const TSC_FLAGS =
  "--noEmit --strict --module nodenext --target es2023 --jsx react-jsx --jsxImportSource dotwire --allowImportingTsExtensions";

describe.skipIf(!process.env.CI)("the package", { timeout: SLOW }, () => {
  // Packing builds, so it happens in a copy: other tests are reading the checkout's dist.
  beforeAll(async () => {
    const files = await run(checkout, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
    for (const file of files.split("\0"))
      if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(source, file));
    const git = (...args) =>
      run(source, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args);
    await git("init", "--quiet");
    await git("add", ".");
    await git("commit", "--quiet", "--no-gpg-sign", "--message=Copy");
    symlinkSync(join(checkout, "node_modules"), join(source, "node_modules"));
    await npm(source, "pack", "--pack-destination", root);
    rmSync(join(source, "node_modules"));
  }, SLOW);

  describe.each([
    [
      "tarball",
      () =>
        join(
          root,
          readdirSync(root).find((name) => name.endsWith(".tgz")),
        ),
    ],
    ["git URL", () => `git+file://${source}`],
  ])("installed from a %s", (kind, address) => {
    const folder = join(root, kind);
    const cli = join(folder, "node_modules/.bin/dotwire");
    const dotwire = (line) => run(folder, cli, ...line.split(" "));

    beforeAll(async () => {
      writeFiles(folder, USER_FILES);
      cpSync(join(checkout, "node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf"), join(folder, "font.ttf"));
      await npm(folder, "install", address());
    }, SLOW);

    test("holds one Preact, and the licences of its fonts", async () => {
      for (const name of ["preact", "@preact/signals-core"])
        expect((await npm(folder, "ls", name, "--all", "--parseable")).trim().split("\n")).toHaveLength(1);
      expect(readdirSync(join(folder, "node_modules/dotwire/dist/licenses"))).not.toEqual([]);
    });

    test("runs an app through the command", async () => {
      expect(await dotwire("run app.tsx --panel us2066 --keys enter,up,enter --text")).toMatch(/Speed +6/);
    });

    test("runs an app from a plain script", async () => {
      expect((await run(folder, process.execPath, "script.js")).trim()).toBe("Count 1");
    });

    test("builds that script into one file", async () => {
      await dotwire("build script.js --out built.cjs");
      expect((await run(folder, process.execPath, "built.cjs")).trim()).toBe("Count 1");
    });

    test("converts a font and an image, and types every import", async () => {
      await dotwire("run app.tsx --panel ssd1325 --keys down --screenshot shot.png");
      await dotwire("image shot.png --out shot.ts");
      await dotwire("font font.ttf --size 12 --chars hi --out font.ts");
      const tsc = join(checkout, "node_modules/typescript/bin/tsc");
      const nodeTypes = ["--typeRoots", join(checkout, "node_modules/@types"), "--types", "node"];
      expect(
        await run(folder, process.execPath, tsc, ...TSC_FLAGS.split(" "), ...nodeTypes, "typed.tsx", "shot.ts"),
      ).toBe("");
    });

    test("serves the studio with its assets", async () => {
      const studio = spawn(cli, ["studio", "app.tsx", "--no-open", "--port", "0"], { cwd: folder, env: userEnv });
      onTestFinished(() => void studio.kill());
      let url;
      for await (const line of createInterface(studio.stdout)) if ((url = /http:\/\/\S+/.exec(line)?.[0])) break;
      const page = await (await fetch(url)).text();
      const assets = [...page.matchAll(/(?:src|href)="([^":]+)"/g)].map(([, path]) => new URL(path, url));
      expect(assets).not.toEqual([]);
      for (const asset of assets) expect((await fetch(asset)).status).toBe(200);
      studio.kill();
      await once(studio, "exit");
    });

    test("gives examples in the help of every command", async () => {
      const commands = [...(await dotwire("--help")).matchAll(/^  (?!help|dotwire)([a-z]+) /gm)].map(
        ([, name]) => name,
      );
      expect(commands).toEqual(expect.arrayContaining(["init", "run", "studio", "font", "probe"]));
      for (const command of commands)
        expect(await dotwire(`${command} --help`)).toContain(`Examples:\n  dotwire ${command}`);
    });

    test("makes a project whose test passes", async () => {
      const project = join(root, `made from a ${kind}`);
      await run(folder, cli, "init", project);
      await npm(project, "install");
      expect(await npm(project, "test")).toContain("2 passed");
      await npm(project, "run", "build");
      expect(existsSync(join(project, "app.cjs"))).toBe(true);
    });
  });
});
