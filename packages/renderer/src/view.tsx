import { batch, signal, untracked } from "@preact/signals";
import { render, type ComponentChild, type ContainerNode } from "preact";
import {
  DotwireError,
  type Clock,
  type Controls,
  type Frame,
  type KeyEvent,
  type NativeSupport,
  type Rect,
  type Surface,
} from "#core";
import { AppRoot, type Failure } from "./app-root.tsx";
import { ControlStack } from "./hooks/control-stack.ts";
import { KeyRouter } from "./hooks/key-router.ts";
import { PlaceBook, type Place } from "./hooks/place-book.ts";
import { SessionContext, type Session } from "./hooks/session.ts";
import { settleComponents, takeOverScheduling } from "./host/scheduler.ts";
import { Stage } from "./host/stage.ts";
import { layoutBoxes } from "./paint/layout-boxes.ts";
import { createScreen, type Screen } from "./paint/screen.ts";
import type { PanelInfo } from "./panel-info.ts";

export interface ViewOptions {
  readonly surface: Surface;
  readonly panel: PanelInfo;
  readonly native?: NativeSupport;
  readonly clock: Clock;
  /** There may be a new frame or new controls to fetch. */
  readonly onChange: () => void;
  readonly onError: (error: unknown) => void;
}

/** Each `onLayout` may set state that moves things again; a sane tree rests after two or three rounds. */
const MAX_LAYOUT_ROUNDS = 100;

/** One app on one surface: components and keys go in, frames come out. It does no I/O. */
export class View {
  readonly #options: ViewOptions;
  readonly #stage: Stage;
  readonly #screen: Screen;
  readonly #session: Session;
  readonly #failure = signal<Failure | undefined>(undefined);
  readonly #crash = (error: unknown) => this.#fail({ error, isFatal: true });

  constructor(options: ViewOptions) {
    const { surface, panel, native, clock, onChange } = (this.#options = options);
    takeOverScheduling(this.#crash);
    this.#stage = new Stage(surface, panel.font, { changed: onChange, report: this.#crash });
    this.#screen = createScreen(this.#stage, surface, native);
    const report = (error: unknown) => this.#fail({ error, isFatal: false });
    const guard = (callback: () => unknown) => {
      try {
        const result = callback();
        if (result instanceof Promise) result.catch(report);
      } catch (error) {
        report(error);
      }
    };
    this.#session = {
      panel,
      overlay: this.#stage.overlay,
      clock,
      guard,
      keys: new KeyRouter(),
      controls: new ControlStack(onChange),
      places: new PlaceBook(),
    };
  }

  /** Shows an app, or updates it. With a `place`, it starts afresh and returns there. */
  render(app: ComponentChild, place?: Place): void {
    if (typeof app === "function") throw new DotwireError("A display shows an element. Pass <App />, not App.");
    if (place || this.#failure.peek()) this.unmount();
    this.#session.places.earlier = place ?? {};
    this.#mount(
      <SessionContext value={this.#session}>
        <AppRoot failure={this.#failure} onCrash={this.#crash}>
          {app}
        </AppRoot>
      </SessionContext>,
    );
    this.#settle();
    this.#session.places.earlier = {};
  }

  /** Removes the app and runs its clean-ups. */
  unmount(): void {
    this.#mount(null);
    settleComponents(this.#crash);
    this.#failure.value = undefined;
  }

  /** Returns whether the app took the key. */
  press(event: KeyEvent): boolean {
    // Keys can come faster than frames, and each must meet the handlers that the one before left.
    this.#settle();
    return batch(() => this.#session.keys.dispatch(event));
  }

  /** The next frame, or nothing if no part of the screen needs painting. */
  paint(): Frame | undefined {
    this.#settle();
    const damage = this.#stage.takeDamage();
    if (damage.length === 0) return undefined;
    try {
      return this.#screen.paint(damage);
    } catch (error) {
      this.#crash(error);
      this.#stage.repaint(this.#stage.root);
      return this.paint();
    }
  }

  controls(): Controls {
    return this.#session.controls.merged();
  }

  place(): Place {
    return this.#session.places.read();
  }

  /** The text on the screen, line by line, once the last change has been painted. */
  text(): string[] {
    return this.#screen.text();
  }

  /** The visible elements' boxes, in pixels or cells. */
  boxes(): Rect[] {
    return layoutBoxes(this.#stage);
  }

  #mount(tree: ComponentChild): void {
    untracked(() => render(tree, this.#stage.app as unknown as ContainerNode));
  }

  #settle(): void {
    settleComponents(this.#crash);
    for (let round = 1; this.#stage.needsLayout; round++) {
      try {
        if (round === MAX_LAYOUT_ROUNDS)
          throw new DotwireError("The layout never settles: an onLayout handler keeps changing it.");
        this.#stage.layOut();
      } catch (error) {
        this.#crash(error);
      }
      settleComponents(this.#crash);
    }
  }

  #fail(failure: Failure): void {
    const shown = this.#failure.peek();
    // A timer that fails on every tick would otherwise flood the log.
    if (!shown || String(shown.error) !== String(failure.error)) this.#options.onError(failure.error);
    if (!shown || (failure.isFatal && !shown.isFatal)) this.#failure.value = failure;
  }
}
