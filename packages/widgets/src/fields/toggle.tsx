import type { VNode } from "preact";
import { usePanel } from "#renderer";
import { Switch } from "../menu/marks.tsx";
import { Row } from "../menu/row.tsx";
import { useEdit, type FieldProps } from "./edit.ts";

export interface ToggleProps extends FieldProps<boolean> {
  /** Default `On`. */
  onLabel?: string;
  /** Default `Off`. */
  offLabel?: string;
}

/** On or off. `enter` flips it and commits at once. */
export function Toggle({ onLabel = "On", offLabel = "Off", ...field }: ToggleProps): VNode {
  const edit = useEdit(field);
  const mark = usePanel().kind === "pixels" ? <Switch on={edit.value} /> : undefined;
  const flip = () => {
    edit.start();
    edit.preview(!edit.value);
    edit.commit();
  };
  return <Row {...edit.row} value={edit.value ? onLabel : offLabel} mark={mark} onPress={flip} />;
}
