import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import omggif from "omggif";
import { chromium } from "playwright-core";
import pngjs from "pngjs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { findPanel } from "#controllers";
import { createEmulator, photograph } from "#emulator";
import { parseTrace } from "#transports";
import { install, MENU } from "../../cli/test/installation.ts";
import { glassSize, MARGIN } from "../src/page/stage/fit.ts";
import { all, eventually, PATIENCE, startStudio } from "./running.ts";

const PANELS = ["hd44780", "us2066", "ssd1325", "sed1335", "t8000"];

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

describe.runIf(executablePath || process.env.CI)("in Chromium", { timeout: 300_000 }, () => {
  const installation = install({ studio: true });
  const { write, dotwire } = installation;
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  });
  afterAll(() => browser?.close());

  /** Opens a studio's page. The test fails if the page throws, breaks its own policy or asks another server. */
  async function open(source, flags = "", context = { viewport: { width: 1440, height: 800 } }) {
    write("app.tsx", source);
    const studio = await startStudio(installation, `app.tsx ${flags}`.trim());
    const page = await browser.newPage(context);
    const faults = [];
    page.setDefaultTimeout(PATIENCE.timeout);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.text().includes("Content Security") && faults.push(message.text()));
    page.on("request", (request) => request.url().startsWith(studio.url) || faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(studio.url);
    await page.locator(".status:has-text('Live')").waitFor();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const texts = () =>
      page.locator(".glass canvas").evaluateAll((canvases) => canvases.map((canvas) => canvas.ariaLabel));
    const save = async (title) => {
      await page.getByLabel("Save").click();
      const [file] = await Promise.all([
        page.waitForEvent("download"),
        page.getByRole("link", { name: title }).click(),
      ]);
      return readFileSync(await file.path());
    };
    const canvasOf = async (name) => {
      const url = await page.locator(`[data-panel=${name}] canvas`).evaluate((canvas) => canvas.toDataURL());
      return pngjs.PNG.sync.read(Buffer.from(url.split(",")[1], "base64"));
    };
    /** Whether the canvas holds, pixel for pixel, what a fresh emulator makes of a trace's first frames. */
    const shows = async (name, trace, frames = Infinity) => {
      const panel = findPanel(name);
      const emulator = createEmulator(panel);
      for (const { commands } of parseTrace(trace.toString()).frames.slice(0, frames)) emulator.feed(commands);
      const { width, data } = await canvasOf(name);
      const scale = width / glassSize(panel).width;
      return data.equals(Buffer.from(photograph(emulator.glass(), panel.look, { scale, margin: MARGIN }).rgba.buffer));
    };
    return { page, studio, press, texts, save, canvasOf, shows };
  }

  test("keys, buttons and the knob drive five panels, and each canvas is its emulator's glass", async () => {
    const { page, press, texts, shows } = await open(MENU);
    await eventually(texts).toEqual(all(/Volume\s+40/));
    // Enter between the steps ends the edit, so that none is fast enough to accelerate.
    await press("Enter", "ArrowUp", "Enter", "Enter");
    await page.getByLabel("up", { exact: true }).click();
    await press("Enter", "Enter");
    await page.getByLabel("Encoder").hover();
    await page.mouse.wheel(0, 100);
    await eventually(texts).toEqual(all(/55/));
    await page.getByLabel("Encoder").dispatchEvent("click");
    await eventually(texts).toEqual(all(/Volume\s+55/));

    for (const name of PANELS) {
      const keys = "enter,up,up,up,enter";
      expect(dotwire(`run app.tsx --panel ${name} --keys ${keys} --trace run.trace`).status).toBe(0);
      await eventually(() => shows(name, installation.read("run.trace"))).toBe(true);
    }
  });

  test("the knob turns when dragged, and goes back when held", async () => {
    const { page, press, texts } = await open(MENU, "--panel hd44780");
    const { x, y, width } = await page.getByLabel("Encoder").boundingBox();
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.mouse.move(x + width / 2, y + 8);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 22, y + 14);
    await page.mouse.up();
    await page.clock.resume();
    await eventually(texts).toEqual(all(/>More/, 1));
    await press("Enter");
    await eventually(texts).toEqual(all(/Inner/, 1));
    await page.mouse.down();
    await eventually(texts).toEqual(all(/>More/, 1));
  });

  test("saving reloads at the same place; a broken file shows its line and leaves the screen", async () => {
    const { page, press, texts } = await open(MENU);
    await press("ArrowDown", "Enter");
    await eventually(texts).toEqual(all(/Inner\s+one/));
    write("app.tsx", MENU.replace("one", "two"));
    await eventually(texts).toEqual(all(/Inner\s+two/));

    const alert = page.getByRole("alert");
    write("app.tsx", MENU.replace("<NumberField", "<<NumberField"));
    await eventually(() => alert.textContent()).toMatch(/^app\.tsx:7:8Expected identifier/);
    expect(await alert.locator(".faulty").textContent()).toContain("<<NumberField");
    expect(await texts()).toEqual(all(/Inner\s+two/));

    const markup = "<img src=x onerror=alert(1)>";
    write("app.tsx", MENU.replace("return (", `console.log("${markup}"); throw new Error("${markup}"); return (`));
    await eventually(() => alert.textContent()).toMatch(/^app\.tsx:5:\d+<img src=x/);
    await page.getByRole("tab", { name: "Log" }).click();
    expect(await page.locator(".log .print").textContent()).toBe(markup);
    expect(await page.locator("img[src=x]").count()).toBe(0);
    expect(await texts()).toEqual(all(/Inner\s+two/));

    write("app.tsx", MENU.replace("one", "three"));
    await eventually(texts).toEqual(all(/Inner\s+three/));
    await alert.waitFor({ state: "detached" });
    await page.getByLabel("Restart").click();
    await eventually(texts).toEqual(all(/Volume\s+40/));
  });

  test("a picked frame shows its glass, its overlays, the chip, and the listing of replay --explain", async () => {
    const { page, press, texts, save, shows } = await open(MENU, "--panel hd44780");
    await press("Enter", "ArrowUp");
    await eventually(texts).toEqual(all(/45/, 1));
    await press("Enter", "ArrowDown", "Enter");
    await eventually(texts).toEqual(all(/Inner/, 1));
    const trace = await save("Trace");
    write("saved.trace", trace);

    const column = page.locator(".frame[aria-label*='(up)']");
    const [, number, bytes] = /Frame (\d+).*: (\d+) B/.exec(await column.getAttribute("aria-label"));
    await column.click();
    await page.locator(".card .badge").waitFor();
    expect(await shows("hd44780", trace, Number(number))).toBe(true);
    expect(await shows("hd44780", trace)).toBe(false);
    expect(await page.locator(".meter.bytes small").textContent()).toMatch(/% of 34 B$/);

    const words = (text) => text.trim().split(/\s+/).join(" ");
    const listed = await page
      .locator(".commands li")
      .evaluateAll((rows) =>
        rows.map((row) => `${row.querySelector("code")?.textContent ?? ""} ${row.firstChild.textContent}`),
      );
    const explained = dotwire("replay saved.trace --strict --explain").stdout.split(/^frame /m)[number];
    const [heading, ...lines] = explained.trim().split("\n");
    expect(heading).toContain(`${bytes} bytes`);
    expect(listed.map(words)).toEqual(lines.map(words));

    await press("d", "b");
    // From 40 to 45, one cell of the second row changes.
    await eventually(() => page.locator(".dirty").getAttribute("d")).toMatch(/^M\d+ 9h5v8h-5z$/);
    expect(await page.locator(".boxes").getAttribute("d")).toMatch(/^M0 0h95v17h-95z./);
    await page.getByRole("tab", { name: "Inside the chip" }).click();
    await page.locator("[data-memory=CGRAM]").click();
    await page.locator(".stage [data-memory=CGRAM]").waitFor();
  });

  test("it saves PNGs, a GIF, and after Clear a trace that stands alone", async () => {
    const { page, press, texts, save, shows } = await open(MENU, "--panel sed1335");
    await press("Enter", "ArrowUp", "Enter");
    await eventually(texts).toEqual(all(/Volume\s+45/, 1));
    await page.getByRole("button", { name: "Clear" }).click();
    await eventually(() => page.locator(".frame").count()).toBe(1);
    await page.waitForTimeout(100);
    await press("ArrowDown");
    await eventually(() => page.locator(".frame").count()).toBe(2);

    const trace = await save("Trace");
    write("saved.trace", trace);
    expect(await shows("sed1335", trace)).toBe(true);
    expect(dotwire("replay saved.trace --strict --screenshot replayed.png").status).toBe(0);
    expect(await save("Gray PNG")).toEqual(installation.read("replayed.png"));
    expect(pngjs.PNG.sync.read(await save(/^PNG/))).toMatchObject({ width: 1240, height: 680 });
    expect(new omggif.GifReader(await save("Animated GIF")).numFrames()).toBe(2);
  });

  test("panels can be shown alone, added and rewired, and slow glass ends on the true picture", async () => {
    const { page, press, texts, save, shows } = await open(MENU, "--panel hd44780,sed1335");
    await press("ArrowDown", "Enter");
    await page.getByLabel("Panels").click();
    await page.getByRole("checkbox", { name: /^ssd1306 / }).click();
    await press("Escape");
    await eventually(texts).toEqual(all(/Inner/, 3));

    await page.getByRole("button", { name: "sed1335", exact: true }).click();
    await page.getByLabel("Bus", { exact: true }).selectOption("bridge");
    await page.getByRole("switch", { name: "Slow glass" }).click();
    await page.getByRole("switch", { name: "Real speed" }).click();
    await page.locator("[role=switch][aria-checked=true]:has-text('Real speed')").waitFor();
    await press("Escape");
    await eventually(texts).toEqual(all(/Volume/, 1));
    await eventually(async () => shows("sed1335", await save("Trace"))).toBe(true);
    expect((await save("Trace")).toString()).toContain("# bus: bridge\n");
  });

  test("nothing overflows on laptops and phones, and the page outlives its server", async () => {
    const { page, studio, texts } = await open(MENU, "", { hasTouch: true, deviceScaleFactor: 2 });
    const strays = () =>
      page.evaluate(() => {
        const within = (selector, { left, right, bottom }) =>
          [...document.querySelectorAll(selector)].filter((element) => {
            const box = element.getBoundingClientRect();
            return box.left < left - 1 || box.right > right + 1 || box.bottom > bottom + 1;
          });
        const cards = within(".card", document.querySelector(".stage").getBoundingClientRect());
        const rest = within(".key, .knob, .button, .switch", { left: 0, right: innerWidth, bottom: innerHeight });
        const covered = [...document.querySelectorAll(".key")].filter((key) => {
          const { left, top } = key.getBoundingClientRect();
          return !key.contains(document.elementFromPoint(left + 8, top + 8));
        });
        return [...cards, ...rest, ...covered].map((element) => element.className);
      });
    for (const [width, height] of [
      [1920, 1000],
      [1280, 640],
      [820, 1100],
      [320, 640],
      [390, 760],
    ]) {
      await page.setViewportSize({ width, height });
      await eventually(strays).toEqual([]);
    }
    await page.getByLabel("down", { exact: true }).tap();
    await page.getByLabel("enter", { exact: true }).tap();
    await eventually(texts).toEqual(all(/Inner/));

    await studio.stop();
    await page.locator(".status:has-text('Offline')").waitFor();
    await startStudio(installation, `app.tsx --panel t8000 --port ${new URL(studio.url).port}`);
    await eventually(texts).toEqual(all(/Volume/, 1));
  });
});
