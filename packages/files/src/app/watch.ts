import { watch, type FSWatcher } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { compile, runCompiled, type ModuleExports } from "./import.ts";
import { Scope } from "./scope.ts";

export interface WatchHandlers {
  /** How many copies of the module run side by side, each with its own state. Default 1. */
  copies?(): number;
  /** Called with the copies of each version that loads, the first included. If it throws, the version has failed. */
  onLoad(copies: readonly ModuleExports[]): void;
  /** Called for each version that fails. The last good one keeps running. `describeError` words it. */
  onError(error: unknown): void;
  /** Called when a save is noticed, before the loading starts. */
  onSave?(): void;
  /** Hears what the module prints through `console`. */
  onPrint?(text: string): void;
}

/** Editors save in several steps, so a reload waits until the files have been quiet for this many milliseconds. */
const QUIET = 40;

/** Loads a user's module, and again whenever it or one of the user's files that it imports is saved. */
export class ModuleWatcher {
  /** The text of each of the user's files, as it was last read. */
  readonly sources = new Map<string, string>();
  readonly #path: string;
  readonly #handlers: WatchHandlers;
  readonly #folders = new Map<string, FSWatcher>();
  #good: { code: string; scopes: readonly Scope[] } | undefined;
  #failure: { error: unknown } | undefined;
  #timer: NodeJS.Timeout | undefined;
  #queue = Promise.resolve();
  #waitingSaves = 0;
  #closed = false;
  /** Gives up on the copy that is loading. Its top-level `await` might never end, and block every later save. */
  #abandon = (): void => {};

  constructor(path: string, handlers: WatchHandlers) {
    this.#path = path;
    this.#handlers = handlers;
  }

  /** Settles after the first attempt. */
  start(): Promise<void> {
    this.#watchFolders();
    return this.#enqueue(() => this.#load());
  }

  /** Runs the last good version anew. If a later one has failed, that is reported again. */
  restart(): Promise<void> {
    return this.#enqueue(async () => {
      if (!this.#good) return this.#load();
      await this.#run(this.#good.code);
      if (this.#failure) throw this.#failure.error;
    });
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#timer);
    for (const scope of this.#good?.scopes ?? []) scope.stop();
    for (const watcher of this.#folders.values()) watcher.close();
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    return (this.#queue = this.#queue.then(work).catch((error: unknown) => {
      if (!this.#closed) this.#handlers.onError(error);
    }));
  }

  async #load(): Promise<void> {
    try {
      const code = await compile(this.#path, this.sources, true).finally(() => this.#watchFolders());
      this.#failure = undefined;
      await this.#run(code);
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
  }

  async #run(code: string): Promise<void> {
    const scopes: Scope[] = [];
    const copies: ModuleExports[] = [];
    const abandoned = new Promise<void>((resolve) => (this.#abandon = resolve));
    let retired: readonly Scope[] = scopes;
    try {
      // The number is asked for each time round, since it may grow while a copy loads.
      while (!this.#closed && copies.length < (this.#handlers.copies?.() ?? 1)) {
        if (this.#waitingSaves > 0) return;
        const scope = new Scope(copies.length === 0, this.#handlers.onPrint?.bind(this.#handlers));
        scopes.push(scope);
        const copy = await Promise.race([runCompiled(scope.prelude() + code, this.#path, this.sources), abandoned]);
        if (!copy) return;
        copies.push(copy);
      }
      if (this.#closed) return;
      this.#handlers.onLoad(copies);
      retired = this.#good?.scopes ?? [];
      this.#good = { code, scopes };
    } finally {
      for (const scope of retired) scope.stop();
    }
  }

  #changed(file: string): void {
    // The cure for a failure may be a file that did not exist yet.
    const mayCure = this.#failure && /\.([cm]?[jt]sx?|json)$/i.test(file);
    if (!mayCure && !this.#files().includes(file)) return;
    this.#handlers.onSave?.();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#waitingSaves++;
      this.#abandon();
      void this.#enqueue(async () => (--this.#waitingSaves > 0 ? undefined : this.#load()));
    }, QUIET);
  }

  #files(): string[] {
    return [resolve(this.#path), ...this.sources.keys()];
  }

  /** Folders are watched and not files, because many editors save by renaming a new file over the old. */
  #watchFolders(): void {
    for (const folder of new Set(this.#files().map((file) => dirname(file)))) {
      if (this.#folders.has(folder) || this.#closed) continue;
      try {
        const watcher = watch(folder, (_, name) => this.#changed(join(folder, name ?? "")));
        watcher.on("error", () => this.#folders.delete(folder));
        this.#folders.set(folder, watcher);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ENOENT") this.#handlers.onError(error);
      }
    }
  }
}
