import { batch, computed, signal, type Signal } from "@preact/signals";
import {
  LOG_LINES,
  type FrameDetail,
  type FrameSummary,
  type LogLine,
  type PanelFacts,
  type Session,
  type Sight,
  type Update,
} from "../protocol.ts";

/** What one panel shows and has sent. */
export interface Feed {
  readonly sight: Signal<Sight | undefined>;
  readonly frames: Signal<readonly FrameSummary[]>;
}

export const isConnected = signal(false);
export const session = signal<Session | undefined>(undefined);
export const log = signal<readonly LogLine[]>([]);
export const panels = computed(() => session.value?.panels ?? []);

/** The name of the panel that the timeline and the inspector are about. The address keeps it through a page reload. */
export const focusName = signal(location.hash.slice(1));
export const focused = computed<PanelFacts | undefined>(
  () => panels.value.find(({ name }) => name === focusName.value) ?? panels.value[0],
);
/** Whether that panel is shown alone, and large. */
export const isSolo = signal(location.hash.length > 1);

export const showsDirty = signal(false);
export const showsBoxes = signal(false);
export const hasSlowGlass = signal(false);
export const tab = signal<"commands" | "chip" | "log">("commands");
/** The name of the chip's memory that is shown large, in place of the panels. */
export const enlarged = signal<string | undefined>(undefined);

const choice = signal<{ panel: number; frame: number; frames: readonly FrameSummary[] } | undefined>(undefined);
/** The frame that is picked, with the timeline as it was then, so that it holds still under the pointer. */
export const picked = computed(() => (choice.value?.panel === focused.value?.id ? choice.value : undefined));

const lastDetail = signal<FrameDetail | undefined>(undefined);
export const detail = computed(() => (lastDetail.value?.panel === focused.value?.id ? lastDetail.value : undefined));

const feeds = new Map<number, Feed>();

export function feedOf(id: number): Feed {
  const feed = feeds.get(id) ?? { sight: signal(undefined), frames: signal([]) };
  feeds.set(id, feed);
  return feed;
}

/** The focused panel's timeline. */
export const timeline = computed(
  () => picked.value?.frames ?? (focused.value ? feedOf(focused.value.id).frames.value : []),
);

/** Picks a frame of the focused panel, or with none goes back to following the newest. */
export function pick(frame?: number): void {
  const panel = focused.value?.id;
  choice.value = frame === undefined || panel === undefined ? undefined : { panel, frame, frames: timeline.value };
}

/** Picks the frame before or after. Past the newest, the timeline is live again. */
export function step(by: 1 | -1): void {
  const frames = timeline.value;
  const at = picked.value ? frames.findIndex(({ number }) => number === picked.value?.frame) : frames.length - 1;
  pick(frames[Math.max(0, at + by)]?.number);
}

/** Shows one panel large or, with no name, all. */
export function showSolo(name?: string): void {
  batch(() => {
    isSolo.value = name !== undefined;
    enlarged.value = undefined;
    if (name !== undefined) focusName.value = name;
  });
  history.replaceState(null, "", name === undefined ? location.pathname : `#${name}`);
}

/** Takes in an update. The first on a connection replaces everything, since the server may be a new one. */
export function apply(update: Update, isFirst: boolean): void {
  batch(() => {
    if (isFirst) {
      [log.value, choice.value, lastDetail.value] = [[], undefined, undefined];
      for (const { frames } of feeds.values()) frames.value = [];
    }
    if (update.session) session.value = update.session;
    for (const id of feeds.keys()) if (!panels.value.some((panel) => panel.id === id)) feeds.delete(id);
    for (const [id, sight] of Object.entries(update.sights ?? {})) feedOf(Number(id)).sight.value = sight;
    for (const [id, { oldest, added }] of Object.entries(update.timelines ?? {})) {
      const { frames } = feedOf(Number(id));
      frames.value = [...frames.value.filter(({ number }) => number >= oldest), ...added];
    }
    if (update.detail) lastDetail.value = update.detail;
    if (update.log) log.value = [...log.value, ...update.log].slice(-LOG_LINES);
  });
}
