// opentype.js ships no types, and the published ones lack hinting and variations. These cover what is used here.
declare module "opentype.js" {
  export type PathCommand =
    | { type: "M" | "L"; x: number; y: number }
    | { type: "Q"; x: number; y: number; x1: number; y1: number }
    | { type: "C"; x: number; y: number; x1: number; y1: number; x2: number; y2: number }
    | { type: "Z" };

  export interface GlyphPoint {
    x: number;
    y: number;
    onCurve: boolean;
    lastPointOfContour: boolean;
  }

  export interface Component {
    glyphIndex: number;
    dx: number;
    dy: number;
    xScale: number;
    yScale: number;
    scale01: number;
    scale10: number;
    matchedPoints?: number[];
  }

  export interface Program {
    advanceWidth: number;
    points?: GlyphPoint[];
    instructions?: number[];
  }

  export interface Glyph extends Program {
    index: number;
    xMin?: number;
    path: { commands: PathCommand[] };
    components?: Component[];
  }

  export interface Hinting {
    exec(glyph: Program, size: number): GlyphPoint[] | undefined;
    getCommands(points: GlyphPoint[]): PathCommand[];
  }

  export interface Font {
    unitsPerEm: number;
    numGlyphs: number;
    names: Record<string, Record<string, Record<string, string> | undefined> | undefined>;
    glyphs: { get(index: number): Glyph; glyphs: Record<number, unknown> };
    hinting?: Hinting | null;
    variation?: {
      set(coordinates: Record<string, number>): void;
      getTransform(glyph: Glyph): Glyph;
    };
    tables: {
      cmap: { glyphIndexMap: Record<string, number> };
      hhea: { ascender: number; descender: number; lineGap: number };
      fvar?: { axes: { tag: string; minValue: number; maxValue: number }[] };
      cvt?: number[];
    };
  }

  const opentype: { parse(buffer: ArrayBuffer, options: { lowMemory: boolean }): Font };
  export default opentype;
}
