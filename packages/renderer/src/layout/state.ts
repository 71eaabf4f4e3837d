import type { Rect } from "#core";
import type { TextLine } from "#fonts";

/** What layout remembers about one element. Lengths are layout units: pixels, or cells. */
export class LayoutState {
  /** From the parent's corner, before its scrolling. */
  box: Rect = { x: 0, y: 0, width: 0, height: 0 };
  /** `box` has been given to it where it stands now. */
  isPlaced = false;
  /** Its children or lines are laid out for `box`. */
  isArranged = false;
  /** The answers that its parent has been given. While they hold, a change inside goes no further up. */
  contentWidth: number | undefined;
  readonly contentHeights = new Map<number, number>();
  /** A text's characters, and its lines for `box`. */
  chars: string[] | undefined;
  lines: readonly TextLine[] = [];

  forgetAnswers(): void {
    this.contentWidth = undefined;
    this.contentHeights.clear();
  }

  forgetContent(): void {
    this.chars = undefined;
    this.isArranged = false;
  }
}
