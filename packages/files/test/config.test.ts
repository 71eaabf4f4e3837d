import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { saveProbeAnswers } from "#files";
import { checkConfig, loadConfig, probePathFor, readProbeFile } from "#files/config";

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "dotwire-config-"))));
afterEach(() => rmSync(folder, { recursive: true }));

function put(name: string, content: string | Uint8Array | object): string {
  const isRaw = typeof content === "string" || content instanceof Uint8Array;
  writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  return join(folder, name);
}

describe("checking a config", () => {
  it.each([
    [{ version: 2, future: true }, /version is 2.*Update dotwire/],
    [{ panel: undefined }, /"panel" is missing/],
    [{ rotate: 90 }, /no field "rotate". Call it "rotation"/],
    [{ constructor: 1 }, /no field "constructor". Use one of: version, panel/],
    [{ rotation: 45 }, /"rotation" cannot be 45. Use one of: 0, 90, 180, 270/],
    [{ stretch: NaN }, /"stretch" cannot be NaN/],
    [{ refreshEvery: 5 }, /milliseconds from 100/],
    [{ bus: "spi" }, /"bus" cannot be 'spi'. Use an object such as \{ type: "spi"/],
    [{ bus: { type: "usb" } }, /"bus.type" cannot be 'usb'. Use one of: "spi"/],
    [{ bus: { type: "spi", RST: 25 } }, /no field "bus.RST". Call it "reset"/],
    [{ bus: { type: "i2c", address: 0x78 } }, /0x78 becomes 0x3c/],
    [{ bus: { type: "parallel", data: [1, 2, 3], dc: 4 } }, /"bus.data" cannot be \[ 1, 2, 3 \]/],
    [{ bus: { type: "parallel", data: [1, 2, 3, -4], dc: 4 } }, /"bus.data\[3\]" cannot be -4/],
    [{ bus: { type: "bridge" } }, /"bus.device" is missing/],
    [{ inputs: { type: "encoder" } }, /"inputs" cannot be/],
    [{ inputs: [{ type: "buttons", pins: {} }] }, /at least one button/],
    [{ inputs: [{ type: "buttons", pins: { ok: 5 } }] }, /"inputs\[0\].pins.ok". Call it "enter"/],
    [{ inputs: [{ type: "encoder", a: "A0", b: "A1" }] }, /from "A1" to "A5"/],
    [{ inputs: [{ type: "encoder", a: 1, b: 2, edges: 3 }] }, /one of: 1, 2, 4/],
    [{ inputs: [{ type: "evdev", device: "x", keys: { KEY_A: "up" } }] }, /keys by their codes/],
  ])("refuses %j", (fields, words) => {
    expect(() => checkConfig({ panel: "ssd1325", ...fields })).toThrow(words);
  });
});

describe("loading a config", () => {
  const config = { panel: "hd44780", bus: { type: "pcf8574", address: 63 } };

  it("reads JSON as Windows saves it", async () => {
    const path = put("MY.JSON", Buffer.from(`\ufeff${JSON.stringify(config)}\r\n`, "utf16le"));
    expect(await loadConfig(path)).toEqual({ ...config, path });
  });

  // These files stay as they are: every later version must open them.
  it("opens a version-1 config with its version-1 answers", async () => {
    const { path: _, ...loaded } = await loadConfig(fileURLToPath(new URL("config-v1", import.meta.url)));
    expect(loaded).toEqual({
      version: 1,
      panel: "t8000",
      settings: { fallbackRegisters: "off", swapGrayTable: true },
      bus: { type: "parallel", data: [4, 17, 27, 22, 23, 12, 16, 20], dc: 24, wr: 21, rd: 26, reset: 25 },
      inputs: [
        { type: "encoder", a: 5, b: 6, enter: 13, edges: 2 },
        { type: "buttons", pins: { back: 19 }, debounce: 20 },
        { type: "evdev", device: "/dev/input/event0", keys: { 57: "enter" } },
      ],
      features: ["lines", "no-panning", "no-draw-pixel"],
      stretch: 1.5,
      refreshEvery: 10_000,
      onExit: "keep",
      rotation: 180,
      mirror: false,
    });
  });

  it("says what is wrong with the file, and where", async () => {
    await expect(loadConfig(folder)).rejects.toThrow(/no dotwire.config.ts in/);
    put("dotwire.config.json", '{\n"panel": "x",\n}');
    await expect(loadConfig(folder)).rejects.toThrow(/not valid JSON at line 3/);
    put("dotwire.config.json", []);
    await expect(loadConfig(folder)).rejects.toThrow(/dotwire.config.json: The content cannot be \[\]/);
    put("dotwire.config.ts", "");
    await expect(loadConfig(folder)).rejects.toThrow(/Remove one/);
  });

  it("fills in the probe's answers where the config is silent", async () => {
    const path = put("dotwire.config.json", { panel: "T8000", features: "no-a", rotation: 0, settings: { x: 1 } });
    const answers = { features: { a: true, b: false }, rotation: 180, mirror: true, settings: { x: 2, y: 3 } };
    saveProbeAnswers(probePathFor(path), "t8000", answers);
    saveProbeAnswers(probePathFor(path), "sed1335", { rotation: 90 });
    expect(await loadConfig(folder)).toEqual({
      path,
      panel: "T8000",
      features: ["a", "no-b", "no-a"],
      rotation: 0,
      mirror: true,
      settings: { x: 1, y: 3 },
    });
    expect(Object.keys(readProbeFile(probePathFor(path)).panels)).toEqual(["t8000", "sed1335"]);
  });

  it.each([
    [{ version: 2 }, /dotwire.probe.json: Its version is 2/],
    [{ version: 1, panels: { t8000: { mirror: "yes" } } }, /"panels.t8000.mirror" cannot be 'yes'/],
  ])("neither reads nor overwrites the answers %j", async (content, words) => {
    const path = put("dotwire.probe.json", content);
    await expect(loadConfig(put("dotwire.config.json", config))).rejects.toThrow(words);
    expect(() => saveProbeAnswers(path, "hd44780", {})).toThrow(words);
    expect(readFileSync(path, "utf8")).toBe(JSON.stringify(content));
  });
});
