import { computed, effect, signal } from "@preact/signals";
import type { KeyEvent } from "#core";
import type { Request, Update } from "../protocol.ts";
import { apply, focused, isConnected, pick, picked, tab } from "./state.ts";

/** Milliseconds between tries to reach a server that has stopped. */
const RETRY_DELAY = 1000;

/** Milliseconds between updates in a hidden tab, which is never painted but still has a title. */
const HIDDEN_GAP = 1000;

let socket: WebSocket | undefined;

/** The last key sent, for the on-screen controls to echo. */
export const lastKey = signal<KeyEvent | undefined>(undefined);

export function send(request: Request): void {
  if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(request));
}

/** Presses a key on every panel, and returns to the present to see what it does. */
export function press(event: KeyEvent): void {
  pick(undefined);
  lastKey.value = { ...event };
  send({ type: "key", ...event });
}

/** Keeps a connection to the server, and keeps it told of the frame that the inspector shows. */
export function connect(): void {
  const panel = computed(() => focused.value?.id);
  const chip = computed(() => tab.value === "chip");
  effect(() => {
    if (!isConnected.value || panel.value === undefined) return;
    send({ type: "inspect", panel: panel.value, frame: picked.value?.frame, chip: chip.value });
  });
  open();
}

function open(): void {
  socket = new WebSocket(new URL("live", location.href).href.replace(/^http/, "ws"));
  socket.addEventListener("message", ({ data }) => {
    void nextPaint().then(() => send({ type: "drawn" }));
    apply(JSON.parse(data as string) as Update, !isConnected.value);
    isConnected.value = true;
  });
  socket.addEventListener("close", () => {
    isConnected.value = false;
    setTimeout(open, RETRY_DELAY);
  });
}

function nextPaint(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, HIDDEN_GAP);
  });
}
