// Reads the machine. What a system cannot tell is NaN or absent, and shows as a dash.
import { readFileSync, statfsSync } from "node:fs";
import os from "node:os";

/** Counters that only rise, and figures of the moment. */
export interface Snapshot {
  /** For each core, milliseconds since boot. */
  readonly cores: readonly { readonly busy: number; readonly total: number }[];
  /** Bytes since boot on all interfaces but loopback. Linux only. */
  readonly received: number;
  readonly sent: number;
  readonly memory: Usage;
  /** Of the root file system. */
  readonly disk: Usage;
  /** In °C. Linux only. */
  readonly temperature: number;
  /** Averaged over a minute. */
  readonly load: number;
  /** In seconds. */
  readonly uptime: number;
  readonly host: string;
  readonly address: string | undefined;
}

/** In bytes. */
export interface Usage {
  readonly used: number;
  readonly total: number;
}

export function readSystem(): Snapshot {
  return {
    cores: os.cpus().map(({ times: { user, nice, sys, irq, idle } }) => {
      const busy = user + nice + sys + irq;
      return { busy, total: busy + idle };
    }),
    ...parseNetworkCounters(textOf("/proc/net/dev")),
    memory: { used: os.totalmem() - os.freemem(), total: os.totalmem() },
    disk: attempt(readDisk) ?? { used: NaN, total: NaN },
    temperature: parseFloat(textOf("/sys/class/thermal/thermal_zone0/temp")) / 1000,
    load: os.loadavg()[0],
    uptime: os.uptime(),
    host: os.hostname(),
    address: attempt(readAddress),
  };
}

/** Sums the table in /proc/net/dev, whose 1st and 9th numbers are an interface's bytes in and out. */
export function parseNetworkCounters(table: string): Pick<Snapshot, "received" | "sent"> {
  const rows = [...table.matchAll(/^\s*(\S+):\s*(\d[\d ]*)/gm)];
  if (rows.length === 0) return { received: NaN, sent: NaN };
  const counters = rows.filter(([, name]) => name !== "lo").map(([, , numbers]) => numbers.split(/ +/).map(Number));
  const sum = (column: number) => counters.reduce((total, row) => total + row[column], 0);
  return { received: sum(0), sent: sum(8) };
}

/** As `df` counts it: the blocks kept for root are neither used nor free. */
function readDisk(): Usage {
  const { blocks, bfree, bavail, bsize } = statfsSync("/");
  return { used: (blocks - bfree) * bsize, total: (blocks - bfree + bavail) * bsize };
}

function readAddress(): string | undefined {
  const all = Object.values(os.networkInterfaces()).flatMap((addresses) => addresses ?? []);
  return all.find(({ family, internal }) => family === "IPv4" && !internal)?.address;
}

function textOf(path: string): string {
  return attempt(() => readFileSync(path, "utf8")) ?? "";
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
