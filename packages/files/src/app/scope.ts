import { Console } from "node:console";
import { Writable } from "node:stream";
import { format } from "node:util";
import { signal, type Signal } from "@preact/signals";

/** The name under which a compiled module reaches its scope. */
export const SCOPE = "__dotwireScope";

/** The globals that a module compiled for reloading takes from its scope. */
export const SCOPED_GLOBALS = ["setTimeout", "setInterval", "console"] as const;

const REGISTRY = "dotwire.scopes";
const PRINTERS = new Set<unknown>(["log", "info", "debug", "warn", "error"]);

type SavedSignal = (name: string, ...rest: unknown[]) => Signal;

const waiting = new Map<number, Scope>();
let lastId = 0;

/**
 * What one running copy of a user's module has for itself. Of several copies that run side by side, the first leads:
 * the others print nothing and save no settings.
 */
export class Scope {
  readonly setTimeout = this.#stoppable(setTimeout);
  readonly setInterval = this.#stoppable(setInterval);
  readonly console: Console;
  readonly #leads: boolean;
  #stopped = false;

  constructor(leads: boolean, onPrint?: (text: string) => void) {
    this.#leads = leads;
    this.console = leads ? overheardConsole(onPrint) : new Console(new Writable({ write: (_, __, done) => done() }));
  }

  /** A statement, to stand before the module's code, that hands it this scope. */
  prelude(): string {
    Object.assign(globalThis, { [Symbol.for(REGISTRY)]: claim });
    waiting.set(++lastId, this);
    return `const ${SCOPE} = globalThis[Symbol.for("${REGISTRY}")](${lastId});`;
  }

  /** Silences the copy's timers, or every reload would add another loop that polls the same sensor. */
  stop(): void {
    this.#stopped = true;
  }

  /** A saved signal exists once in a process, so a key that reaches five copies would step it five times. */
  ownSettings(savedSignal: SavedSignal): SavedSignal {
    if (this.#leads) return savedSignal;
    const twins = new Map<Signal, Signal>();
    return (...args) => {
      const saved = savedSignal(...args);
      const twin = twins.get(saved) ?? signal(saved.peek());
      twins.set(saved, twin);
      return twin;
    };
  }

  #stoppable<T extends typeof setTimeout | typeof setInterval>(start: T): T {
    return new Proxy(start, {
      apply: (_, __, [run, ...rest]) => {
        const guarded = (...args: unknown[]) => (this.#stopped ? clearInterval(timer) : run(...args));
        const timer: NodeJS.Timeout = Reflect.apply(start, undefined, [guarded, ...rest]);
        return timer;
      },
    });
  }
}

function claim(id: number): Scope | undefined {
  const scope = waiting.get(id);
  waiting.delete(id);
  return scope;
}

function overheardConsole(onPrint: ((text: string) => void) | undefined): Console {
  if (!onPrint) return console;
  return new Proxy(console, {
    get(_, name) {
      const member = Reflect.get(console, name);
      if (!PRINTERS.has(name)) return member;
      return (...args: unknown[]) => {
        member(...args);
        onPrint(format(...args));
      };
    },
  });
}
