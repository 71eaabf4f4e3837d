// The program under the shim. It does what its parent asks, one request at a time.
import { closeSync, constants, openSync } from "node:fs";
import { setImmediate, setTimeout } from "node:timers/promises";
import koffi from "koffi";
import { h } from "preact";
import { findPanel } from "../../../controllers/src/index.ts";
import { Text } from "../../../renderer/src/index.ts";
import { LiveDisplay } from "../../../runtime/src/index.ts";
import { diagnoseWiring, openWiring } from "../../src/node/index.ts";

const root = process.env.SHIM_ROOT;
const library = koffi.load(null);
let opened;
let stops = [];
let keys = [];

function shim(name, ...values) {
  const types = values.map((value) => (typeof value === "string" ? "const char *" : "int"));
  return library.func(`shim_${name}`, "int", types)(...values);
}

const actions = {
  shim,
  /** Several calls with no turn of the event loop between them. */
  shims: (...calls) => calls.forEach((call) => shim(...call)),
  async open(wiring) {
    opened = await openWiring({ ...wiring, panel: findPanel(wiring.panel) }, root);
    stops = opened.inputs.map((input) => input.listen((event) => keys.push(event)));
    return opened.transport.bus;
  },
  diagnose: (wiring) => diagnoseWiring({ ...wiring, panel: findPanel(wiring.panel) }, root),
  /** Gives the number of turns that the event loop had meanwhile. */
  async write(commands) {
    let turns = 0;
    const timer = setInterval(() => turns++, 1);
    try {
      await opened.transport.write(commands);
    } finally {
      clearInterval(timer);
    }
    return turns;
  },
  /** Shows an app and gets a signal during its first write. Gives what the display did, once it has let go. */
  async interrupt(wiring, signal: NodeJS.Signals, onExit) {
    const panel = findPanel(wiring.panel);
    const { transport, inputs } = await openWiring({ ...wiring, panel }, root);
    const story = [];
    // With a handler of its own, this process is left to live on.
    const note = () => story.push(signal);
    process.on(signal, note);
    await new Promise((resolve) => {
      const watched = {
        bus: transport.bus,
        async write(commands) {
          if (story.length === 0) process.kill(process.pid, signal);
          await transport.write(commands);
          story.push("written");
        },
        backlight: (level) => transport.backlight(level),
        close: () => resolve(transport.close()),
      };
      new LiveDisplay({ panel, transport: watched, inputs, onExit }).render(h(Text, null, "Bye"));
    });
    process.off(signal, note);
    return story;
  },
  backlight: (level) => opened.transport.backlight(level),
  /** Waits for `count` keys, and a little longer for any too many. */
  async keys(count) {
    for (let tries = 0; keys.length < count && tries < 1000; tries++) await setTimeout(5);
    await setTimeout(40);
    return keys.splice(0);
  },
  /** Lets a press be seen, then releases it at once and blocks, so that timers fall due before the release is read. */
  async pressAcrossStall(line, milliseconds) {
    shim("drive", line, 0, 20);
    await setTimeout(50);
    await setImmediate();
    shim("drive", line, 1, 0);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  },
  plug: (path) => openSync(root + path, constants.O_RDWR),
  unplug: closeSync,
  async close() {
    for (const stop of stops.splice(0)) await stop();
    await opened?.transport.close();
    [opened, keys] = [undefined, []];
  },
};

async function answer([name, ...values]) {
  let reply;
  try {
    reply = { value: await actions[name](...values) };
  } catch (error) {
    reply = { error: `${error.name}: ${error.message}` };
  }
  shim("flush");
  process.send(reply);
}

process.on("message", (request) => void answer(request));
