import { ModuleWatcher, type ModuleExports, type WatchHandlers } from "#files/app";

/** The app: a user's file, or a loaded module whose state is all in its components, so that panels can share it. */
export interface AppSource {
  /** The file's path, or the loaded module's name. */
  readonly name: string;
  readonly exports?: ModuleExports;
}

export type Loader = Pick<ModuleWatcher, "sources" | "start" | "restart" | "close">;

export function loaderFor({ name, exports }: AppSource, handlers: Required<WatchHandlers>): Loader {
  if (!exports) return new ModuleWatcher(name, handlers);
  const start = async () => {
    try {
      handlers.onLoad(Array.from({ length: handlers.copies() }, () => exports));
    } catch (error) {
      handlers.onError(error);
    }
  };
  return { sources: new Map(), start, restart: start, close() {} };
}
