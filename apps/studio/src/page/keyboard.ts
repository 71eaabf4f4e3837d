import type { Key } from "#core";
import { press } from "./connection.ts";
import { panels, showsBoxes, showsDirty, showSolo, step } from "./state.ts";

const PANEL_KEYS: Record<string, Key> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
  Enter: "enter",
  " ": "enter",
  Escape: "back",
  Backspace: "back",
};

const SHORTCUTS: Record<string, () => void> = {
  d: () => (showsDirty.value = !showsDirty.value),
  b: () => (showsBoxes.value = !showsBoxes.value),
  ",": () => step(-1),
  ".": () => step(1),
  0: () => showSolo(undefined),
};

/** Sends the keyboard to the panels, except where a control that was reached with Tab needs the key. */
export function listenToKeyboard(): void {
  // A clicked button must not keep the focus, or the next Enter would press it again and never reach the app.
  addEventListener("mousedown", (event) => {
    if (!(event.target as Element).closest("button, a")) return;
    event.preventDefault();
    (document.activeElement as HTMLElement | null)?.blur();
  });
  addEventListener("keydown", (event) => {
    const target = event.target as Element;
    const key = PANEL_KEYS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    if (target.closest("select") || document.querySelector(".popup")) return;
    if (key === "enter" && target.closest("button, a")) return;
    const panel = panels.value[Number(event.key) - 1];
    if (key) press({ key, repeat: event.repeat });
    else if (panel) showSolo(panel.name);
    else if (event.key.toLowerCase() in SHORTCUTS) SHORTCUTS[event.key.toLowerCase()]();
    else return;
    event.preventDefault();
  });
}
