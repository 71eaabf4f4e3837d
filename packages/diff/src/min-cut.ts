/** A network whose cheapest cut answers many linked yes-or-no choices at once. Dinic's algorithm; exact. */
export class MinCut {
  static readonly SOURCE = 0;
  static readonly SINK = 1;
  /** Each node's first edge, and each edge's next sibling. An edge and its reverse differ in the lowest bit. */
  readonly #first: number[] = [-1, -1];
  readonly #next: number[] = [];
  readonly #to: number[] = [];
  readonly #room: number[] = [];
  #depth = new Int32Array(0);
  #untried = new Int32Array(0);

  addNode(): number {
    return this.#first.push(-1) - 1;
  }

  /** Charges `cost` if `from` ends up on the source's side and `to` does not. */
  charge(from: number, to: number, cost: number): void {
    if (cost <= 0) return;
    this.#addEdge(from, to, cost);
    this.#addEdge(to, from, 0);
  }

  /** Finds the cut and returns its cost, which must be finite. */
  solve(): number {
    this.#depth = new Int32Array(this.#first.length);
    this.#untried = new Int32Array(this.#first.length);
    const queue = new Int32Array(this.#first.length);
    let total = 0;
    while (this.#layer(queue)) {
      this.#untried.set(this.#first);
      total += this.#push(MinCut.SOURCE, Infinity);
    }
    return total;
  }

  /** After `solve`. A node that could be on either side is on the sink's. */
  onSourceSide(node: number): boolean {
    return this.#depth[node] > 0;
  }

  #addEdge(from: number, to: number, room: number): void {
    this.#next.push(this.#first[from]);
    this.#first[from] = this.#to.push(to) - 1;
    this.#room.push(room);
  }

  /** Numbers the nodes by their distance from the source, and says whether the sink is among them. */
  #layer(queue: Int32Array): boolean {
    const [depth, first, next, to, room] = [this.#depth, this.#first, this.#next, this.#to, this.#room];
    depth.fill(0)[MinCut.SOURCE] = 1;
    queue[0] = MinCut.SOURCE;
    for (let head = 0, tail = 1; head < tail; head++) {
      const node = queue[head];
      if (node === MinCut.SINK) return true;
      for (let edge = first[node]; edge >= 0; edge = next[edge]) {
        if (room[edge] <= NEGLIGIBLE || depth[to[edge]]) continue;
        depth[to[edge]] = depth[node] + 1;
        queue[tail++] = to[edge];
      }
    }
    return false;
  }

  #push(node: number, limit: number): number {
    if (node === MinCut.SINK) return limit;
    let sent = 0;
    for (let edge = this.#untried[node]; edge >= 0; edge = this.#untried[node] = this.#next[edge]) {
      const to = this.#to[edge];
      if (this.#room[edge] <= NEGLIGIBLE || this.#depth[to] !== this.#depth[node] + 1) continue;
      const flow = this.#push(to, Math.min(limit - sent, this.#room[edge]));
      this.#room[edge] -= flow;
      this.#room[edge ^ 1] += flow;
      sent += flow;
      if (limit - sent <= NEGLIGIBLE) break;
    }
    return sent;
  }
}

/** Rounding leaves crumbs of capacity that are not worth another round. */
const NEGLIGIBLE = 1e-9;
