import { Signal } from "@preact/signals";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { KeyEvent } from "#core";
import { useGuard, useKeys, useLatest, valueOf, type MaybeSignal } from "#renderer";
import type { ItemProps } from "../menu/row.tsx";
import { useReturnHome } from "../structure/idle-context.ts";

/** What every field takes. */
export interface FieldProps<T> extends ItemProps {
  /** A signal, which the field writes, or a plain value that you update in `onChange`. */
  value: MaybeSignal<T>;
  /** Called with each step of an edit, and with the old value if the edit is cancelled. */
  onChange?: (value: T) => unknown;
  /** Called once, when the user confirms. May be async. */
  onCommit?: (value: T) => unknown;
}

export interface Edit<T> {
  /** The draft while editing, and otherwise the field's value. */
  readonly value: T;
  readonly isEditing: boolean;
  /** The props that belong to the field's row. */
  readonly row: ItemProps;
  start(): void;
  preview(value: T): void;
  commit(): void;
  cancel(): void;
}

function isWritable<T>(value: MaybeSignal<T>): value is Signal<T> {
  // A computed signal is a Signal too, but its class has no setter.
  return (
    value instanceof Signal && Object.getOwnPropertyDescriptor(Object.getPrototypeOf(value), "value")?.set !== undefined
  );
}

/** The life of an edit: each step is previewed, and it ends in one commit or in the old value. */
export function useEdit<T>(props: FieldProps<T>): Edit<T> {
  const { label, icon, disabled, hidden } = props;
  const guard = useGuard();
  const latest = useLatest(props);
  const session = useRef<{ original: T; draft: T } | undefined>(undefined);
  const [, setShown] = useState(session.current);
  const update = (next: typeof session.current) => setShown((session.current = next));
  const write = (next: T) => {
    const { value, onChange } = latest.current;
    if (isWritable(value)) value.value = next;
    guard(() => onChange?.(next));
  };
  const cancel = () => {
    const ended = session.current;
    update(undefined);
    if (ended && !Object.is(ended.draft, ended.original)) write(ended.original);
  };
  // However a field goes away, a value that was never confirmed must not stay.
  useLayoutEffect(() => cancel, [valueOf(hidden), valueOf(disabled)]);
  useReturnHome(cancel);
  const current = valueOf(props.value);
  return {
    value: session.current ? session.current.draft : current,
    isEditing: session.current !== undefined,
    row: { label, icon, disabled, hidden },
    start: () => update({ original: current, draft: current }),
    preview(draft) {
      if (!session.current || Object.is(draft, session.current.draft)) return;
      update({ ...session.current, draft });
      write(draft);
    },
    commit() {
      const ended = session.current;
      update(undefined);
      if (ended) guard(() => latest.current.onCommit?.(ended.draft));
    },
    cancel,
  };
}

export interface EditKeys {
  /** 1 raises and -1 lowers. */
  adjust(direction: 1 | -1, event: KeyEvent): void;
  /** Left and right. Default: they adjust too. */
  move?(direction: 1 | -1): void;
  enter(): void;
  cancel(): void;
}

/** Takes every key for as long as an editor is mounted. */
export function useEditKeys(keys: EditKeys): void {
  useKeys((event) => {
    const { key, encoder, repeat } = event;
    if (key === "up" || key === "down") keys.adjust((key === "up") === Boolean(encoder) ? -1 : 1, event);
    else if (key === "left" || key === "right") {
      const direction = key === "left" ? -1 : 1;
      if (keys.move) keys.move(direction);
      else keys.adjust(direction, event);
    } else if (key === "back") keys.cancel();
    else if (!repeat) keys.enter();
  });
}
