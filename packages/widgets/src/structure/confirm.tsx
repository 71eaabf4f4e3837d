import type { VNode } from "preact";
import { Box, Text, usePanel, type MaybeSignal } from "#renderer";
import { Marquee } from "../displays/marquee.tsx";
import { Button } from "../focus/button.tsx";
import { FocusGroup } from "../focus/focus-group.tsx";
import { useTheme } from "../theme.tsx";
import { Modal } from "./modal.tsx";

export interface ConfirmProps {
  message: MaybeSignal<string>;
  title?: MaybeSignal<string>;
  /** May be async. */
  onConfirm: () => unknown;
  onCancel: () => void;
  /** Default `Yes`. */
  confirmLabel?: string;
  /** Default `No`. */
  cancelLabel?: string;
}

/** A modal question, shown for as long as it is rendered. The focus starts on the answer that does no harm. */
export function Confirm({
  message,
  title,
  onConfirm,
  onCancel,
  confirmLabel = "Yes",
  cancelLabel = "No",
}: ConfirmProps): VNode {
  const theme = useTheme();
  const { kind, height } = usePanel();
  const lines = Math.floor(height / theme.rowHeight);
  const spacing = kind === "cells" || lines < 4 ? 0 : theme.padding;
  const buttons = (
    <FocusGroup direction="row" justify="center" gap="1ch" initial={1}>
      <Button label={confirmLabel} onPress={onConfirm} />
      <Button label={cancelLabel} onPress={onCancel} />
    </FocusGroup>
  );
  // On a panel of one row, the question and its answers share it.
  if (lines < 2)
    return (
      <Modal onClose={onCancel}>
        <Box direction="row">
          <Marquee text={message} passes={2} grow={1} />
          {buttons}
        </Box>
      </Modal>
    );
  return (
    <Modal title={title} onClose={onCancel}>
      <Box grow={1} justify="center" padding={spacing} gap={spacing}>
        {lines < 4 ? (
          <Marquee text={message} passes={2} align="center" />
        ) : (
          <Text align="center" ellipsis maxLines={Math.max(1, lines - (title === undefined ? 2 : 3))} shrink={1}>
            {message}
          </Text>
        )}
        {buttons}
      </Box>
    </Modal>
  );
}
