import type { WebSocket } from "ws";
import { messageOf } from "#core";
import type { Request, Sight, Update } from "../protocol.ts";
import { summaryOf, type Bench } from "./bench.ts";
import { readRequest } from "./requests.ts";
import type { Workbench } from "./workbench.ts";

/** Milliseconds between two updates, and between two details of a panel that keeps drawing. */
const UPDATE_GAP = 16;
const DETAIL_GAP = 200;
/** Milliseconds between looks at the glass, since a chip fades and blinks by itself. */
const GLANCE = 100;
const POLICY_VIOLATION = 1008;

/**
 * One open page. Nothing is queued for it: each update holds what differs from the one before, and the next is
 * made only when that has been drawn, so a slow page skips pictures and never falls behind.
 */
export class Viewer {
  readonly #socket: WebSocket;
  readonly #workbench: Workbench;
  readonly #seen = new WeakMap<Bench, { sight?: Sight; frame: number }>();
  #session = "";
  #logLine = 0;
  #inspected: Extract<Request, { type: "inspect" }> | undefined;
  #detail: { number: number; at: number } | undefined;
  #sentAt = -Infinity;
  #isDue = false;
  #isDrawing = false;
  #isStale = false;

  constructor(socket: WebSocket, workbench: Workbench) {
    this.#socket = socket;
    this.#workbench = workbench;
    const glances = setInterval(this.invalidate, GLANCE);
    socket.on("close", () => clearInterval(glances));
    socket.on("error", () => {});
    socket.on("message", (data, isBinary) => {
      const request = isBinary ? undefined : readRequest((data as Buffer).toString());
      if (!request) return socket.close(POLICY_VIOLATION, "Not a request of the studio's");
      if (request.type === "drawn") return this.#resume();
      void this.#act(request)
        .catch((error: unknown) => workbench.warn(messageOf(error)))
        .finally(() => workbench.onChange());
    });
    this.invalidate();
  }

  /** Asks for an update soon. */
  readonly invalidate = (): void => {
    if (this.#isDrawing) this.#isStale = true;
    if (this.#isDrawing || this.#isDue) return;
    this.#isDue = true;
    setTimeout(this.#send, Math.max(0, this.#sentAt + UPDATE_GAP - performance.now()));
  };

  #resume(): void {
    this.#isDrawing = false;
    if (this.#isStale) this.invalidate();
  }

  async #act(request: Exclude<Request, { type: "drawn" }>): Promise<void> {
    const workbench = this.#workbench;
    switch (request.type) {
      case "key":
        return workbench.press({ key: request.key, repeat: request.repeat, encoder: request.encoder });
      case "inspect":
        [this.#inspected, this.#detail] = [request, undefined];
        return;
      case "panels":
        return workbench.choosePanels(request.names);
      case "configure": {
        const bench = workbench.bench(request.panel);
        return bench && workbench.configure(bench, request.bus, request.features);
      }
      case "speed":
        return workbench.setRealSpeed(request.real);
      case "clear":
        return workbench.benches.forEach((bench) => bench.clear());
      case "restart":
        return workbench.restart(true);
    }
  }

  readonly #send = (): void => {
    this.#isDue = false;
    if (this.#socket.readyState !== this.#socket.OPEN) return;
    const text = JSON.stringify({ ...this.#news(), ...this.#panelNews(), detail: this.#newDetail() } satisfies Update);
    if (text === "{}") return;
    [this.#isDrawing, this.#isStale, this.#sentAt] = [true, false, performance.now()];
    this.#socket.send(text);
  };

  #news(): Update {
    const session = this.#workbench.session();
    const text = JSON.stringify(session);
    const log = this.#workbench.log.filter((line) => line.number > this.#logLine);
    const update = { session: text === this.#session ? undefined : session, log: log.length > 0 ? log : undefined };
    [this.#session, this.#logLine] = [text, log.at(-1)?.number ?? this.#logLine];
    return update;
  }

  #panelNews(): Update {
    const update: Update = {};
    for (const bench of this.#workbench.benches) {
      const { facts, recording, firstShown } = bench;
      const seen = this.#seen.get(bench) ?? { frame: 0 };
      const sight = bench.sight();
      const added = recording.from(Math.max(firstShown, seen.frame + 1)).map(summaryOf);
      if (sight !== seen.sight) (update.sights ??= {})[facts.id] = sight;
      if (added.length > 0) (update.timelines ??= {})[facts.id] = { oldest: firstShown, added };
      this.#seen.set(bench, { sight, frame: recording.newest?.number ?? 0 });
    }
    return update;
  }

  #newDetail(): Update["detail"] {
    const asked = this.#inspected;
    const bench = asked && this.#workbench.bench(asked.panel);
    if (!bench) return undefined;
    const frame = asked.frame === undefined ? bench.recording.newest : bench.recording.frame(asked.frame);
    const last = this.#detail;
    if (!frame || (last && (last.number === frame.number || performance.now() < last.at + DETAIL_GAP)))
      return undefined;
    this.#detail = { number: frame.number, at: performance.now() };
    return bench.detail(frame, { sight: asked.frame !== undefined, chip: asked.chip });
  }
}
