import type { VNode } from "preact";
import { Box, Text, usePanel, valueOf, type MaybeSignal } from "#renderer";
import { Marquee } from "../displays/marquee.tsx";
import { Button, useButtonHeight } from "../focus/button.tsx";
import { FocusGroup } from "../focus/focus-group.tsx";
import { useIsNarrow, useTextWidth } from "../text-width.ts";
import { useTheme } from "../theme.tsx";
import { Modal } from "./modal.tsx";

export interface ConfirmProps {
  message: MaybeSignal<string>;
  title?: MaybeSignal<string>;
  /** May be async. */
  onConfirm: () => unknown;
  onCancel: () => void;
  /** Default: the theme's word. */
  confirmLabel?: string;
  /** Default: the theme's word. */
  cancelLabel?: string;
}

/** A modal question, shown for as long as it is rendered. The focus starts on the answer that does no harm. */
export function Confirm({ message, title, onConfirm, onCancel, confirmLabel, cancelLabel }: ConfirmProps): VNode {
  const theme = useTheme();
  const { kind, width, height, grid } = usePanel();
  const isNarrow = useIsNarrow();
  const buttonHeight = useButtonHeight();
  const textWidth = useTextWidth()(valueOf(message));
  const rows = Math.floor(height / theme.rowHeight);
  const buttons = (
    <FocusGroup direction="row" justify="center" gap={rows < 2 ? 0 : "1ch"} shrink={0} initial={1}>
      <Button label={confirmLabel ?? theme.words.yes} onPress={onConfirm} />
      <Button label={cancelLabel ?? theme.words.no} onPress={onCancel} />
    </FocusGroup>
  );
  // On a panel of one row, the question and its answers share it.
  if (rows < 2)
    return (
      <Modal onClose={onCancel}>
        <Box direction="row">
          <Marquee text={message} passes={3} grow={1} />
          {buttons}
        </Box>
      </Modal>
    );
  const gap = kind === "cells" ? 0 : grid > 1 ? grid : rows < 4 ? 2 : 4;
  const above = title !== undefined && rows >= 4 ? theme.titleHeight + theme.titleGap : 0;
  const frame = height >= 128 && !isNarrow ? 32 : 0;
  const lineHeight = kind === "cells" ? theme.rowHeight : theme.font.lineHeight;
  const lines = Math.floor((height - frame - above - gap - buttonHeight) / lineHeight);
  // Nobody should answer half a question, so one that may not fit its lines scrolls instead.
  const fits = lines > 1 && textWidth <= (width - 2 * frame) * (1 + (lines - 1) * LINE_FILL);
  return (
    <Modal title={title} onClose={onCancel}>
      <Box grow={1} justify="center" gap={gap}>
        {fits ? (
          <Text align="center" ellipsis maxLines={lines}>
            {message}
          </Text>
        ) : (
          <Marquee text={message} passes={3} align="center" />
        )}
        {buttons}
      </Box>
    </Modal>
  );
}

/** How much of a line words fill before they wrap, on the safe side. */
const LINE_FILL = 0.6;
