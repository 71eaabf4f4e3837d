// The checks beside the checkout judge the built command with decoders and captures that are not ours.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasShared, sharedFolder } from "../src/shared.ts";
import { builtCli, checkout, FIVE_PANELS, run, scratchFolder } from "./programs.ts";

const check = (name, ...args) => run(checkout, "python3", join(sharedFolder, "check", name), ...args);

describe.skipIf(!hasShared)("with the shared material", { timeout: 600_000 }, () => {
  test.each(["hd44780", "us2066", "ssd1325", "sed1335", "ssd1306"])(
    "the %s emulator shows what other drivers meant",
    async (panel) => {
      expect(await check("captures", panel)).toMatch(/\b([1-9]\d*) of \1\b/);
    },
  );

  // The bytes are recorded exactly, so a gain is locked in too: accept it with `npx vitest run --project checks -u`.
  test.each([...FIVE_PANELS, "ssd1306"])(
    "%s frames are exact, meet their targets and cost the recorded bytes",
    async (panel) => {
      const lines = [...(await check("wire", panel)).matchAll(/^\S+ +(\S+) +(\S+) +(\d+) bytes/gm)];
      expect(lines).toHaveLength(20);
      const table = lines.map(([, features, workload, bytes]) => `${features}\t${workload}\t${bytes}\n`).join("");
      await expect(table).toMatchFileSnapshot(`wire-bytes/${panel}.tsv`);
    },
  );

  const folder = scratchFolder();

  test.each(FIVE_PANELS)("a user's player runs on %s from a folder of its own", async (panel) => {
    copyFileSync(join(sharedFolder, "examples/player.tsx"), join(folder, "player.tsx"));
    const after = (keys) =>
      run(folder, process.execPath, builtCli, "run", "player.tsx", "--panel", panel, "--keys", keys, "--text");
    expect(await after("enter,up,up,enter")).toMatch(/Volume.*50 ?%/);
    expect(await after("enter,up,back")).toMatch(/Volume.*40 ?%/);
    expect(await after("down,down,down")).toContain("Réglages");
    expect(await after("down,down,down,enter,enter,down,enter")).toMatch(/Fan on.*21\.0 ?°C/);
    expect(await after("down,down,down,down,enter,up,enter,down")).toMatch(/State.*Stopped/);
  });
});
