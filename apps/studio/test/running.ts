import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, vi } from "vitest";
import { WebSocket } from "ws";

export const PATIENCE = { timeout: 40_000, interval: 50 };

export const eventually = (read) => expect.poll(read, PATIENCE);

/** Starts `dotwire studio` of an installation on a free loopback port, until the test ends. */
export async function startStudio({ cli, folder }, line, env = {}) {
  const args = [cli, "studio", "--port", "0", ...line.split(" ")];
  const inherited = { ...process.env, BROWSER: "none", DOTWIRE_STUDIO_TOKEN: "" };
  const child = spawn(process.execPath, args, { cwd: folder, env: { ...inherited, ...env } });
  const closed = once(child, "close");
  onTestFinished(() => void child.kill("SIGKILL"));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  await vi.waitFor(() => expect(output).toContain("Ctrl-C"), PATIENCE);
  return {
    url: /http:\S+/.exec(output)[0],
    output: () => output,
    stop: async () => {
      child.kill("SIGTERM");
      return (await closed)[0];
    },
  };
}

/** Talks to a studio as its page does. */
export async function connect(url, origin = new URL(url).origin) {
  const socket = new WebSocket(`${url.replace("http", "ws")}live`, { origin });
  const seen = { session: undefined, sights: {}, log: [] };
  socket.on("message", (data) => {
    const { session = seen.session, sights, log = [] } = JSON.parse(new TextDecoder().decode(data));
    Object.assign(seen, { session, sights: { ...seen.sights, ...sights }, log: [...seen.log, ...log] });
    socket.send('{"type":"drawn"}');
  });
  await once(socket, "open");
  const send = (request) => socket.send(JSON.stringify(request));
  return {
    socket,
    seen,
    send,
    press: (...keys) => keys.forEach((key) => send({ type: "key", key })),
    /** The text on each panel. */
    texts: () => seen.session?.panels.map(({ id }) => seen.sights[id]?.text.join("\n")),
  };
}

/** Matches a list of `count` texts that all match. */
export const all = (pattern, count = 5) => Array.from({ length: count }, () => expect.stringMatching(pattern));
