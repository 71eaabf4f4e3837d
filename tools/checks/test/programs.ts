import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const checkout = fileURLToPath(new URL("../../..", import.meta.url));
export const builtCli = join(checkout, "dist/cli.js");
export const FIVE_PANELS = ["hd44780", "us2066", "sed1335", "ssd1325", "t8000"];

/** A user's shell knows nothing of the npm and vitest that run these tests. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|VITEST|NODE_ENV$|INIT_CWD$)/.test(name)),
  ),
  NO_COLOR: "1",
};

/** Gives a program's output, and fails with all of it unless the program succeeds. */
export function run(cwd, program, ...args) {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env: userEnv, maxBuffer: 1 << 26 }, (error, stdout, stderr) =>
      error
        ? reject(new Error(`${program} ${args.join(" ")} failed:\n${stdout}${stderr || error.message}`))
        : resolve(stdout),
    );
  });
}

/** An empty folder outside the checkout, removed after the tests. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "dotwire-check-")));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}
