import type { Rect } from "#core";
import type { Ink } from "./ink.ts";
import type { Painter, TextRun } from "./paint-tree.ts";

interface SeenChar {
  readonly char: string;
  readonly left: number;
  readonly right: number;
  /** The middle of a small letter. */
  readonly y: number;
  readonly top: number;
  readonly baseline: number;
}

/** A painter that draws nothing, and notes which characters stay visible. One counts while its middle does. */
export class TextReader implements Painter {
  clip: Rect = { x: 0, y: 0, width: 0, height: 0 };
  #seen: SeenChar[] = [];

  /** The text from top to bottom. Runs that stand side by side share a line, a space apart. */
  lines(): string[] {
    const lines: SeenChar[][] = [];
    for (const seen of this.#seen.toSorted((a, b) => a.y - b.y)) {
      const line = lines.at(-1);
      if (line && (seen.y < line[0].baseline || seen.top < line[0].y)) line.push(seen);
      else lines.push([seen]);
    }
    return lines.map(joinLine).filter(Boolean);
  }

  background(): void {
    this.#seen = this.#seen.filter((seen) => !this.#isInClip(seen));
  }

  text({ line, x, baseline }: TextRun, { font }: Ink): void {
    const capitalHeight = font.glyph(0x30)?.top ?? font.ascent;
    line.glyphs.forEach(({ char, glyph, x: pen }, i) => {
      const right = x + (line.glyphs[i + 1]?.x ?? pen + glyph.advance);
      const seen = {
        char,
        left: x + pen,
        right,
        y: baseline - capitalHeight / 2,
        top: baseline - capitalHeight,
        baseline,
      };
      if (this.#isInClip(seen)) this.#seen.push(seen);
    });
  }

  border(): void {}
  image(): void {}
  canvas(): void {}

  #isInClip({ left, right, y }: SeenChar): boolean {
    const { clip } = this;
    const x = (left + right) / 2;
    return x >= clip.x && x < clip.x + clip.width && y >= clip.y && y < clip.y + clip.height;
  }
}

function joinLine(line: SeenChar[]): string {
  line.sort((a, b) => a.left - b.left);
  const needsSpace = (before: SeenChar | undefined, seen: SeenChar) =>
    before && seen.left - before.right > 1 && before.char !== " " && seen.char !== " ";
  return line
    .map((seen, i) => (needsSpace(line[i - 1], seen) ? " " : "") + seen.char)
    .join("")
    .trim();
}
