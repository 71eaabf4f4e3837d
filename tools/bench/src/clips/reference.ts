import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { CellGrid, type Depth, type Frame } from "#core";
import { MIB, readText } from "#files";
import { readImage } from "#files/images";
import { quantize } from "#images";
import { sharedFolder } from "../../../checks/src/shared.ts";
import type { Collection } from "./clip.ts";

export const workloadFolder: string = join(sharedFolder, "workloads");

interface CharacterWorkload {
  readonly columns: number;
  readonly rows: number;
  readonly frames: readonly { lines: string[]; glyphs?: Record<string, number[]> }[];
}

const pathsIn = (folder: string) =>
  readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));

function cellFrames(file: string): Frame[] {
  const { columns, rows, frames } = JSON.parse(readText(file, MIB)) as CharacterWorkload;
  return frames.map(({ lines, glyphs = {} }) => {
    const grid = new CellGrid(columns, rows);
    lines.forEach((line, row) =>
      Array.from(line).forEach((char, column) =>
        grid.set(column, row, glyphs[char] ? { char, rows: glyphs[char], picture: true } : { char }),
      ),
    );
    return { kind: "cells", grid };
  });
}

function pixelFrames(folder: string, depth: Depth): Frame[] {
  return pathsIn(folder).flatMap((file) =>
    Array.from(readImage(file), ({ raster }) => ({
      kind: "pixels",
      bitmap: quantize(raster, depth, { dither: "none" }),
    })),
  );
}

/** The workloads beside the checkout, on which the peers themselves were recorded. They may be absent. */
export const reference: Collection = {
  title: "reference",
  clips: ({ name, surface }) =>
    pathsIn(join(workloadFolder, surface.kind === "cells" ? "characters" : name)).map((path) => ({
      name: basename(path, ".json"),
      frames: surface.kind === "cells" ? cellFrames(path) : pixelFrames(path, surface.depth),
    })),
};
