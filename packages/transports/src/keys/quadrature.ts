/** Where two contacts stand in their cycle of four. A closes first when turning clockwise. */
function phaseOf(a: boolean, b: boolean): number {
  return a ? (b ? 2 : 1) : b ? 3 : 0;
}

/**
 * Counts an encoder's edges, forwards and back, and reports a step only on reaching the next detent.
 * Bounce and half steps come back to where they began, and so cancel themselves.
 */
export class Quadrature {
  readonly #edges: number;
  #phase: number;
  /** Edges from the last detent. */
  #offset: number;
  #direction = 0;

  constructor(edges: 1 | 2 | 4, a: boolean, b: boolean) {
    this.#edges = edges;
    this.#phase = phaseOf(a, b);
    // At a detent the contacts agree. If they do not, the shaft is one edge from where both are open.
    this.#offset = edges === 1 || a === b ? 0 : a ? 1 : -1;
  }

  /** Returns the detents passed: positive for clockwise. */
  move(a: boolean, b: boolean): number {
    const phase = phaseOf(a, b);
    const change = (phase - this.#phase) & 3;
    this.#phase = phase;
    // When both contacts changed an edge was missed, most likely in a fast turn that went on the same way.
    if (change === 2) this.#offset += 2 * (this.#direction || 1);
    else if (change) this.#offset += this.#direction = change === 1 ? 1 : -1;
    const steps = Math.trunc(this.#offset / this.#edges) || 0;
    this.#offset -= steps * this.#edges;
    return steps;
  }
}
