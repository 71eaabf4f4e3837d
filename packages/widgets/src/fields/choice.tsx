import type { VNode } from "preact";
import { useContext } from "preact/hooks";
import { DotwireError } from "#core";
import { valueOf, type MaybeSignal } from "#renderer";
import { Checkbox, Chevron } from "../menu/marks.tsx";
import { MenuRows } from "../menu/menu.tsx";
import { PageContext, PathContext } from "../menu/page-context.ts";
import { SubPage } from "../menu/page.tsx";
import { Row } from "../menu/row.tsx";
import { useTheme } from "../theme.tsx";
import { useEdit, type FieldProps } from "./edit.ts";
import { cycle, SegmentEditor } from "./segment-editor.tsx";

/** A string or number that is its own label, or any value with a label. */
export type Option<T> = (T & (string | number)) | { readonly value: T; readonly label: string };

function labelled<T>(options: MaybeSignal<readonly Option<T>[]>): { value: T; label: string }[] {
  return valueOf(options).map((option) =>
    typeof option === "object" ? option : { value: option, label: String(option) },
  );
}

export interface ChoiceProps<T> extends FieldProps<T> {
  options: MaybeSignal<readonly Option<T>[]>;
}

/** One of several options. Raising goes to the next, and past the last to the first. */
export function Choice<T>({ options, ...field }: ChoiceProps<T>): VNode {
  const edit = useEdit(field);
  const all = labelled(options);
  const index = all.findIndex(({ value }) => Object.is(value, edit.value));
  const text =
    all[index]?.label ?? (typeof edit.value === "string" || typeof edit.value === "number" ? String(edit.value) : "-");
  const stepped = (steps: number) =>
    all.length > 0 ? all[cycle(index < 0 && steps < 0 ? 0 : index, steps, 0, all.length - 1)].value : edit.value;
  const editor = edit.isEditing && <SegmentEditor edit={edit} segments={[{ text, steps: all.length, stepped }]} />;
  return <Row {...edit.row} value={text} onPress={() => edit.start()} editor={editor} />;
}

export interface MultiChoiceProps<T> extends Omit<FieldProps<T[]>, "value"> {
  value: MaybeSignal<readonly T[]>;
  options: MaybeSignal<readonly Option<T>[]>;
  /** The label of the row that commits. Default: the theme's word. */
  doneLabel?: string;
}

/** Any of several options, ticked on a page of their own. Its last row commits, and `back` cancels. */
export function MultiChoice<T>({ options, doneLabel, ...field }: MultiChoiceProps<T>): VNode {
  const edit = useEdit(field as FieldProps<T[]>);
  const { words } = useTheme();
  const parent = useContext(PageContext);
  if (!parent) throw new DotwireError("<MultiChoice> opens a page of its own, so it needs a <Menu> around it.");
  const all = labelled(options);
  const values = all.map(({ value }) => value);
  const isTicked = (value: T) => edit.value.includes(value);
  // The result is in the options' order, and keeps values that are not among them.
  const flip = (flipped: T) =>
    edit.preview([
      ...values.filter((value) => isTicked(value) !== Object.is(value, flipped)),
      ...edit.value.filter((value) => !values.includes(value)),
    ]);
  return (
    <>
      <Row
        {...edit.row}
        value={`${values.filter(isTicked).length}/${all.length}`}
        mark={<Chevron points="right" />}
        onPress={() => edit.start()}
      />
      <SubPage open={edit.isEditing} parent={parent} onBack={() => edit.cancel()}>
        <PathContext value={`${useContext(PathContext)}/${valueOf(field.label)}`}>
          <MenuRows title={field.label} back={false} status={false}>
            {all.map(({ value, label }, i) => (
              <Row key={i} label={label} lead={<Checkbox checked={isTicked(value)} />} onPress={() => flip(value)} />
            ))}
            <Row label={doneLabel ?? words.done} icon="check" onPress={() => edit.commit()} />
          </MenuRows>
        </PathContext>
      </SubPage>
    </>
  );
}
