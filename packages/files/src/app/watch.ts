import { watch, type FSWatcher } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { importFreshCopy, stopTimers, type ModuleExports } from "./import.ts";

export interface WatchHandlers {
  /** Called with each copy that loads, the first included. If it throws, the copy counts as failed. */
  onLoad(exports: ModuleExports): void | Promise<void>;
  /** Called for each copy that fails. The last good one keeps running. `describeError` words it. */
  onError(error: unknown): void;
}

/** Editors save in several steps, so a reload waits until the files have been quiet for this many milliseconds. */
const QUIET = 40;

/**
 * Loads a user's module, and again whenever it or one of the user's files that it imports is saved.
 * Settles after the first attempt, with the function that stops watching.
 */
export async function watchUserModule(path: string, handlers: WatchHandlers): Promise<() => void> {
  const files = new Set([resolve(path)]);
  const watchers = new Map<string, FSWatcher>();
  let current: ModuleExports | undefined;
  let [broken, closed] = [false, false];
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();

  const changed = (file: string) => {
    // The cure for a failure may be a file that did not exist yet.
    if (!files.has(file) && !(broken && /\.([cm]?[jt]sx?|json)$/i.test(file))) return;
    clearTimeout(timer);
    timer = setTimeout(() => (queue = queue.then(load)), QUIET);
  };

  // Folders are watched and not files, because many editors save by renaming a new file over the old.
  const watchFolders = () => {
    for (const folder of new Set(Array.from(files, (file) => dirname(file)))) {
      if (watchers.has(folder) || closed) continue;
      try {
        const watcher = watch(folder, (_, name) => changed(join(folder, name ?? "")));
        watchers.set(
          folder,
          watcher.on("error", () => watchers.delete(folder)),
        );
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ENOENT") handlers.onError(error);
      }
    }
  };

  async function load(): Promise<void> {
    const sources = new Map<string, string>();
    let fresh: ModuleExports | undefined;
    try {
      fresh = await importFreshCopy(path, sources, true);
      if (!closed) await handlers.onLoad(fresh);
      stopTimers(current);
      [current, broken] = [fresh, false];
    } catch (error) {
      stopTimers(fresh);
      broken = true;
      if (!closed) handlers.onError(error);
    }
    for (const file of sources.keys()) files.add(file);
    watchFolders();
  }

  watchFolders();
  await (queue = load());
  return () => {
    closed = true;
    clearTimeout(timer);
    stopTimers(current);
    for (const watcher of watchers.values()) watcher.close();
  };
}
