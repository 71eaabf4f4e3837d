import { useComputed } from "@preact/signals";
import { Box, Icon, Marquee, ProgressBar, StatusBar, Text, usePanel, useTheme } from "dotwire";
import type { VNode } from "preact";
import { minutesAndSeconds } from "../shared/format.ts";
import { useRoom } from "../shared/use-room.ts";
import { Controls } from "./controls.tsx";
import { Cover } from "./cover.tsx";
import { ALBUMS, TRACKS } from "./library.ts";
import type { Player } from "./use-player.ts";

interface Props {
  player: Player;
}

export function NowPlaying({ player }: Props): VNode {
  const Layout = { lines: Lines, small: Small, wide: Wide, large: Wide }[useRoom()];
  return <Layout player={player} />;
}

function Lines({ player }: Props): VNode {
  const { kind, height } = usePanel();
  const { title, album, seconds } = player.track.value;
  if (height < 16)
    return (
      <Box direction="row">
        <Controls player={player} />
        <Marquee key={title} text={title} passes={1} grow={1} />
      </Box>
    );
  return (
    <Box grow={1} justify="between" paddingX={1}>
      <Marquee key={title} text={title} passes={1} />
      {kind === "cells" && height >= 32 && <Text ellipsis>{ALBUMS[album].composer}</Text>}
      {height >= 32 && <ProgressBar value={player.seconds} max={seconds} />}
      <Box direction="row" align="center" justify="between" gap={4}>
        <Controls player={player} />
        <Elapsed player={player} />
      </Box>
    </Box>
  );
}

function Small({ player }: Props): VNode {
  const { muted, smallFont } = useTheme();
  const { width, height } = usePanel();
  const { title, album, seconds } = player.track.value;
  const isUpright = height >= 128;
  return (
    <Box grow={1} justify="between" padding={1}>
      <Box direction={isUpright ? "column" : "row"} gap={4}>
        <Box align="center" shrink={0}>
          <Cover album={album} size={isUpright ? Math.min(width - 2, height - 80) : 34} />
        </Box>
        <Box grow={isUpright ? 0 : 1} justify="center">
          <Marquee key={title} text={title} passes={1} />
          <Text ellipsis color={muted}>
            {ALBUMS[album].composer}
          </Text>
          <Box direction="row" justify="between" paddingTop={2} font={smallFont} color={muted}>
            <Elapsed player={player} />
            <Text>{minutesAndSeconds(seconds)}</Text>
          </Box>
        </Box>
      </Box>
      <ProgressBar value={player.seconds} max={seconds} height={5} />
      <Controls player={player} />
    </Box>
  );
}

function Wide({ player }: Props): VNode {
  const { muted, padding } = useTheme();
  const isLarge = useRoom() === "large";
  const { title, album, seconds } = player.track.value;
  return (
    <Box grow={1} paddingBottom={isLarge ? 8 : 0}>
      {isLarge && <Modes player={player} />}
      <Box grow={1} paddingX={padding} paddingTop={isLarge ? 16 : 8} justify="between">
        <Box direction="row" gap={padding}>
          <Cover album={album} size={isLarge ? 112 : 64} />
          <Box grow={1} justify={isLarge ? "between" : "start"}>
            <Box>
              <Text ellipsis maxLines={2}>
                {title}
              </Text>
              <Text ellipsis color={muted}>
                {ALBUMS[album].composer}
              </Text>
              <Text ellipsis color={muted}>
                {ALBUMS[album].title}
              </Text>
            </Box>
            {isLarge && <UpNext player={player} />}
          </Box>
        </Box>
        <Box direction="row" align="center" gap="1ch">
          <Elapsed player={player} />
          <ProgressBar grow={1} value={player.seconds} max={seconds} />
          <Text color={muted}>{minutesAndSeconds(seconds)}</Text>
        </Box>
        <Controls player={player} />
      </Box>
    </Box>
  );
}

/** The signal is bound to the text, so a tick renders no component. */
function Elapsed({ player }: Props): VNode {
  return <Text shrink={0}>{useComputed(() => minutesAndSeconds(player.seconds.value))}</Text>;
}

function Modes({ player }: Props): VNode {
  const hasSleep = useComputed(() => player.sleep.value > 0);
  return (
    <StatusBar title={player.isPlaying.value ? "Playing" : "Paused"} icon="music">
      {hasSleep.value && <Icon icon="clock" />}
      {player.repeat.value !== "Off" && <Icon icon="repeat" />}
      <Icon icon="volume" />
      <Text>{player.volume}%</Text>
    </StatusBar>
  );
}

function UpNext({ player }: Props): VNode {
  const { muted, smallFont } = useTheme();
  const next = useComputed(() => player.deck.value.queue.at(player.deck.value.position + 1)).value;
  return (
    <Box color={muted} hidden={next === undefined}>
      <Text font={smallFont}>UP NEXT</Text>
      <Text ellipsis>{next !== undefined && TRACKS[next].title}</Text>
    </Box>
  );
}
