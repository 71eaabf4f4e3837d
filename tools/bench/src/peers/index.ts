import type { Bitmap, Frame } from "#core";
import { totalBytes, type Update } from "./changes.ts";
import { changedSpans, characterBytes, clearAndPrint, wholeLines, type Write } from "./character.ts";
import * as graphic from "./graphic.ts";

/** One way of using another driver. */
export interface Peer {
  readonly name: string;
  /** For all frames but the first. */
  bytes(frames: readonly Frame[]): number;
  /** How to run the real thing, where it is luma. The SSD1306 takes no segments. */
  readonly luma?: { readonly segments?: number };
}

export const picturesOf = (frames: readonly Frame[]): Bitmap[] =>
  frames.flatMap((frame) => (frame.kind === "pixels" ? [frame.bitmap] : []));

const onPixels = (name: string, update: Update, luma?: Peer["luma"]): Peer => ({
  name,
  luma,
  bytes: (frames) => totalBytes(picturesOf(frames), update),
});

const onCells = (name: string, write: Write): Peer => ({
  name,
  bytes: (frames) =>
    characterBytes(
      frames.flatMap((frame) => (frame.kind === "cells" ? [frame.grid] : [])),
      write,
    ),
});

const luma = (segments: number) =>
  onPixels(`luma, num_segments=${segments}`, graphic.lumaSegments(segments), { segments });

const CHARACTER_PEERS = [
  onCells("LiquidCrystal, whole lines", wholeLines),
  onCells("LiquidCrystal, clear and print", clearAndPrint),
  onCells("LCDproc", changedSpans),
];

/** By panel. The first of each list is the default use. */
export const PEERS: Readonly<Record<string, readonly Peer[]>> = {
  hd44780: CHARACTER_PEERS,
  us2066: CHARACTER_PEERS,
  ssd1325: [...new Set([graphic.LUMA_DEFAULT_SEGMENTS, ...graphic.LUMA_SEGMENTS])].map(luma),
  sed1335: [
    onPixels("u8g2, whole buffer", graphic.u8g2Buffer(graphic.sed1335Tiles)),
    onPixels("u8g2, tile rows", graphic.u8g2RowStarts(graphic.sed1335Tiles)),
    onPixels("u8g2, tile runs", graphic.u8g2Runs(graphic.sed1335Tiles)),
  ],
  t8000: [
    onPixels("full frame", graphic.t8000Full),
    onPixels("row spans", graphic.t8000RowSpans),
    onPixels("changed runs", graphic.t8000Runs),
  ],
  ssd1306: [
    onPixels("luma", graphic.lumaFullFrame, {}),
    onPixels("u8g2, whole buffer", graphic.u8g2Buffer(graphic.ssd1306Tiles)),
    onPixels("u8g2, tile runs", graphic.u8g2Runs(graphic.ssd1306Tiles)),
  ],
};

export interface PeerBytes {
  readonly peer: Peer;
  readonly bytes: number;
}

/** The default use, and the cheapest use of any peer, chosen with hindsight. */
export function peerBytes(panel: string, frames: readonly Frame[]): { usual: PeerBytes; tuned: PeerBytes } {
  const all = PEERS[panel].map((peer) => ({ peer, bytes: peer.bytes(frames) }));
  return { usual: all[0], tuned: all.reduce((best, next) => (next.bytes < best.bytes ? next : best)) };
}
