import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { DotwireError, type Clock } from "#core";
import type { PanelInfo } from "../panel-info.ts";
import type { ElementHandle } from "../props.ts";
import type { ControlStack } from "./control-stack.ts";
import type { KeyRouter } from "./key-router.ts";
import type { PlaceBook } from "./place-book.ts";

/** What the hooks of one display share. */
export interface Session {
  readonly panel: PanelInfo;
  readonly overlay: ElementHandle;
  readonly clock: Clock;
  readonly keys: KeyRouter;
  readonly controls: ControlStack;
  readonly places: PlaceBook;
  /** Runs a user's callback. What it throws or rejects with shows on the panel and in the log. */
  readonly guard: (callback: () => unknown) => void;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session)
    throw new DotwireError(
      "This component is not on a dotwire display. Show it with display.render() or `dotwire run`.",
    );
  return session;
}

/** The panel's size and abilities. */
export function usePanel(): PanelInfo {
  return useSession().panel;
}

/** The display's clock, which tests replace with a virtual one. */
export function useClock(): Clock {
  return useSession().clock;
}

/** Returns a function that runs a callback, also an async one, and shows its error on the panel and in the log. */
export function useGuard(): (callback: () => unknown) => void {
  return useSession().guard;
}
