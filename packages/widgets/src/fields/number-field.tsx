import type { VNode } from "preact";
import { Box, usePanel, valueOf, type MaybeSignal } from "#renderer";
import { ProgressBar } from "../displays/progress-bar.tsx";
import { Row, useEditorMargin } from "../menu/row.tsx";
import { useTextWidth } from "../text-width.ts";
import { DecimalRange } from "./decimal.ts";
import { useEdit, type Edit, type FieldProps } from "./edit.ts";
import { SegmentEditor, type Segment } from "./segment-editor.tsx";

interface NumberProps extends FieldProps<number> {
  min?: MaybeSignal<number>;
  max?: MaybeSignal<number>;
  /** Default 1. */
  step?: number;
  /** Put straight after the number, so begin it with a space if you want one. */
  unit?: string;
  /** The least number of decimals. Default: as many as `step`, `min` and `max` have. */
  decimals?: number;
  /** Replaces the digits, as for a word in place of 0. */
  format?: (value: number) => string;
}

export interface NumberFieldProps extends NumberProps {
  /** Stepping past one end comes to the other. Default: it stops there. */
  wrap?: boolean;
  /** Edits one digit after another, for values with many. */
  digits?: boolean;
}

function useNumber(
  props: NumberFieldProps,
  min: number,
  max: number,
): { edit: Edit<number>; range: DecimalRange; textOf: (value: number) => string; text: string; editor: VNode } {
  const { step = 1, unit = "", decimals, wrap, format } = props;
  const edit = useEdit(props);
  const range = new DecimalRange({ min, max, step, decimals, wrap });
  const textOf = (value: number) => (format ? format(value) : range.format(value)) + unit;
  const text = textOf(edit.value);
  const whole = { text, steps: range.stepCount, stepped: (steps: number) => range.step(edit.value, steps) };
  return { edit, range, textOf, text, editor: <SegmentEditor edit={edit} segments={[whole]} /> };
}

/** A number in exact decimal steps. A fast turn or a held key takes larger ones. */
export function NumberField(props: NumberFieldProps): VNode {
  const [min, max] = [valueOf(props.min ?? -Infinity), valueOf(props.max ?? Infinity)];
  const { edit, range, text, editor } = useNumber(props, min, max);
  const digitEditor = () => (
    <SegmentEditor
      edit={edit}
      prefix={edit.value < 0 ? "-" : min < 0 ? "+" : ""}
      segments={digitSegments(edit.value, range, [min, max], props.unit)}
    />
  );
  return (
    <Row
      {...edit.row}
      value={text}
      onPress={() => edit.start()}
      editor={edit.isEditing && (props.digits ? digitEditor() : editor)}
    />
  );
}

/** Without a bound to say how many there can be, this many whole digits are offered. */
const OPEN_ENDED_DIGITS = 5;

/** Each digit adds its place value, so it carries into the others and the bounds always hold. */
function digitSegments(value: number, range: DecimalRange, bounds: number[], unit = ""): Segment<number>[] {
  const wholeDigits = Math.max(
    ...bounds.map((bound) =>
      Number.isFinite(bound) ? Math.trunc(Math.abs(bound)).toFixed().length : OPEN_ENDED_DIGITS,
    ),
  );
  const digits = range
    .format(Math.abs(value) || 0)
    .replace(".", "")
    .padStart(wholeDigits + range.decimals, "0")
    .split("");
  return digits.map((text, i) => {
    const place = digits.length - 1 - i;
    return {
      text,
      suffix: place === 0 ? unit : place === range.decimals ? "." : "",
      steps: 10,
      stepped: (steps) => range.add(value, steps * 10 ** place),
    };
  });
}

export interface SliderProps extends NumberProps {
  /** Default 0. */
  min?: MaybeSignal<number>;
  /** Default 100. */
  max?: MaybeSignal<number>;
}

/** A number with a bar. On a character panel the bar takes the label's place during an edit. */
export function Slider(props: SliderProps): VNode {
  const { kind, width } = usePanel();
  const [min, max] = [valueOf(props.min ?? 0), valueOf(props.max ?? 100)];
  const { edit, textOf, text, editor } = useNumber(props, min, max);
  const widthOf = useTextWidth();
  const margin = useEditorMargin();
  const isCells = kind === "cells";
  const bar = (
    <Box direction="row" justify="end" grow={1} minWidth="2ch" paddingLeft={edit.isEditing ? margin : 0}>
      <ProgressBar
        value={edit.value}
        min={min}
        max={max}
        grow={1}
        maxWidth={isCells ? undefined : width * (width < 200 ? 0.33 : 0.4)}
      />
    </Box>
  );
  // With room kept for the widest number, the bar holds still, and in line with its neighbours.
  const valueWidth =
    Math.max(...[textOf(min), textOf(max), isCells ? "" : "100%"].map(widthOf)) + (isCells ? widthOf(">") : 0);
  const hasBar = !isCells || edit.isEditing;
  return (
    <Row
      {...edit.row}
      value={text}
      filler={hasBar ? bar : undefined}
      valueWidth={hasBar ? valueWidth : undefined}
      onPress={() => edit.start()}
      editor={edit.isEditing && editor}
    />
  );
}
