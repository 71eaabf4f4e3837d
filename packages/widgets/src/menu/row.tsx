import { computed } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useContext, useRef } from "preact/hooks";
import { graphemes } from "#fonts";
import { Box, Text, useKeys, usePanel, valueOf, type MaybeSignal } from "#renderer";
import { Icon, type IconSource } from "../displays/icon.tsx";
import { Marquee } from "../displays/marquee.tsx";
import { CELL } from "../displays/ruler.ts";
import { useFocus } from "../focus/use-focus.ts";
import { useTextWidth } from "../text-width.ts";
import { useTheme } from "../theme.tsx";
import { Chevron, OnGrid, useMarkSize } from "./marks.tsx";
import { PageContext, StackingWidthContext } from "./page-context.ts";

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
  /** Between the label and the value, taking the spare room. In one line of cells it takes the label's too. */
  filler?: VNode;
  /** The least room for the value, in pixels. */
  valueWidth?: number;
  /** While given, it replaces the value and carries the highlight. It brings `useEditorMargin` on either side. */
  editor?: ComponentChildren;
}

/** A label gives way to its value down to this many characters. Then the value gets a line of its own. */
const LABEL_MINIMUM = 8;
/** The same where a row cannot have a second line. Then the value gives way. */
const LABEL_MINIMUM_IN_ONE_LINE = 4;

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
  valueWidth = 0,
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
  // Without gray, brackets are what tells a disabled row.
  const shownLabel = isDisabled && depth === 1 ? `(${text})` : text;
  const before = lead ?? (icon && <Icon icon={icon} />);
  const spacing = kind === "cells" ? CELL.width : grid > 1 ? grid : 3;
  const widthOf = useTextWidth();
  const markSize = useMarkSize();
  const gutter = useGutterWidth();
  const startOfLabel = (length: number) => widthOf(graphemes(shownLabel).slice(0, length).join(""));
  const pictures = [before, mark].filter(Boolean).length * ((kind === "cells" ? CELL.width : markSize) + spacing);
  const fixed = gutter + pictures + (filler ? widthOf("000") + spacing : 0) + spacing + theme.padding;
  const editorMargin = useEditorMargin();
  const beforeValue = fixed + startOfLabel(LABEL_MINIMUM);
  const isStacked = useIsStacked(() =>
    value === undefined || editor ? 0 : beforeValue + Math.max(valueWidth, widthOf(valueOf(value))),
  );
  if (isHidden) return null;

  const isMarked = focused && !editor;
  const hasBar = isMarked && theme.focus === "bar";
  const passes = isLive && !editor ? 1 : 0;
  // An editor's margins come out of the gaps around it, so that the value stays in place and the label stays whole.
  const margin = editor ? editorMargin : 0;
  const padding = Math.max(0, theme.padding - margin);
  const reading = editor ? (
    <Box direction="row" justify="end" minWidth={valueWidth + 2 * margin}>
      {kind === "cells" && <Text shrink={0}>{">"}</Text>}
      {editor}
    </Box>
  ) : (
    value !== undefined && (
      <Marquee
        text={value}
        passes={passes}
        align="right"
        minWidth={valueWidth}
        color={isDisabled || focused ? undefined : theme.muted}
      />
    )
  );
  const line = { direction: "row", align: "center", height: theme.rowHeight, paddingRight: padding } as const;
  const innerGap = editor && kind === "cells" ? 0 : spacing - margin;
  const hasLabel = !(filler && kind === "cells" && !isStacked);
  return (
    <Box {...elementProps} radius={theme.radius} inverse={hasBar} color={isDisabled ? theme.faint : theme.text}>
      <Box {...line}>
        <Gutter isMarked={isMarked && !hasBar} />
        <Box direction="row" align="center" grow={1} gap={spacing}>
          {before && hasLabel && <OnGrid minWidth={kind === "cells" ? 0 : markSize}>{before}</OnGrid>}
          <Box direction="row" align="center" justify="between" grow={1} gap={innerGap}>
            <Marquee
              text={shownLabel}
              hidden={!hasLabel}
              passes={passes}
              shrink={1000}
              minWidth={editor || value === undefined ? 0 : startOfLabel(LABEL_MINIMUM_IN_ONE_LINE)}
            />
            {!isStacked && filler}
            {!isStacked && reading}
          </Box>
          {mark && <OnGrid>{mark}</OnGrid>}
        </Box>
      </Box>
      {isStacked && (
        <Box {...line} paddingLeft={padding} justify="end" gap={innerGap}>
          {filler}
          {reading}
        </Box>
      )}
    </Box>
  );
}

/** Whether a row that needs so many pixels takes two lines. It stays so, or a changing value would shake the page. */
function useIsStacked(needed: () => number): boolean {
  const room = useContext(StackingWidthContext);
  const mostNeeded = useRef(0);
  // Through a computed, a new value renders the row only if it changes the answer.
  return computed(() => {
    mostNeeded.current = Math.max(mostNeeded.current, needed());
    return room !== undefined && mostNeeded.current > room;
  }).value;
}

/** The pixels on either side of an editor's text, which its highlight may fill. */
export function useEditorMargin(): number {
  const { kind, grid } = usePanel();
  return kind === "cells" ? 0 : grid > 1 ? grid : 2;
}

function useGutterWidth(): number {
  const { focus, padding } = useTheme();
  return usePanel().kind === "cells" ? CELL.width : focus === "marker" ? Math.max(8, padding) : padding;
}

/** The room before a row's label, which holds the focus marker in themes that use one. */
export function Gutter({ isMarked = false }: { isMarked?: boolean }): VNode {
  const width = useGutterWidth();
  if (usePanel().kind === "cells") return <Text width={width}>{isMarked ? ">" : ""}</Text>;
  return (
    <Box width={width} align="center">
      {isMarked && <Chevron points="right" />}
    </Box>
  );
}
