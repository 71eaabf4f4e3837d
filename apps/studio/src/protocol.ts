// What the server and the page say to each other, as JSON over a WebSocket.
import { Bitmap, type Depth, type Glass, type KeyEvent, type PanelLook, type Rect, type Surface } from "#core";
import { packedWidth, packRows } from "#diff/pack";

/** How many frames of each panel the timeline holds. */
export const TIMELINE_FRAMES = 500;
/** How many lines the log holds. */
export const LOG_LINES = 200;
/** How many panels may run at once. */
export const MAX_PANELS = 8;

export interface Cost {
  readonly bytes: number;
  /** Estimated microseconds on the bus, waits included. */
  readonly micros: number;
}

export interface PanelFacts {
  /** New whenever the panel starts afresh, as after a change of bus. */
  readonly id: number;
  readonly name: string;
  readonly description: string;
  readonly look: PanelLook;
  readonly surface: Surface;
  readonly rotation: number;
  readonly mirror: boolean;
  readonly bus: string;
  readonly buses: readonly string[];
  readonly features: string;
  readonly fullRedraw: Cost;
}

export interface Problem {
  /** `load`: the saved file was refused, and the version before it runs on. */
  readonly during: "load" | "run";
  readonly message: string;
  /** As `file:line:column`. */
  readonly place?: string;
  readonly excerpt?: readonly { readonly number: number; readonly text: string; readonly isFaulty: boolean }[];
  readonly advice?: string;
}

export interface Session {
  readonly app: string;
  readonly panels: readonly PanelFacts[];
  /** The panels that can be added. */
  readonly catalog: readonly { readonly name: string; readonly description: string }[];
  readonly realSpeed: boolean;
  /** Present when a real panel is mirrored; `fault` says why it cannot be reached. */
  readonly hardware?: { readonly fault?: string };
  /** Milliseconds that the last load took, from the save to the mounted app. */
  readonly loadTime?: number;
  readonly problem?: Problem;
}

export interface FrameSummary extends Cost {
  /** Counts from 1. */
  readonly number: number;
  /** The key or event that came just before it. */
  readonly cause?: KeyEvent["key"] | "start-up" | "reload" | "refresh";
}

export interface PackedBitmap {
  readonly width: number;
  readonly height: number;
  readonly depth: Depth;
  /** Packed rows in base64. */
  readonly rows: string;
}

/** What the overlays show of a frame, in dots. */
export interface Marks {
  /** Where the glass changed. */
  readonly dirty: readonly Rect[];
  /** Where the painter worked, on a graphic panel. */
  readonly repainted: readonly Rect[];
  readonly boxes: readonly Rect[];
}

/** A panel at one moment. */
export interface Sight {
  readonly bitmap: PackedBitmap;
  readonly brightness: number;
  readonly backlight: number;
  readonly marks?: Marks;
  readonly text: readonly string[];
}

export interface ListedCommand {
  readonly hex: string;
  readonly size: number;
  readonly name: string;
  readonly args: string;
}

export interface FrameDetail {
  readonly panel: number;
  readonly frame: FrameSummary;
  /** Present for a picked frame. */
  readonly sight?: Sight;
  readonly commands: readonly ListedCommand[];
  /** How many more commands there were. */
  readonly unlisted: number;
  readonly chip?: {
    readonly pictures: Readonly<Record<string, PackedBitmap>>;
    readonly registers: Readonly<Record<string, string | number | boolean>>;
  };
}

export interface LogLine {
  readonly number: number;
  readonly kind: "print" | "warning" | "error";
  readonly text: string;
}

/** What has changed since the last update. Panels go by their `id`. */
export interface Update {
  session?: Session;
  sights?: Record<number, Sight>;
  /** `oldest` is the number of the first frame that the timeline still holds. */
  timelines?: Record<number, { readonly oldest: number; readonly added: readonly FrameSummary[] }>;
  detail?: FrameDetail;
  log?: readonly LogLine[];
}

export type Request =
  /** The last update has been drawn. The next is not sent before. */
  | { readonly type: "drawn" }
  | ({ readonly type: "key" } & KeyEvent)
  /** Asks for the detail of one frame or, without `frame`, of each newest one. */
  | { readonly type: "inspect"; readonly panel: number; readonly frame?: number; readonly chip: boolean }
  | { readonly type: "panels"; readonly names: readonly string[] }
  | { readonly type: "configure"; readonly panel: number; readonly bus: string; readonly features: string }
  | { readonly type: "speed"; readonly real: boolean }
  | { readonly type: "clear" }
  | { readonly type: "restart" };

export function packBitmap(bitmap: Bitmap): PackedBitmap {
  const { width, height, depth } = bitmap;
  return { width, height, depth, rows: Buffer.from(packRows(bitmap)).toString("base64") };
}

export function unpackBitmap({ width, height, depth, rows }: PackedBitmap): Bitmap {
  const bitmap = new Bitmap(width, height, depth);
  const [bytes, stride, mask] = [atob(rows), packedWidth(bitmap), bitmap.maxLevel];
  for (let y = 0, at = 0; y < height; y++) {
    for (let bit = 0; bit < width * depth; bit += depth) {
      bitmap.pixels[at++] = (bytes.charCodeAt(y * stride + (bit >> 3)) >> (8 - depth - (bit & 7))) & mask;
    }
  }
  return bitmap;
}

/** A glass for `photograph`, which asks of the cells only whether there are any. */
export function glassOf(bitmap: Bitmap, brightness: number, hasCells: boolean): Glass {
  return { bitmap, brightness, cells: hasCells ? { codes: [], chars: [], cgram: [] } : undefined };
}
