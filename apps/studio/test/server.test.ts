import { once } from "node:events";
import { chmodSync, existsSync, rmSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { install, MENU } from "../../cli/test/installation.ts";
import { all, connect, eventually, startStudio } from "./running.ts";

const installation = install({ studio: true });
const { write, read, dotwire, folder } = installation;

async function open(source, flags = "", env = {}) {
  write("app.tsx", source);
  const studio = await startStudio(installation, `app.tsx ${flags}`.trim(), env);
  return { ...studio, ...(await connect(studio.url)) };
}

/** The status of a request whose path goes out as written. */
async function statusOf(url, path, options = {}) {
  const [response] = await once(request(url, { path, ...options }).end(), "response");
  return response.resume().statusCode;
}

describe("the server", () => {
  test("serves its own page to its own page, and nothing else", async () => {
    const { url } = await open(MENU, "--panel hd44780");
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect((await fetch(url)).headers.get("content-security-policy")).toContain("default-src 'self'");
    expect(await statusOf(url, "/page.js", { headers: { host: "localhost:9" } })).toBe(200);
    for (const path of ["/app.tsx", "/../cli.js", "/%2e%2e/cli.js", `/${encodeURI(folder)}/app.tsx`, "/save/1/x"]) {
      expect(await statusOf(url, path)).toBe(404);
    }
    expect(await statusOf(url, "/", { method: "POST" })).toBe(405);
    expect(await statusOf(url, "/", { headers: { host: "other.test" } })).toBe(403);
    expect(await statusOf(url, "/", { headers: { origin: "http://other.test" } })).toBe(403);
    await expect(connect(url, "http://other.test")).rejects.toThrow("403");
  });

  test("with a token, refuses every request without it", async () => {
    const { url, texts } = await open(MENU, "--panel hd44780", { DOTWIRE_STUDIO_TOKEN: "0123456789abcdef" });
    await eventually(texts).toEqual(all(/Volume/, 1));
    expect(await statusOf(url, "/0123456789abcdef/page.css")).toBe(200);
    expect(await statusOf(url, "/0123456789abcdef")).toBe(308);
    for (const path of ["/", "/page.css", "/0123456789abcdeF/", "/save/1/trace"])
      expect(await statusOf(url, path)).toBe(401);
    await expect(connect(new URL("/", url).href)).rejects.toThrow("401");
  });

  test("drops a page that sends too much or nonsense, and carries on", async () => {
    const { url, press, send, texts, seen } = await open(MENU, "--panel hd44780");
    const messages = [
      ["x".repeat(5000), 1009],
      ["{", 1008],
      ["null", 1008],
      ['{"type":"key","key":"jump"}', 1008],
    ];
    for (const [message, code] of messages) {
      const { socket } = await connect(url);
      socket.send(message);
      expect((await once(socket, "close"))[0]).toBe(code);
    }
    await eventually(texts).toEqual(all(/Volume/, 1));
    const [{ id }] = seen.session.panels;
    send({ type: "panels", names: [] });
    send({ type: "panels", names: ["ssd1306", "ssd9999"] });
    send({ type: "configure", panel: id, bus: "spi", features: "wings" });
    send({ type: "inspect", panel: id, frame: -5, chip: true });
    await eventually(() => seen.log.map(({ kind }) => kind)).toEqual(["warning", "warning", "warning"]);
    press("down", "enter");
    await eventually(texts).toEqual(all(/Inner/, 1));
  });

  test("opens the browser unless told not to, and names a port that is taken", async () => {
    write("browser.sh", '#!/bin/sh\nprintf %s "$1" >> opened\n');
    chmodSync(join(folder, "browser.sh"), 0o755);
    await open(MENU, "--no-open", { BROWSER: "./browser.sh" });
    const { url } = await open(MENU, "", { BROWSER: "./browser.sh" });
    await eventually(() => existsSync(join(folder, "opened")) && read("opened").toString()).toBe(url);
    const { port } = new URL(url);
    expect(dotwire(`studio app.tsx --no-open --port ${port}`)).toMatchObject({
      status: 1,
      stderr: `dotwire: Port ${port} is in use. Stop what has it, or choose another with --port.\n`,
    });
  });

  test.each([
    ["gone.tsx", "Cannot read gone.tsx"],
    ["app.tsx --panel hd44780,ssd9999", 'Unknown panel "ssd9999"'],
    ["app.tsx --bus i2c", "--bus is for one panel"],
  ])("studio %s is refused", (line, message) => {
    write("app.tsx", MENU);
    expect(dotwire(`studio --port 0 --no-open ${line}`)).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

describe("the app", () => {
  test("is the demo if no file is given", async () => {
    const { seen, texts } = await connect((await startStudio(installation, "--no-open")).url);
    await eventually(texts).toEqual(all(/\w{4}/));
    expect(seen.session).toMatchObject({ app: "the demo", loadTime: expect.any(Number) });
    expect(seen.log).toEqual([]);
  });

  test("steps a saved setting once for five panels, and prints once", async () => {
    const source = MENU.replace("signal(40)", 'savedSignal("volume", 40)');
    const { press, texts, output, stop } = await open(
      `#!/usr/bin/env dotwire\nimport { savedSignal } from "dotwire/settings";\nconsole.log("hello");\n${source}`,
    );
    await eventually(texts).toEqual(all(/Volume\s+40/));
    press("enter", "up", "enter");
    await eventually(texts).toEqual(all(/Volume\s+45/));
    expect(await stop()).toBe(0);
    expect(output().match(/hello/g)).toHaveLength(1);
    expect(JSON.parse(read("settings.json")).values).toEqual({ volume: 45 });
  });

  test("may be broken from the start, and is mended by a file that it imports", async () => {
    const { seen, texts } = await open(`import { word } from "./word.ts";\n${MENU.replace('"Volume"', "{word}")}`);
    await eventually(() => seen.session?.problem).toMatchObject({ during: "load", place: "app.tsx:1:22" });
    write(
      "word.ts",
      'import { setTimeout } from "node:timers/promises"; export const word = await setTimeout(1, "Gain");',
    );
    await eventually(texts).toEqual(all(/Gain\s+40/));
    expect(seen.session.problem).toBeUndefined();
  });

  test("is not blocked by a version that never finishes loading", async () => {
    const { seen, texts } = await open(`console.log("waiting"); await new Promise(() => {});\n${MENU}`);
    await eventually(() => seen.log.length).toBe(1);
    write("app.tsx", MENU);
    await eventually(texts).toEqual(all(/Volume/));
  });

  test("stays as it was on every panel if a new version fails on one", async () => {
    const { seen, texts } = await open(MENU);
    await eventually(texts).toEqual(all(/Volume/));
    const picky = 'if (usePanel().width === 320) throw new Error("too wide"); return (';
    write("app.tsx", MENU.replace("Menu,", "Menu, usePanel,").replace("return (", picky).replace("Volume", "Gain"));
    await eventually(() => seen.session.problem?.message).toBe("too wide");
    expect(texts()).toEqual(all(/Volume/));
  });

  test("keeps its place when the title of the open menu, or of its parent, is edited", async () => {
    const { press, texts } = await open(MENU);
    await eventually(texts).toEqual(all(/Volume/));
    press("down", "enter");
    await eventually(texts).toEqual(all(/Inner/));
    const renamed = MENU.replace("More", "Extra");
    write("app.tsx", renamed);
    await eventually(texts).toEqual(all(/Extra[^]*Inner/));
    write("app.tsx", renamed.replace("Main", "Home").replace("one", "two"));
    await eventually(texts).toEqual(all(/Inner\s+two/));
  });

  test("returns to the place where it crashed, once mended", async () => {
    const crashing = `${MENU.replace("<Readout", "<Bomb /><Readout")}\nfunction Bomb() { throw new Error("bang"); }`;
    const { seen, press, texts, output } = await open(crashing);
    await eventually(texts).toEqual(all(/Volume/));
    press("down", "enter");
    await eventually(() => seen.session.problem).toMatchObject({ during: "run", place: "app.tsx:12:25" });
    write("app.tsx", MENU.replace("Volume", "Gain"));
    await eventually(() => texts()[0]).toContain(">More");
    expect(output().match(/bang/g)).toHaveLength(1);
  });

  test("has the timers of its old and its failed versions stopped", async () => {
    const ticking = (word) => `setInterval(() => console.log("${word}"), 5);\n${MENU}`;
    const { seen } = await open(ticking("old"), "--panel hd44780");
    await eventually(() => seen.log.length).toBeGreaterThan(0);
    write("app.tsx", `${ticking("failed")}\nthrow new Error("no");`);
    await eventually(() => seen.session.problem?.message).toBe("no");
    write("app.tsx", ticking("new"));
    await eventually(() => seen.log.slice(-20).map(({ text }) => text)).toEqual(all(/new/, 20));
  });
});

test("a real panel is mirrored, takes the page's keys and its own, and is blanked at the end", async () => {
  write(
    "dotwire.config.ts",
    `import { appendFileSync, existsSync } from "node:fs";
    const hex = (event) => (event.bytes ? Buffer.from(event.bytes).toString("hex") : "");
    const bus = {
      async write(commands) {
        if (existsSync("unplugged")) throw new Error("unplugged");
        appendFileSync("wire", commands.map(hex).join("") + "\\n");
      },
    };
    const button = { listen(emit) { process.on("SIGUSR2", () => emit({ key: "down" })); console.log("pid", process.pid); return () => {}; } };
    export default { panel: "ssd1306", bus, inputs: [button] };`,
  );
  const { url, seen, send, press, texts, output, stop } = await open(MENU, "--hardware");
  await eventually(texts).toEqual(all(/Volume/, 1));
  process.kill(Number(/pid (\d+)/.exec(output())[1]), "SIGUSR2");
  await eventually(texts).toEqual(all(/2\/2/, 1));
  press("enter");
  await eventually(texts).toEqual(all(/^(?![^]*Volume)[^]*Inner/, 1));
  const mirrored = async () => {
    const trace = await (await fetch(`${url}save/${seen.session.panels[0].id}/trace`)).text();
    return trace.replace(/^[#WRF].*|^[CD]|\s/gm, "").toLowerCase();
  };
  await eventually(async () => (await mirrored()) === read("wire").toString().replaceAll("\n", "")).toBe(true);

  send({ type: "panels", names: ["t8000"] });
  await eventually(() => seen.log.at(-1)?.text).toContain("config file");
  write("unplugged", "");
  press("back");
  await eventually(() => seen.session.hardware).toEqual({ fault: "unplugged" });
  rmSync(join(folder, "unplugged"));
  await eventually(() => seen.session.hardware).toEqual({});
  await eventually(texts).toEqual(all(/Volume/, 1));
  expect(await stop()).toBe(0);
  expect(read("wire").toString()).toMatch(/\nae\w*\n$/);
});
