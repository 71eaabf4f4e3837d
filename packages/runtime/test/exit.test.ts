import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";

/** Signals itself in the middle of its first, slow write. */
const program = (signal, onExit) => `
  import { h } from "preact";
  import { createDisplay, Text } from "./packages/dotwire/src/index.ts";
  import { createEmulator } from "./packages/dotwire/src/driver.ts";
  const emulator = createEmulator("ssd1306");
  let writes = 0;
  const transport = {
    async write(commands) {
      if (writes++ === 0) process.kill(process.pid, "${signal}");
      await new Promise((resolve) => setTimeout(resolve, 50));
      emulator.feed(commands);
    },
    close: () => console.log(writes, emulator.glass().bitmap.pixels.some(Boolean) ? "lit" : "dark"),
  };
  createDisplay({ panel: "ssd1306", transport, onExit: "${onExit}" }).render(h(Text, null, "hello"));
  setInterval(() => {}, 1000);`;

test.each([
  ["SIGINT", "blank", 130, "2 dark\n"],
  ["SIGTERM", "keep", 0, "1 lit\n"],
])("%s in mid-frame finishes the write, then does as onExit %s says", async (signal, onExit, status, output) => {
  const child = spawn(process.execPath, ["--import", "tsx", "--input-type=module", "--eval", program(signal, onExit)]);
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (printed += chunk));
  const [code] = await once(child, "close");
  expect([code, printed]).toEqual([status, output]);
});
