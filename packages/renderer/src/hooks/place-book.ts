/** Where the user is in an app: plain data, so that it can outlive the app's code. */
export type Place = Readonly<Record<string, unknown>>;

/** Collects the place from mounted components, and hands an earlier one back to their successors. */
export class PlaceBook {
  readonly readers = new Map<() => unknown, string>();
  earlier: Place = {};

  read(): Place {
    return Object.fromEntries([...this.readers].map(([read, name]) => [name, read()]));
  }
}
