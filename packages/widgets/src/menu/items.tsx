import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Box, Text, usePanel, valueOf, type MaybeSignal } from "#renderer";
import { Confirm } from "../structure/confirm.tsx";
import { useTheme, type Words } from "../theme.tsx";
import { Gutter, Row, type ItemProps } from "./row.tsx";

export interface ActionProps extends ItemProps {
  /** May be async. What it throws shows on the panel. */
  onPress: () => unknown;
  /** Text on the right. */
  value?: MaybeSignal<string>;
  /** A question to answer with yes before `onPress` is called. */
  confirm?: MaybeSignal<string>;
}

/** A row that does something. */
export function Action({ confirm, onPress, ...row }: ActionProps): VNode {
  const [isAsking, setAsking] = useState(false);
  const answerYes = () => {
    setAsking(false);
    return onPress();
  };
  return (
    <>
      <Row {...row} onPress={confirm === undefined ? onPress : () => setAsking(true)} />
      {isAsking && confirm !== undefined && (
        <Confirm message={confirm} onConfirm={answerYes} onCancel={() => setAsking(false)} />
      )}
    </>
  );
}

export interface ReadoutProps<T> extends ItemProps {
  value: MaybeSignal<T>;
  /** Put straight after the value, so begin it with a space if you want one. */
  unit?: string;
  /** For a number: how many decimals to show. Default: as many as it has, up to six. */
  decimals?: number;
  format?: (value: T) => string;
}

/** A row that shows a value. It takes the focus, so that a small panel can scroll to it. */
export function Readout<T>({ value, unit = "", decimals, format, ...row }: ReadoutProps<T>): VNode {
  const { words } = useTheme();
  // As a signal, a new value reaches its text without rendering the row.
  const text = computed(() =>
    format ? format(valueOf(value)) + unit : describe(valueOf(value), decimals, unit, words),
  );
  return <Row {...row} value={text} />;
}

function describe(value: unknown, decimals: number | undefined, unit: string, words: Words): string {
  if (value === undefined || value === null || Number.isNaN(value)) return "-";
  if (typeof value === "number")
    return (decimals === undefined ? Number(value.toFixed(6)) : value.toFixed(decimals)) + unit;
  if (typeof value === "boolean") return value ? words.yes : words.no;
  return String(value as string) + unit;
}

export interface SeparatorProps {
  /** A heading for the rows below. Without one, character panels leave the separator out. */
  label?: MaybeSignal<string>;
  hidden?: MaybeSignal<boolean>;
}

/** A rule between rows. The focus passes over it. */
export function Separator({ label, hidden }: SeparatorProps): VNode | null {
  const theme = useTheme();
  const isCells = usePanel().kind === "cells";
  if (isCells && label === undefined) return null;
  return (
    <Box direction="row" align="center" height={theme.rowHeight} paddingRight={theme.padding} hidden={hidden}>
      {!isCells && <Gutter />}
      <Box direction="row" align="center" grow={1} gap="1ch">
        {label !== undefined && (
          <Text ellipsis color={theme.muted}>
            {label}
          </Text>
        )}
        {isCells ? (
          <Text grow={1} wrap={false}>
            {"-".repeat(40)}
          </Text>
        ) : (
          <Box grow={1} height={1} background={theme.faint} />
        )}
      </Box>
    </Box>
  );
}
