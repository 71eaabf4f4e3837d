import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { graphemes } from "#fonts";
import { usePanel } from "#renderer";
import { Row } from "../menu/row.tsx";
import { useTheme } from "../theme.tsx";
import { useAcceleration } from "./acceleration.ts";
import { useEdit, useEditKeys, type Edit, type FieldProps } from "./edit.ts";
import { Parts } from "./parts.tsx";
import { cycle } from "./segment-editor.tsx";

export interface TextFieldProps extends FieldProps<string> {
  /** The characters on offer, in order. Default: letters, digits, space and ASCII punctuation. */
  characters?: string;
  /** Default 32. */
  maxLength?: number;
  /** Shows `*` for every character but the one being chosen. */
  secret?: boolean;
}

const CHARACTERS = "abcdefghijklmnopqrstuvwxyz ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.-_@!\"#$%&'()*+,/:;<=>?[\\]^`{|}~";

/**
 * Text, spelled with a wheel. Past the last character the wheel stands on OK, with the characters above and DEL below;
 * `enter` takes what it shows. Left and right go to earlier characters.
 */
export function TextField({
  characters = CHARACTERS,
  maxLength = 32,
  secret = false,
  ...field
}: TextFieldProps): VNode {
  const edit = useEdit(field);
  const show = (chars: readonly string[]) => (secret ? "*".repeat(chars.length) : chars.join(""));
  const editor = edit.isEditing && (
    <Speller edit={edit} alphabet={graphemes(characters)} maxLength={maxLength} show={show} />
  );
  return <Row {...edit.row} value={show(graphemes(edit.value)) || "-"} onPress={() => edit.start()} editor={editor} />;
}

interface SpellerProps {
  edit: Edit<string>;
  alphabet: readonly string[];
  maxLength: number;
  show: (chars: readonly string[]) => string;
}

/** The wheel's two stops before the alphabet. */
const DELETE = -2;
const DONE = -1;

function Speller({ edit, alphabet, maxLength, show }: SpellerProps): VNode {
  const isCells = usePanel().kind === "cells";
  const { words } = useTheme();
  const accelerate = useAcceleration();
  const chars = graphemes(edit.value);
  const [at, setAt] = useState(chars.length);
  const [command, setCommand] = useState<number | undefined>(DONE);
  // A letter on the wheel is in the text at once, as its preview. While appending, it goes again with the wheel.
  const [isAppending, setAppending] = useState(true);

  const turn = (steps: number) => {
    const isFull = isAppending && command !== undefined && chars.length >= maxLength;
    const from = command ?? alphabet.indexOf(chars[at]);
    const to = cycle(from, steps, DELETE, isFull ? DONE : alphabet.length - 1);
    setCommand(to < 0 ? to : undefined);
    if (to >= 0) edit.preview(chars.toSpliced(at, 1, alphabet[to]).join(""));
    else if (isAppending) edit.preview(chars.slice(0, at).join(""));
  };
  const moveTo = (index: number, length = chars.length) => {
    setAt(index);
    setCommand(index >= length ? DONE : undefined);
    setAppending(index >= length);
  };
  const remove = () => {
    const index = isAppending ? at - 1 : at;
    if (index < 0) return;
    edit.preview(chars.toSpliced(index, 1).join(""));
    moveTo(index, chars.length - 1);
    if (isAppending && index > 0) setCommand(DELETE);
  };
  useEditKeys({
    adjust: (direction, event) => turn(accelerate(direction, event, alphabet.length)),
    move: (direction) => moveTo(Math.max(0, Math.min(chars.length, at + direction))),
    enter: () => (command === DONE ? edit.commit() : command === DELETE ? remove() : moveTo(at + 1)),
    cancel: () => edit.cancel(),
  });
  const word = command === DONE ? words.accept : words.erase;
  const active = command === undefined ? (chars[at] ?? " ") : isCells ? `[${word}]` : word;
  return <Parts before={show(chars.slice(0, at))} active={active} after={show(chars.slice(at + 1))} hasParts />;
}
