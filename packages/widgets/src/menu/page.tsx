import { useSignal, type Signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useContext, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Box, useKeys, usePlace, valueOf, type ElementHandle, type MaybeSignal } from "#renderer";
import { FocusContext } from "../focus/focus-ring.ts";
import { useReturnHome, useStay } from "../structure/idle-context.ts";
import { Slide } from "../structure/slide.tsx";
import { surfaceOf, useTheme } from "../theme.tsx";
import { Chevron } from "./marks.tsx";
import { BackContext, PageContext, PathContext, TabContext, type PageContextValue } from "./page-context.ts";
import { Row, type ItemProps, type RowProps } from "./row.tsx";

/** What `Menu`, `List` and `PinLock` share. Inside another menu, each is a row that opens it. */
export interface PageProps extends Omit<ItemProps, "label"> {
  title?: MaybeSignal<string>;
  /** The row that opens it. Default: the title. */
  label?: MaybeSignal<string>;
  /** Text on the right of that row. */
  value?: MaybeSignal<string>;
  /** Keeps `Idle` from returning home while it is open. */
  stay?: boolean;
  children?: ComponentChildren;
}

/** Shows its children at once at the top of an app, and behind a row inside a menu. */
export function Page({
  title = "",
  label = title,
  stay = false,
  children,
  ...row
}: PageProps & Pick<RowProps, "mark">): VNode {
  const parent = useContext(PageContext);
  const path = `${useContext(PathContext)}/${valueOf(label)}`;
  const content = (
    <PathContext value={path}>
      <Stay stay={stay} />
      {children}
    </PathContext>
  );
  if (!parent) return <RootPage hidden={row.hidden}>{content}</RootPage>;
  return (
    <PageBehindRow parent={parent} path={path} row={{ mark: <Chevron points="right" />, ...row, label }}>
      {content}
    </PageBehindRow>
  );
}

function Stay({ stay }: { stay: boolean }): null {
  useStay(stay);
  return null;
}

function RootPage({ hidden, children }: Pick<PageProps, "hidden" | "children">): VNode | null {
  const theme = useTheme();
  const host = useRef<ElementHandle | null>(null);
  if (valueOf(hidden)) return null;
  return (
    <Box ref={host} grow={1} {...surfaceOf(theme)}>
      <PageScope host={host}>{children}</PageScope>
    </Box>
  );
}

function PageBehindRow({
  parent,
  path,
  row,
  children,
}: {
  parent: PageContextValue;
  path: string;
  row: RowProps;
  children: ComponentChildren;
}): VNode {
  const [openedBy, setOpenedBy] = useState<"key" | "reload">();
  const isOpen = openedBy !== undefined && !valueOf(row.hidden) && !valueOf(row.disabled);
  const wasOpen = usePlace(`${path}/open`, () => isOpen);
  const close = () => setOpenedBy(undefined);
  // A page that closed because its row was hidden stays closed.
  useLayoutEffect(() => (isOpen ? undefined : close()), [isOpen]);
  // It opens a render late, when the box that it covers exists.
  useLayoutEffect(() => (wasOpen ? setOpenedBy("reload") : undefined), []);
  useReturnHome(close);
  return (
    <>
      <Row {...row} onPress={() => setOpenedBy("key")} />
      <SubPage open={isOpen} isRestored={openedBy === "reload"} parent={parent} onBack={close}>
        {children}
      </SubPage>
    </>
  );
}

interface SubPageProps {
  open: boolean;
  isRestored?: boolean;
  parent: PageContextValue;
  onBack: () => void;
  children: ComponentChildren;
}

/** A page over its parent's. No key gets past it. */
export function SubPage({ open, isRestored, parent, onBack, children }: SubPageProps): VNode {
  useCover(parent.isCovered, open);
  return (
    <Slide open={open} isRestored={isRestored} over={parent.host}>
      <KeyFence onBack={onBack} />
      <BackContext value={onBack}>
        <TabContext value={false}>
          <PageScope host={parent.host}>{children}</PageScope>
        </TabContext>
      </BackContext>
    </Slide>
  );
}

function useCover(isCovered: Signal<boolean>, open: boolean): void {
  useLayoutEffect(() => {
    if (!open) return undefined;
    isCovered.value = true;
    return () => void (isCovered.value = false);
  }, [open]);
}

function KeyFence({ onBack }: { onBack: () => void }): null {
  useKeys(({ key, repeat }) => {
    if ((key === "back" || key === "left") && !repeat) onBack();
  });
  return null;
}

function PageScope({ host, children }: Pick<PageContextValue, "host"> & { children: ComponentChildren }): VNode {
  const isCovered = useSignal(false);
  return (
    <PageContext value={useMemo(() => ({ host, isCovered }), [host])}>
      <FocusContext value={undefined}>{children}</FocusContext>
    </PageContext>
  );
}

/** Whether another page lies over the enclosing one. */
export function useIsCovered(): boolean {
  return useContext(PageContext)?.isCovered.value ?? false;
}
