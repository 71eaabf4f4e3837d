import type { Signal } from "@preact/signals";
import { Box, Gauge, Modal, useKeys, useTimeout, type KeyEvent } from "dotwire";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useRoom } from "../shared/use-room.ts";

interface VolumeProps {
  volume: Signal<number>;
  onClose: () => void;
}

const STEP = 5;
/** In milliseconds after the last change. */
const CLOSE_AFTER = 3000;

/** An editor of our own, with the keys of a field: `up` and a clockwise turn raise, `enter` keeps, `back` undoes. */
export function VolumeDialog(props: VolumeProps): VNode {
  return (
    <Modal onClose={props.onClose}>
      <Dial {...props} />
    </Modal>
  );
}

function Dial({ volume, onClose }: VolumeProps): VNode {
  const [original] = useState(volume.peek());
  const change = (steps: number) => (volume.value = Math.max(0, Math.min(100, volume.value + steps * STEP)));
  const turn = ({ key, encoder }: KeyEvent) => change((key === "up") === Boolean(encoder) ? -1 : 1);
  useKeys({
    up: turn,
    down: turn,
    left: () => change(-1),
    right: () => change(1),
    enter: ({ repeat }) => repeat || onClose(),
    back() {
      volume.value = original;
      onClose();
    },
  });
  useTimeout(onClose, CLOSE_AFTER, volume.value);
  const height = { lines: 16, small: undefined, wide: 96, large: 128 }[useRoom()];
  return (
    <Box grow={1} justify="center">
      <Gauge label="Volume" value={volume} unit="%" height={height} />
    </Box>
  );
}
