import { readFileSync } from "node:fs";
import os from "node:os";
import { renderApp } from "dotwire/testing";
import { describe, expect, test } from "vitest";
import Monitor, { SystemMonitor } from "../src/monitor.tsx";
import { bytes, duration } from "../src/monitor/format.ts";
import { parseNetworkCounters, readSystem } from "../src/monitor/system.ts";
import { FIVE_PANELS, play, steadyMachine } from "./screens.ts";

describe.each(FIVE_PANELS)("on %s", (panel) => {
  test("each page shows its figures", () => {
    const screen = renderApp(<SystemMonitor read={steadyMachine()} />, { panel });
    expect(play(screen, "2000")).toMatch(/40\s*%[^]*25\s*%/);
    expect(play(screen, "down")).toContain("40% 48°C");
    expect(play(screen, "down")).toContain("1.0G/4.0G");
    expect(play(screen, "down")).toMatch(/1\.5K\/s[^]*256B\/s/);
    expect(play(screen, "down")).toMatch(/bench[^]*192\.0\.2\.10/);
    expect(screen.warnings).toEqual([]);
  });

  test("what a system cannot tell shows as a dash", () => {
    const unknown = {
      cores: [],
      received: NaN,
      sent: NaN,
      temperature: NaN,
      disk: { used: NaN, total: NaN },
      address: undefined,
    };
    const screen = renderApp(<SystemMonitor read={steadyMachine(unknown)} />, { panel });
    const pages = ["4000", "right", "right", "right", "right"].map((script) => play(screen, script));
    expect(pages.join()).not.toMatch(/NaN|undefined|Infinity/);
    expect(pages[4]).toMatch(/IP +-/);
  });
});

test("it shows this machine", () => {
  expect(play(renderApp(<Monitor />, { panel: "hd44780" }), "right*2")).toContain(`/${bytes(os.totalmem())}`);
});

test("the processor's counters rise with work", async () => {
  const busy = () => readSystem().cores.reduce((sum, core) => sum + core.busy, 0);
  const before = busy();
  await expect.poll(busy, { interval: 1, timeout: 30_000 }).toBeGreaterThan(before);
});

test.skipIf(process.platform !== "linux")("memory and traffic agree with the kernel", () => {
  const { memory, received } = readSystem();
  const kibibytes = Number(/MemTotal: +(\d+)/.exec(readFileSync("/proc/meminfo", "utf8"))[1]);
  expect(memory.total).toBe(kibibytes * 1024);
  expect(memory.used).toBeGreaterThan(0);
  expect(received).toBeGreaterThanOrEqual(0);
});

test("traffic is summed over all interfaces but loopback", () => {
  const table = `Inter-|   Receive                                                |  Transmit
 face |bytes    packets errs drop fifo frame compressed multicast|bytes    packets errs drop fifo colls carrier compressed
    lo:    9000      90    0    0    0     0          0         0     9000      90    0    0    0     0       0          0
  eth0:12345678901   10    0    0    0     0          0         0      200       2    0    0    0     0       0          0
 wlan0:      99       1    0    0    0     0          0         0       30       1    0    0    0     0       0          0
`;
  expect(parseNetworkCounters(table)).toEqual({ received: 12_345_679_000, sent: 230 });
  expect(parseNetworkCounters("")).toEqual({ received: NaN, sent: NaN });
});

test("sizes take four characters at most, and times two units", () => {
  expect([0, 999, 1000, 10_200, 1_023_500, 2 ** 40].map(bytes)).toEqual(["0B", "999B", "1.0K", "10K", "1.0M", "1.0T"]);
  expect([59, 3660, 300_000].map(duration)).toEqual(["0m", "1h 1m", "3d 11h"]);
});
