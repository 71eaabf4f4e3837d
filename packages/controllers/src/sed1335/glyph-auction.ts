import { NONE, type Glyph, type GlyphCache } from "./glyph-cache.ts";
import { hashTile } from "./tiles.ts";

/** What loading a glyph costs: its rows, and a share of starting a run. */
export const GLYPH_BYTES = 10;

/** The cells that want one uncached tile, with what each would cost and how much its saving counts. */
interface Bid {
  readonly hash: number;
  readonly top: number;
  readonly bottom: number;
  readonly bidders: { readonly cell: number; readonly cost: number; readonly hope: number }[];
  worth: number;
}

/**
 * Gives each cell the cheapest glyph offered for it, and decides which new glyphs to buy.
 * Rent or buy: a glyph is bought once what it saves now and would have saved before pays for loading it.
 */
export class Auction {
  readonly #cache: GlyphCache;
  readonly #costs: Float32Array;
  readonly #codes: Int16Array;
  readonly #bids = new Map<number, Bid>();

  /** `costs` and `codes` hold each cell's best choice so far, and are updated. */
  constructor(cache: GlyphCache, costs: Float32Array, codes: Int16Array) {
    this.#cache = cache;
    this.#costs = costs;
    this.#codes = codes;
  }

  /** With this glyph the cell would cost `cost`. With no `hope`, the glyph must be cached already. */
  offer(cell: number, top: number, bottom: number, cost: number, hope: number): void {
    if (cost >= this.#costs[cell]) return;
    const code = this.#cache.find(top, bottom);
    if (code !== NONE) return this.#award(cell, code, cost);
    if (hope === 0) return;
    const hash = hashTile(top, bottom);
    let bid = this.#bids.get(hash);
    if (!bid) this.#bids.set(hash, (bid = { hash, top, bottom, bidders: [], worth: 0 }));
    if (bid.top === top && bid.bottom === bottom && bid.bidders.at(-1)?.cell !== cell)
      bid.bidders.push({ cell, cost, hope });
  }

  /** Buys the best bids first. A code that is on the glass, in `shown`, is never redefined. */
  close(shown: Int16Array): { glyphs: Glyph[]; regrets: Map<number, number> } {
    const glyphs: Glyph[] = [];
    const regrets = new Map<number, number>();
    if (this.#bids.size === 0) return { glyphs, regrets };
    const bids = [...this.#bids.values()];
    for (const bid of bids) bid.worth = this.#worth(bid);
    const worthy = bids.filter((bid) => bid.worth > GLYPH_BYTES).sort((a, b) => b.worth - a.worth);
    const spare = worthy.length > 0 ? this.#cache.spareCodes(shown, this.#codes) : [];
    for (const bid of worthy) {
      if (glyphs.length === spare.length) break;
      // An earlier purchase may have served the same cells.
      const code = spare[glyphs.length];
      if (this.#worth(bid) <= GLYPH_BYTES) continue;
      glyphs.push({ code, top: bid.top, bottom: bid.bottom });
      for (const { cell, cost } of bid.bidders) if (cost < this.#costs[cell]) this.#award(cell, code, cost);
    }
    for (const bid of bids) {
      const saving = this.#saving(bid, false);
      if (saving > 0) regrets.set(bid.hash, saving);
    }
    return { glyphs, regrets };
  }

  #award(cell: number, code: number, cost: number): void {
    this.#codes[cell] = code;
    this.#costs[cell] = cost;
  }

  #worth(bid: Bid): number {
    const saving = this.#saving(bid, true);
    return saving > 0 ? saving + this.#cache.credit(bid.hash) : 0;
  }

  #saving({ bidders }: Bid, hopeful: boolean): number {
    let sum = 0;
    for (const { cell, cost, hope } of bidders) {
      const saving = this.#costs[cell] - cost;
      if (saving > 0.01) sum += hopeful ? saving * hope : saving;
    }
    return sum;
  }
}
