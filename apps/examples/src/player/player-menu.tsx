import { useComputed } from "@preact/signals";
import { Action, Choice, List, Menu, NumberField, Slider, Toggle, useScreens, type IconName } from "dotwire";
import type { VNode } from "preact";
import { minutesAndSeconds } from "../shared/format.ts";
import { useRoom } from "../shared/use-room.ts";
import { ALBUMS, TRACKS, tracksOf } from "./library.ts";
import type { Player } from "./use-player.ts";

export function PlayerMenu({ player }: { player: Player }): VNode {
  const minutesLeft = useComputed(() => Math.ceil(player.sleep.value / 60));
  return (
    <Menu title="Music" icon="music">
      <List
        title="Albums"
        count={ALBUMS.length}
        render={(album) => <Tracks player={player} title={ALBUMS[album].title} queue={tracksOf(album)} />}
      />
      <Tracks player={player} title="All tracks" queue={tracksOf()} />
      <Slider label="Volume" value={player.volume} step={5} unit="%" />
      <Toggle label="Shuffle" value={player.isShuffled.value} onChange={player.setShuffled} />
      <Choice label="Repeat" value={player.repeat} options={["Off", "All", "One"]} />
      <NumberField
        label="Sleep"
        value={minutesLeft}
        onCommit={(minutes) => (player.sleep.value = minutes * 60)}
        min={0}
        max={120}
        step={5}
        format={(minutes) => (minutes > 0 ? `${minutes} min` : "Off")}
      />
    </Menu>
  );
}

/** A `List` renders only the rows in view, so it would serve a library of any size. */
function Tracks({ player, title, queue }: { player: Player; title: string; queue: readonly number[] }): VNode {
  const screens = useScreens();
  const hasRoomForLength = useRoom() !== "lines";
  const render = (position: number) => {
    const track = TRACKS[queue[position]];
    const icon: IconName | undefined = track === player.track.value ? "music" : undefined;
    const play = () => {
      player.play(queue, position);
      screens.home();
    };
    return (
      <Action
        label={track.title}
        icon={icon}
        value={hasRoomForLength ? minutesAndSeconds(track.seconds) : undefined}
        onPress={play}
      />
    );
  };
  return <List title={title} count={queue.length} render={render} />;
}
