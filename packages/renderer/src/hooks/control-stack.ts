import type { Controls } from "#core";

/** The controls that mounted components ask for. Where two set the same one, the later request wins. */
export class ControlStack {
  readonly #requests = new Set<Controls>();
  readonly #changed: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** Returns the function that withdraws the request. */
  request(controls: Controls): () => void {
    const request = Object.fromEntries(Object.entries(controls).filter(([, value]) => value !== undefined));
    this.#requests.add(request);
    this.#changed();
    return () => {
      this.#requests.delete(request);
      this.#changed();
    };
  }

  merged(): Controls {
    return Object.assign({}, ...this.#requests) as Controls;
  }
}
