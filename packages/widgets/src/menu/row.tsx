import type { ComponentChildren, VNode } from "preact";
import { useContext } from "preact/hooks";
import { graphemes } from "#fonts";
import { Box, Text, useKeys, usePanel, valueOf, type MaybeSignal } from "#renderer";
import { Icon, type IconSource } from "../displays/icon.tsx";
import { Marquee } from "../displays/marquee.tsx";
import { useFocus } from "../focus/use-focus.ts";
import { useTheme } from "../theme.tsx";
import { Chevron, OnGrid } from "./marks.tsx";
import { PageContext } from "./page-context.ts";

/** What every row of a menu takes. */
export interface ItemProps {
  label: MaybeSignal<string>;
  icon?: MaybeSignal<IconSource>;
  /** Shown, but passed over. */
  disabled?: MaybeSignal<boolean>;
  hidden?: MaybeSignal<boolean>;
}

export interface RowProps extends ItemProps {
  /** Text on the right. */
  value?: MaybeSignal<string>;
  /** May be async. */
  onPress?: () => unknown;
  /** Before the label, in place of an icon. */
  lead?: VNode;
  /** A small picture after the value. */
  mark?: VNode;
  /** Between the label and the value, taking the spare room. */
  filler?: VNode;
  /** While given, it replaces the value and carries the highlight. */
  editor?: ComponentChildren;
}

/** A label gives way to its value down to this many characters. */
const LABEL_MINIMUM = 6;

export function Row({
  label,
  icon,
  disabled = false,
  hidden = false,
  value,
  onPress,
  lead,
  mark,
  filler,
  editor,
}: RowProps): VNode | null {
  const theme = useTheme();
  const { kind, depth, grid } = usePanel();
  const isCovered = useContext(PageContext)?.isCovered;
  const [isDisabled, isHidden, text] = [valueOf(disabled), valueOf(hidden), valueOf(label)];
  const { focused, elementProps } = useFocus({ disabled: isDisabled || isHidden });
  const isLive = focused && !isHidden && !isCovered?.value;
  // A held button must not press again what its first press has opened.
  useKeys(
    { enter: (event) => event.repeat || Promise.resolve(onPress?.()) },
    { active: isLive && !isDisabled && onPress !== undefined },
  );
  if (isHidden) return null;

  const isMarked = focused && !editor;
  const hasBar = isMarked && theme.focus === "bar";
  const passes = isLive && !editor ? 1 : 0;
  const before = lead ?? (icon && <Icon icon={icon} />);
  const spacing = kind === "cells" ? "1ch" : grid > 1 ? grid : 3;
  // Without gray, brackets are what tells a disabled row.
  const shownLabel = isDisabled && depth === 1 ? `(${text})` : text;
  const labelMinimum = editor || value === undefined ? 0 : Math.min(LABEL_MINIMUM, graphemes(shownLabel).length);
  return (
    <Box
      {...elementProps}
      direction="row"
      align="center"
      height={theme.rowHeight}
      paddingRight={theme.padding}
      radius={theme.radius}
      inverse={hasBar}
      color={isDisabled ? theme.faint : theme.text}
    >
      <Gutter isMarked={isMarked && !hasBar} />
      <Box direction="row" align="center" grow={1} gap={spacing}>
        {before && <OnGrid>{before}</OnGrid>}
        <Box direction="row" align="center" justify="between" grow={1} gap={editor && kind === "cells" ? 0 : spacing}>
          <Marquee
            text={shownLabel}
            passes={passes}
            shrink={1000}
            minWidth={`${labelMinimum * (kind === "cells" ? 1 : 0.8)}ch`}
          />
          {filler}
          {editor && (
            <Box direction="row">
              {kind === "cells" && <Text shrink={0}>{">"}</Text>}
              {editor}
            </Box>
          )}
          {!editor && value !== undefined && (
            <Marquee text={value} passes={passes} color={isDisabled || focused ? undefined : theme.muted} />
          )}
        </Box>
        {mark && <OnGrid>{mark}</OnGrid>}
      </Box>
    </Box>
  );
}

/** The room before a row's label, which holds the focus marker in themes that use one. */
export function Gutter({ isMarked = false }: { isMarked?: boolean }): VNode {
  const { focus, padding } = useTheme();
  if (usePanel().kind === "cells") return <Text width="1ch">{isMarked ? ">" : ""}</Text>;
  return (
    <Box width={focus === "marker" ? Math.max(8, padding) : padding} align="center">
      {isMarked && <Chevron points="right" />}
    </Box>
  );
}
