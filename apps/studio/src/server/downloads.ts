import { setImmediate as nextTurn } from "node:timers/promises";
import type { Glass } from "#core";
import { photograph } from "#emulator";
import type { GifEncoder, RgbaImage } from "#files/images";
import { traceTransport } from "#transports";
import type { Bench } from "./bench.ts";

export interface Download {
  readonly name: string;
  readonly type: string;
  readonly body: string | Uint8Array;
}

/** Milliseconds: a GIF cuts longer pauses down to this, and rests this long before it loops. */
const LONGEST_PAUSE = 1500;

/** A file of what a panel showed, or nothing for an unknown kind or frame. Only pictures heed `number`. */
export async function download(bench: Bench, kind: string, number?: number): Promise<Download | undefined> {
  const { recording, facts } = bench;
  const frame = number === undefined ? recording.newest : recording.frame(number);
  if (!frame) return undefined;
  if (kind === "trace") return { name: `${facts.name}.trace`, type: "text/plain; charset=utf-8", body: traceOf(bench) };
  const codecs = await import("#files/images");
  if (kind === "gif")
    return { name: `${facts.name}.gif`, type: "image/gif", body: await gifOf(bench, new codecs.GifEncoder()) };
  if (kind !== "photo" && kind !== "dots") return undefined;
  const glass = number === undefined ? bench.wire.glass() : recording.replay(number).emulator.glass();
  const name = `${facts.name}-${frame.number}${kind === "dots" ? "-dots" : ""}.png`;
  const body =
    kind === "dots"
      ? codecs.encodeGrayPng(glass.bitmap)
      : codecs.encodeColorPng(photoOf(bench, glass, frame.backlight, 1280));
  return { name, type: "image/png", body };
}

function traceOf({ recording, setup }: Bench): string {
  const parts: string[] = [];
  const trace = traceTransport(setup.panel, (text) => parts.push(text), setup.bus);
  for (const { commands } of recording.fromPowerUp()) {
    void trace.write(commands);
    trace.endFrame?.();
  }
  return parts.join("");
}

/** The app may be working a machine, so it gets a turn after every frame. */
async function gifOf(bench: Bench, encoder: GifEncoder): Promise<Uint8Array> {
  for (const { frame, glass, lasts } of bench.recording.film(bench.firstShown)) {
    encoder.add({ image: photoOf(bench, glass, frame.backlight, 720), delay: Math.min(LONGEST_PAUSE, lasts) });
    await nextTurn();
  }
  return encoder.finish();
}

/** The module's look, at most about `room` pixels wide. */
function photoOf({ facts }: Bench, glass: Glass, backlight: number, room: number): RgbaImage {
  const scale = Math.max(2, Math.min(8, Math.floor(room / glass.bitmap.width)));
  const { width, height, rgba } = photograph(glass, facts.look, { scale, backlight });
  return { width, height, data: rgba };
}
