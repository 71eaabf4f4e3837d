import type { Signal } from "@preact/signals";
import { createContext, type RefObject } from "preact";
import type { ElementHandle } from "#renderer";

/** What a page of rows offers to those rows. */
export interface PageContextValue {
  /** The box over which further pages open. */
  readonly host: RefObject<ElementHandle | null>;
  /** Another page lies over this one. */
  readonly isCovered: Signal<boolean>;
}

export const PageContext = createContext<PageContextValue | undefined>(undefined);

/** How many pixels wide the enclosing page's rows are, if it is high enough for a row to take two lines. */
export const StackingWidthContext = createContext<number | undefined>(undefined);

/** The titles that lead here, which name a page's saved place. */
export const PathContext = createContext("");

/** Whether keys that a page leaves alone switch between tabs. */
export const TabContext = createContext(false);

/** How to leave the enclosing page or screen, if it can be left. */
export const BackContext = createContext<(() => void) | undefined>(undefined);
