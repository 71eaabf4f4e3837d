import { execFileSync, fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";

export const hasShim = process.platform === "linux" && (!!process.env.CI || !spawnSync("cc", ["--version"]).error);

const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));

/** Gives each test a Raspberry Pi 5 made of plain files, and a process that runs on it under kernel-shim.c. */
export function useKernel() {
  let root: string;
  let child;

  const kernel = {
    async call(...request) {
      child.send(request);
      const [{ value, error }] = await once(child, "message");
      if (error) throw new Error(error);
      return value;
    },
    shim: (...call) => kernel.call("shim", ...call),
    path: (path: string) => root + path,
    put(path: string, content: string | Uint8Array = "") {
      mkdirSync(dirname(root + path), { recursive: true });
      writeFileSync(root + path, content);
    },
    remove: (path: string) => rmSync(root + path, { recursive: true, force: true }),
    async setI2c(hertz: number, answering = -1) {
      const property = Buffer.alloc(4);
      property.writeUInt32BE(hertz);
      kernel.put("/sys/class/i2c-dev/i2c-1/device/of_node/clock-frequency", property);
      await kernel.shim("i2c", hertz, answering);
    },
    /** The calls that reached the kernel since the last time. */
    takeLog() {
      const lines = readFileSync(join(root, "log"), "utf8").split("\n").filter(Boolean);
      kernel.put("/log");
      return lines.map((line) => JSON.parse(line));
    },
  };

  beforeAll(() => {
    root = realpathSync(mkdtempSync(join(tmpdir(), "dotwire-kernel-")));
    const library = join(root, "shim.so");
    execFileSync("cc", ["-shared", "-fPIC", "-O1", "-Wall", "-Werror", "-o", library, here("kernel-shim.c")]);
    child = fork(here("kernel-child.ts"), {
      execArgv: ["--import", "tsx"],
      serialization: "advanced",
      env: {
        ...process.env,
        LD_PRELOAD: library,
        SHIM_ROOT: root,
        SHIM_LOG: join(root, "log"),
      },
    });
  });
  beforeEach(async () => {
    for (const folder of ["/dev", "/sys", "/etc"]) kernel.remove(folder);
    for (const path of ["/dev/spidev0.0", "/dev/i2c-1"]) kernel.put(path);
    kernel.put("/dev/gpiochip0", "gpio-brcmstb@107d508500");
    kernel.put("/dev/gpiochip4", "pinctrl-rp1");
    await kernel.shim("reset");
    await kernel.setI2c(100_000);
    kernel.put("/log");
  });
  afterEach(async () => {
    await kernel.call("close");
    expect(await kernel.shim("lines_held")).toBe(0);
  });
  afterAll(async () => {
    // The child ends by itself, unless something was left open.
    child.disconnect();
    await once(child, "exit");
    rmSync(root, { recursive: true });
  });
  return kernel;
}
