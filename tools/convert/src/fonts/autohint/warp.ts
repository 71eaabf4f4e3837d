interface Anchor {
  readonly from: number;
  readonly to: number;
}

/** A map of one axis that keeps order: anchors move as told, and what lies between them stretches evenly. */
export class Warp {
  private readonly anchors: Anchor[] = [];
  private readonly tolerance: number;

  /** Places nearer to each other than `tolerance` count as one. */
  constructor(tolerance: number) {
    this.tolerance = tolerance;
  }

  /** Where this place goes, if that is settled. */
  settled(position: number): number | undefined {
    return this.anchors.find(({ from }) => Math.abs(from - position) <= this.tolerance)?.to;
  }

  /** Whether an anchor would keep the order, and keep places that lie `apart` or more on different pixels. */
  allows(position: number, target: number, apart = Infinity): boolean {
    return this.anchors.every(
      ({ from, to }) => (from - position) * (to - target) >= 0 && (to !== target || Math.abs(from - position) < apart),
    );
  }

  /** Does nothing if it would break the order. */
  anchor(from: number, to: number): void {
    if (!this.allows(from, to) || this.anchors.some((anchor) => anchor.from === from)) return;
    this.anchors.splice(this.anchors.findLastIndex((anchor) => anchor.from < from) + 1, 0, { from, to });
  }

  apply(position: number): number {
    const { anchors } = this;
    let index = 0;
    while (index < anchors.length && anchors[index].from < position) index++;
    const [below, above] = [anchors[index - 1], anchors[index]];
    if (below && above) return above.to - ((above.to - below.to) * (above.from - position)) / (above.from - below.from);
    const nearest = below ?? above;
    return nearest ? position - nearest.from + nearest.to : position;
  }
}
