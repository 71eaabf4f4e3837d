import type { VNode } from "preact";
import { usePanel } from "#renderer";
import { Switch } from "../menu/marks.tsx";
import { Row } from "../menu/row.tsx";
import { useIsNarrow } from "../text-width.ts";
import { useTheme } from "../theme.tsx";
import { useEdit, type FieldProps } from "./edit.ts";

export interface ToggleProps extends FieldProps<boolean> {
  /** Default: the theme's word. */
  onLabel?: string;
  /** Default: the theme's word. */
  offLabel?: string;
}

/** On or off. `enter` flips it and commits at once. */
export function Toggle({ onLabel, offLabel, ...field }: ToggleProps): VNode {
  const edit = useEdit(field);
  const { words } = useTheme();
  const mark = usePanel().kind === "pixels" ? <Switch on={edit.value} /> : undefined;
  const label = edit.value ? onLabel : offLabel;
  // The switch says as much as the usual word, which on a narrow panel would crowd out the label.
  const word = useIsNarrow() && mark ? undefined : edit.value ? words.on : words.off;
  const flip = () => {
    edit.start();
    edit.preview(!edit.value);
    edit.commit();
  };
  return <Row {...edit.row} value={label ?? word} mark={mark} onPress={flip} />;
}
