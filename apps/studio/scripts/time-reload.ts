// Measures the built studio: milliseconds from saving a file until a page has been sent the new text of all five panels.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import { WebSocket } from "ws";
import { packageRoot } from "#files";
import type { Update } from "../src/protocol.ts";

const SAVES = 21;
const PANELS = 5;

const folder = mkdtempSync(join(tmpdir(), "dotwire-reload-"));
const file = join(folder, "app.tsx");
const save = (version: number) =>
  writeFileSync(
    file,
    `import { signal } from "@preact/signals";
    import { Menu, NumberField, Toggle } from "dotwire";
    const [volume, shuffle] = [signal(40), signal(false)];
    export default () => (
      <Menu title="Save ${version}!">
        <NumberField label="Volume" value={volume} min={0} max={100} />
        <Toggle label="Shuffle" value={shuffle} />
      </Menu>
    );`,
  );

save(0);
const args = [join(packageRoot(), "dist/cli.js"), "studio", file, "--no-open", "--port", "0"];
const studio = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
try {
  const [greeting] = await once(studio.stdout, "data");
  const url = new URL(`${/http:\S+/.exec(String(greeting))?.[0]}live`);
  const socket = new WebSocket(url, { origin: url.origin });
  const texts = new Map<string, string>();
  socket.on("message", (data: Buffer) => {
    const { sights = {} } = JSON.parse(data.toString()) as Update;
    for (const [id, sight] of Object.entries(sights)) texts.set(id, sight.text.join());
    socket.send('{"type":"drawn"}');
  });
  const shown = async (version: number) => {
    while ([...texts.values()].filter((text) => text.includes(`Save ${version}!`)).length < PANELS)
      await once(socket, "message");
  };
  await shown(0);
  const times: number[] = [];
  for (let version = 1; version <= SAVES; version++) {
    await wait(300);
    const start = performance.now();
    save(version);
    await shown(version);
    times.push(Math.round(performance.now() - start));
  }
  times.sort((a, b) => a - b);
  console.log(`${SAVES} reloads: median ${times[SAVES >> 1]} ms, slowest ${times.at(-1)} ms`);
} finally {
  studio.kill();
  rmSync(folder, { recursive: true });
}
