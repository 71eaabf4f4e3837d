import type { GlyphTable } from "./layout.ts";
import { hashTile, type Tiles } from "./tiles.ts";

/** A tile and the code that shows it. */
export interface Glyph {
  readonly code: number;
  readonly top: number;
  readonly bottom: number;
}

/** No code, or any code. */
export const NONE = -1;

/** A glyph that is off the glass is expected to last until this share of the cache has been loaded anew. */
const TURNOVER = 0.6;
/** How many uncached tiles are remembered. */
const CREDITS = 4096;

/** Which tile each code shows, when it was last seen, and what the tiles that are not cached have cost. */
export class GlyphCache {
  /** By code. ROM letters count as blank, since they are only used where a frame asks for them. */
  readonly tiles: Tiles = new Int32Array(512);
  readonly blank: number;
  /** The code of the fully lit tile, which inverts a cell; `NONE` without a cache. */
  readonly solid: number;
  readonly capacity: number;
  readonly #slots: readonly number[];
  readonly #defined = new Uint8Array(256);
  readonly #byHash = new Map<number, number>();
  readonly #lastSeen = new Float64Array(256);
  readonly #creditOwner = new Int32Array(CREDITS);
  readonly #credit = new Float32Array(CREDITS);
  readonly #creditLoads = new Float64Array(CREDITS);
  #loads = 0;
  #now = 0;

  constructor({ codes, blank }: GlyphTable, enabled: boolean) {
    const [solid = NONE, ...slots] = enabled ? codes.filter((code) => code !== blank) : [];
    this.blank = blank;
    this.solid = solid;
    this.#slots = slots;
    this.capacity = slots.length;
    for (const glyph of this.fixed()) this.define(glyph);
  }

  /** The glyphs that are never replaced. */
  fixed(): Glyph[] {
    const blank = { code: this.blank, top: 0, bottom: 0 };
    return this.solid === NONE ? [blank] : [blank, { code: this.solid, top: -1, bottom: -1 }];
  }

  /** Whether a value from the model of RAM is a code whose pixels are known. */
  knows(code: number): boolean {
    return code >= 0 && code < 256 && this.#defined[code] === 1;
  }

  find(top: number, bottom: number): number {
    if ((top | bottom) === 0) return this.blank;
    const code = this.#byHash.get(hashTile(top, bottom));
    return code !== undefined && this.tiles[2 * code] === top && this.tiles[2 * code + 1] === bottom ? code : NONE;
  }

  define({ code, top, bottom }: Glyph): void {
    const old = hashTile(this.tiles[2 * code], this.tiles[2 * code + 1]);
    if (this.#byHash.get(old) === code) this.#byHash.delete(old);
    const hash = hashTile(top, bottom);
    this.#byHash.set(hash, code);
    this.tiles[2 * code] = top;
    this.tiles[2 * code + 1] = bottom;
    this.#defined[code] = 1;
    this.#loads++;
    this.#lastSeen[code] = this.#now + 0.5;
    if (this.#creditOwner[hash % CREDITS] === hash) this.#credit[hash % CREDITS] = 0;
  }

  /** Notes the codes of one frame. */
  see(codes: Int16Array): void {
    const [lastSeen, now] = [this.#lastSeen, ++this.#now];
    for (let cell = 0; cell < codes.length; cell++) if (codes[cell] !== NONE) lastSeen[codes[cell]] = now;
  }

  /** The codes that none of `inUse` holds, the longest unseen first. */
  spareCodes(...inUse: Int16Array[]): number[] {
    const used = new Uint8Array(256);
    for (const codes of inUse) {
      for (let cell = 0; cell < codes.length; cell++) if (codes[cell] >= 0 && codes[cell] < 256) used[codes[cell]] = 1;
    }
    return this.#slots.filter((code) => !used[code]).sort((a, b) => this.#lastSeen[a] - this.#lastSeen[b]);
  }

  /** The bytes that a tile would have saved so far, had it been cached; none if it would have been replaced by now. */
  credit(hash: number): number {
    const at = hash % CREDITS;
    const alive = this.#creditOwner[at] === hash && this.#loads - this.#creditLoads[at] < TURNOVER * this.capacity;
    return alive ? this.#credit[at] : 0;
  }

  addCredit(hash: number, bytes: number): void {
    this.#credit[hash % CREDITS] = this.credit(hash) + bytes;
    this.#creditOwner[hash % CREDITS] = hash;
    this.#creditLoads[hash % CREDITS] = this.#loads;
  }
}
