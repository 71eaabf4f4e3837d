import { closeSync, existsSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import type { Bus, Panel, Transport } from "#core";
import { fileError } from "#files";
import { traceTransport } from "#transports";

export interface TraceFile extends Transport {
  /** Puts the trace in its place. Until then, and if this is never called, an older file there stays whole. */
  commit(): void;
}

/** Records to disk as the bytes go by, so that a run of days does not fill the memory. */
export function openTraceFile(path: string, panel: Panel, bus?: Bus): TraceFile {
  const attempt = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw fileError("write", path, error);
    }
  };
  const isSpecial = attempt(() => statSync(path, { throwIfNoEntry: false })?.isFile() === false);
  const target = !isSpecial && existsSync(path) ? realpathSync(path) : path;
  const draft = isSpecial ? path : `${target}.${process.pid}.part`;
  const descriptor = attempt(() => openSync(draft, "w"));
  const discard = () => rmSync(draft, { force: true });
  if (!isSpecial) process.once("exit", discard);
  // A full disk must not look like a lost bus, so its error waits for the end.
  let failure: unknown;
  const append = (text: string) => {
    try {
      if (!failure) writeFileSync(descriptor, text);
    } catch (error) {
      failure = error;
    }
  };
  return {
    ...traceTransport(panel, append, bus),
    commit() {
      closeSync(descriptor);
      if (failure) throw fileError("write", path, failure);
      if (!isSpecial) attempt(() => renameSync(draft, target));
      process.off("exit", discard);
    },
  };
}
