import { types } from "node:util";
import { h, isValidElement, type ComponentType, type VNode } from "preact";
import { DotwireError, type Key, type KeyEvent } from "#core";
import type { ModuleExports } from "./import.ts";
import { followRenaming, type Place } from "./place.ts";

/** What a host needs of a display. */
export interface HostedDisplay {
  render(app: VNode | undefined, place?: Place): void;
  update(): void;
  place(): Place;
  press(key: Key | KeyEvent): void;
}

/** The element to show for a module's default export, which is a component or already an element. */
export function appOf({ default: app }: ModuleExports, name: string): VNode {
  if (types.isAsyncFunction(app)) {
    throw new DotwireError(
      `${name} exports an async function, and a component cannot be async. Remove "async", and await at the top of the file or in an effect.`,
    );
  }
  if (typeof app === "function") return h(app as ComponentType, null);
  if (isValidElement(app)) return app;
  const fault = app === undefined ? "has no default export" : "has a default export that is not a component";
  throw new DotwireError(`${name} ${fault}. Write: export default function App() { return <Menu>...</Menu>; }`);
}

/** Keeps an app on a display while the app's code, or the display, is replaced, and keeps the place in the menu. */
export class AppHost {
  app: VNode | undefined;
  readonly #report: (error: unknown) => void;
  #display: HostedDisplay | undefined;
  #place: Place = {};
  /** While an app is being mounted, its errors. */
  #mountErrors: unknown[] | undefined;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  /**
   * Gives each host its app, at the same place unless `fromTheTop`.
   * If any throws while mounting, all go back to what they showed and the error is thrown.
   * With nothing to go back to, the error stays on the panel and is reported.
   */
  static show(hosts: readonly AppHost[], apps: readonly VNode[], fromTheTop = false): void {
    const errors: unknown[] = [];
    const places = hosts.map((host) => host.place());
    const canGoBack = hosts.some((host) => host.app);
    for (const host of hosts) host.#mountErrors = canGoBack ? errors : undefined;
    let mounted = 0;
    for (; mounted < hosts.length && errors.length === 0; mounted++) {
      hosts[mounted].#mount(apps[mounted], fromTheTop ? {} : places[mounted]);
    }
    // A canvas draws, and may throw, only when it is painted.
    for (const host of hosts) if (errors.length === 0) host.#display?.update();
    for (const [index, host] of hosts.entries()) {
      if (errors.length === 0) host.app = apps[index];
      else if (index < mounted) host.#display?.render(host.app, places[index]);
      host.#mountErrors = undefined;
    }
    if (errors.length > 0) throw errors[0];
  }

  /** For the display's `onError`. */
  readonly onError = (error: unknown): void => {
    if (this.#mountErrors) this.#mountErrors.push(error);
    else this.#report(error);
  };

  /** Moves the app, if there is one yet, to a display. */
  attach(display: HostedDisplay, place: Place = this.place()): void {
    [this.#display, this.#place] = [display, place];
    if (this.app) this.#mount(this.app, place);
  }

  press(key: Key | KeyEvent): void {
    this.place();
    this.#display?.press(key);
  }

  /** Where the user is. An app that has crashed or been unmounted has no place, so the last known one holds. */
  place(): Place {
    const now = this.#display?.place() ?? {};
    if (Object.keys(now).length > 0) this.#place = now;
    return this.#place;
  }

  #mount(app: VNode, place: Place): void {
    this.#display?.render(app, place);
    const renamed = followRenaming(place, this.#display?.place() ?? {});
    if (renamed) this.#display?.render(app, renamed);
  }
}
