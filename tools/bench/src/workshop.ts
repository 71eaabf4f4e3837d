import { execFile, execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { serialize } from "node:v8";
import { buildSync } from "esbuild";
import { DotwireError } from "#core";
import { packageRoot } from "#files";

/** Node's own variables can triple its start-up, as `NODE_EXTRA_CA_CERTS` does, or load a compiler. */
export const PLAIN_ENV: NodeJS.ProcessEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")),
);

const PACKAGES = ["dotwire", "preact", "@preact/signals"];

/** A scratch project with the built package installed, where the jobs run as a user's scripts would. */
export class Workshop {
  readonly folder: string;

  constructor() {
    const root = packageRoot();
    if (!existsSync(join(root, "dist/index.js"))) throw new DotwireError("dist is missing. Run `npm run build` first.");
    this.folder = mkdtempSync(join(tmpdir(), "dotwire-bench-"));
    mkdirSync(join(this.folder, "node_modules/@preact"), { recursive: true });
    for (const name of PACKAGES) {
      const source = name === "dotwire" ? root : join(root, "node_modules", name);
      symlinkSync(source, join(this.folder, "node_modules", name));
    }
  }

  /** Compiles a file of `jobs/` to a module that imports the built package. Returns its path. */
  compile(job: string): string {
    const outfile = join(this.folder, job.replace(/\.tsx?$/, ".mjs"));
    if (existsSync(outfile)) return outfile;
    const entryPoints = [fileURLToPath(new URL(`jobs/${job}`, import.meta.url))];
    buildSync({ entryPoints, outfile, bundle: true, platform: "node", format: "esm", external: PACKAGES });
    return outfile;
  }

  /** Passes a job through `dotwire build`. Returns the path of the built file. */
  build(job: string): string {
    const entry = this.compile(job);
    const out = entry.replace(/\.mjs$/, ".cjs");
    execFileSync(process.execPath, [join(packageRoot(), "dist/cli.js"), "build", entry, "--out", out], {
      cwd: this.folder,
    });
    return out;
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** Runs a compiled or built job in a process of its own. It reads `request` from its input and prints its answer as JSON. */
export async function runJob<Answer>(script: string, request: object, flags: readonly string[] = []): Promise<Answer> {
  const running = promisify(execFile)(process.execPath, [...flags, script], { env: PLAIN_ENV });
  running.child.stdin?.end(serialize(request));
  return JSON.parse((await running).stdout) as Answer;
}
