import { createContext, type ComponentChildren, type RefObject, type VNode } from "preact";
import { useContext, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { DotwireError } from "#core";
import { Box, Scope, useKeys, useLatest, usePlace, type ElementHandle } from "#renderer";
import { PathContext } from "../menu/page-context.ts";
import { FreshContext } from "./fresh-context.tsx";
import { useReturnHome, useStay } from "./idle-context.ts";
import { Slide } from "./slide.tsx";

/** Moves between the screens of a `ScreenStack`. */
export interface Screens {
  /** The names of the open screens, the top one last. Empty at home. */
  readonly open: readonly string[];
  /** Opens a screen over the current one, or goes back to it if it is open already. */
  push(name: string): void;
  pop(): void;
  home(): void;
}

interface Stack {
  readonly screens: Screens;
  readonly names: Set<string>;
  /** The screens that a reload opened. */
  readonly restored: Set<string>;
  readonly host: RefObject<ElementHandle | null>;
}

const StackContext = createContext<Stack | undefined>(undefined);

function useStack(user: string): Stack {
  const stack = useContext(StackContext);
  if (!stack) throw new DotwireError(`${user} needs a <ScreenStack> around it.`);
  return stack;
}

export function useScreens(): Screens {
  return useStack("useScreens").screens;
}

export interface ScreenStackProps {
  /** What shows while no screen is open. */
  home: ComponentChildren;
  /** The `Screen`s that can be opened. */
  children?: ComponentChildren;
}

/** A home screen with others that open over it. `back` closes the top one; those below keep their state. */
export function ScreenStack({ home, children }: ScreenStackProps): VNode {
  const host = useRef<ElementHandle | null>(null);
  const [names] = useState(() => new Set<string>());
  const [open, setOpen] = useState<readonly string[]>([]);
  const saved = usePlace(`${useContext(PathContext)}/screens`, () => open);
  const [restored] = useState(() => new Set(saved));
  // One screen opens a render, so that they lie over each other in their old order.
  const [toRestore] = useState(() => [...(saved ?? [])]);
  useLayoutEffect(() => {
    const name = toRestore.shift();
    if (name !== undefined && names.has(name)) setOpen([...open, name]);
    else toRestore.length = 0;
  }, [open]);
  const stack = useMemo<Stack>(() => {
    const push = (name: string) => {
      if (!names.has(name))
        throw new DotwireError(`There is no <Screen name="${name}">. The screens are: ${[...names].join(", ")}.`);
      restored.delete(name);
      setOpen((below) => (below.includes(name) ? below.slice(0, below.indexOf(name) + 1) : [...below, name]));
    };
    return {
      names,
      restored,
      host,
      screens: { open, push, pop: () => setOpen((all) => all.slice(0, -1)), home: () => setOpen([]) },
    };
  }, [open]);
  useReturnHome(() => setOpen([]));
  useKeys({ back: () => stack.screens.pop() }, { active: open.length > 0 });
  return (
    <StackContext value={stack}>
      <Box grow={1} ref={host}>
        <Box grow={1}>
          <Scope active={open.length === 0}>{home}</Scope>
        </Box>
      </Box>
      {children}
    </StackContext>
  );
}

export interface ScreenProps {
  name: string;
  /** Keeps `Idle` from returning home while this screen is on top. */
  stay?: boolean;
  children?: ComponentChildren;
}

/** A screen of a `ScreenStack`. Its children are mounted only while it is open. */
export function Screen({ name, stay = false, children }: ScreenProps): VNode {
  const { screens, names, restored, host } = useStack("<Screen>");
  const isTop = screens.open.at(-1) === name;
  const latest = useLatest(screens);
  useLayoutEffect(() => {
    names.add(name);
    return () => {
      names.delete(name);
      if (latest.current.open.includes(name)) latest.current.home();
    };
  }, [name]);
  useStay(stay && isTop);
  return (
    <Slide open={screens.open.includes(name)} isRestored={restored.has(name)} over={host}>
      <Scope active={isTop}>
        <PathContext value={`${useContext(PathContext)}/${name}`}>
          <FreshContext onBack={() => screens.pop()}>{children}</FreshContext>
        </PathContext>
      </Scope>
    </Slide>
  );
}
