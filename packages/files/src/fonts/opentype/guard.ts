import { createContext, Script } from "node:vm";
import { DotwireError, messageOf } from "#core";
import { damaged } from "../limits.ts";

/** Far more than a slow computer needs for any real font. */
const TIME_LIMIT_MS = 60_000;

/** Makes a runner for calls into opentype.js, which prints its complaints and runs programs that come with the font. */
export function createGuard(): <T>(work: () => T) => T {
  const context = createContext({});
  const script = new Script("work()");
  return <T>(work: () => T): T => {
    const { log, warn, error } = console;
    console.log = console.warn = console.error = () => {};
    try {
      context.work = work;
      return script.runInContext(context, { timeout: TIME_LIMIT_MS }) as T;
    } catch (cause) {
      if (cause instanceof DotwireError) throw cause;
      const timedOut = (cause as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      throw damaged(timedOut ? "a program in it does not end" : messageOf(cause).split("\n")[0].slice(0, 100));
    } finally {
      Object.assign(console, { log, warn, error });
    }
  };
}
