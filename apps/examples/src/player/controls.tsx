import { Box, Icon, Text, useKeys, usePanel, useReturnHome, useScreens, useTheme, type IconName } from "dotwire";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useRoom } from "../shared/use-room.ts";
import type { Player } from "./use-player.ts";
import { VolumeDialog } from "./volume-dialog.tsx";

const PLAY = 1;
/** Fewer pixels than this show the chosen button alone. */
const WIDTH_FOR_ALL = 64;

/** The row of buttons. All four arrows move along it, so an encoder works it as well as six keys do. */
export function Controls({ player }: { player: Player }): VNode {
  const screens = useScreens();
  const { kind, width, height } = usePanel();
  const [chosen, choose] = useState(PLAY);
  const [isVolumeOpen, setVolumeOpen] = useState(false);
  const buttons: [IconName, () => void][] = [
    ["previous", () => player.skip(-1)],
    [player.isPlaying.value ? "pause" : "play", player.toggle],
    ["next", () => player.skip(1)],
    ["volume", () => setVolumeOpen(true)],
    ["folder", () => screens.push("menu")],
  ];
  const move = (by: number) => () => choose((chosen + by + buttons.length) % buttons.length);
  useKeys({
    up: move(-1),
    left: move(-1),
    down: move(1),
    right: move(1),
    enter: ({ repeat }) => repeat || buttons[chosen][1](),
    back: () => screens.push("menu"),
  });
  useReturnHome(() => choose(PLAY));

  const icons = buttons.map(([icon]) => icon);
  const isAlone = width < WIDTH_FOR_ALL || height < 16;
  const Buttons = kind === "cells" ? CellButtons : PixelButtons;
  return (
    <>
      <Buttons icons={isAlone ? [icons[chosen]] : icons} chosen={isAlone ? 0 : chosen} />
      {isVolumeOpen && <VolumeDialog volume={player.volume} onClose={() => setVolumeOpen(false)} />}
    </>
  );
}

interface ButtonsProps {
  icons: readonly IconName[];
  chosen: number;
}

/** The brackets stand in the gaps between the icons. */
function CellButtons({ icons, chosen }: ButtonsProps): VNode {
  const gap = (index: number) => <Text width="1ch">{index === chosen ? "[" : index === chosen + 1 ? "]" : ""}</Text>;
  return (
    <Box direction="row" shrink={0}>
      {icons.map((icon, i) => (
        <Box key={i} direction="row">
          {gap(i)}
          <Icon icon={icon} />
        </Box>
      ))}
      {gap(icons.length)}
    </Box>
  );
}

function PixelButtons({ icons, chosen }: ButtonsProps): VNode {
  const { radius, muted } = useTheme();
  const height = { lines: 11, small: 14, wide: 24, large: 32 }[useRoom()];
  return (
    <Box direction="row" height={height} grow={height < 14 ? 1 : 0}>
      {icons.map((icon, i) => (
        <Box key={i} grow={1} align="center" justify="center" radius={radius} inverse={i === chosen}>
          <Icon icon={icon} size={height - 2} color={i === chosen ? undefined : muted} />
        </Box>
      ))}
    </Box>
  );
}
