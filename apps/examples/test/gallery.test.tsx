import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { renderApp } from "dotwire/testing";
import { describe, expect, test } from "vitest";
import * as widgets from "#widgets";
import Gallery from "../src/gallery.tsx";
import { EXHIBITS } from "../src/gallery/exhibits.tsx";
import { FIVE_PANELS, play } from "./screens.ts";

test("the gallery has every widget", () => {
  const folder = join(import.meta.dirname, "../src");
  const files = ["gallery.tsx", ...readdirSync(join(folder, "gallery")).map((name) => `gallery/${name}`)];
  const source = files.map((name) => readFileSync(join(folder, name), "utf8")).join("");
  const components = Object.keys(widgets).filter((name) => /^[A-Z]/.test(name));
  expect(components).toContain("Menu");
  expect(components.filter((name) => !new RegExp(`<${name}\\b`).test(source))).toEqual([]);
});

describe.each(FIVE_PANELS)("on %s", (panel) => {
  test("every exhibit opens, moves and closes with one button", () => {
    const screen = renderApp(<Gallery />, { panel });
    play(screen, "down enter");
    for (const name of Object.keys(EXHIBITS)) {
      const menu = screen.picture();
      play(screen, "enter");
      const opened = screen.picture();
      expect(opened, name).not.toEqual(menu);
      play(screen, "2600");
      expect(screen.picture().join() === opened.join(), name).toBe(name === "QR code");
      play(screen, "enter");
      expect(screen.picture(), name).toEqual(menu);
      play(screen, "down");
    }
    expect(screen.warnings).toEqual([]);
  });

  test("the PIN in its label opens the lock", () => {
    expect(play(renderApp(<Gallery />, { panel }), "enter down*14 enter up enter*4")).toMatch(/Unlocked +Yes/);
  });

  test("the language changes the widgets' own words", () => {
    expect(play(renderApp(<Gallery />, { panel }), "down*3 enter down enter up enter down*2")).toContain("Zurück");
  });
});

test("the glass's controls hold only while their page is open", () => {
  const screen = renderApp(<Gallery />, { panel: "us2066" });
  play(screen, "down*3 enter down*2 enter down enter down enter");
  expect(screen.controls()).toMatchObject({ reverse: true, doubleHeight: true });
  play(screen, "back");
  expect(screen.controls()).toEqual({});
});
