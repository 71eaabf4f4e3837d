import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { encode } from "uqr";
import { Bitmap } from "#core";
import { Image, Text, usePanel, valueOf, type MaybeSignal } from "#renderer";
import { useTheme } from "../theme.tsx";
import { Fitted, type PlacementProps } from "./fitted.tsx";
import { Marquee } from "./marquee.tsx";

export interface QrCodeProps extends PlacementProps {
  value: MaybeSignal<string>;
  /** The least error correction, from `L` (7%) to `H` (30%). It is raised where that costs no size. Default `L`. */
  correction?: "L" | "M" | "Q" | "H";
  /** Shown where the code cannot be. Default: the value. */
  fallback?: MaybeSignal<string>;
}

type Modules = readonly (readonly boolean[])[];

/** The lit margin, in modules. The standard asks for four; on a small panel, larger modules help a camera more. */
const MARGIN = { least: 1, most: 4 };
/** What the largest code holds, if all are digits. */
const MAX_CHARACTERS = 7089;

/** A QR code, dark on lit, as large as its box allows. On a character panel, or where it does not fit, it is text. */
export function QrCode({ value, correction = "L", fallback = value, ...element }: QrCodeProps): VNode {
  const { rowHeight } = useTheme();
  const isCells = usePanel().kind === "cells";
  const text = valueOf(value);
  const modules = useMemo(() => (isCells ? undefined : modulesOf(text, correction)), [text, correction, isCells]);
  const words = valueOf(fallback).slice(0, MAX_CHARACTERS);
  const least = modules ? modules.length + 2 * MARGIN.least : Infinity;
  return (
    <Fitted
      naturalWidth={(height) => (height >= least ? height : "16ch")}
      naturalHeight={rowHeight * (modules ? Math.max(4, Math.ceil(least / rowHeight)) : 2)}
      {...element}
    >
      {(size) => {
        const side = Math.min(size.width, size.height);
        return modules && side >= least ? (
          <Code modules={modules} side={side} />
        ) : (
          <Fallback key={`${size.width} ${size.height} ${words}`} text={words} height={size.height} />
        );
      }}
    </Fitted>
  );
}

function modulesOf(text: string, ecc: QrCodeProps["correction"]): Modules | undefined {
  if (text.length > MAX_CHARACTERS) return undefined;
  try {
    return encode(text, { ecc, boostEcc: true, border: 0 }).data;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function Code({ modules, side }: { modules: Modules; side: number }): VNode {
  const picture = useMemo(() => {
    const scale = Math.floor(side / (modules.length + 2 * MARGIN.least));
    const margin = Math.min(MARGIN.most * scale, (side - modules.length * scale) >> 1);
    const size = modules.length * scale + 2 * margin;
    const bitmap = new Bitmap(size, size, 1);
    bitmap.fill(bitmap.bounds, 1);
    modules.forEach((row, y) =>
      row.forEach((isDark, x) => {
        if (isDark) bitmap.fill({ x: margin + x * scale, y: margin + y * scale, width: scale, height: scale }, 0);
      }),
    );
    return bitmap;
  }, [modules, side]);
  return <Image src={picture} alignSelf="center" />;
}

/** Wrapped if all of it then shows, and otherwise on one line that scrolls. */
function Fallback({ text, height }: { text: string; height: number }): VNode {
  const [isTooLong, setTooLong] = useState(false);
  if (isTooLong) return <Marquee text={text} passes={3} align="center" />;
  return (
    <Text align="center" onLayout={(bounds) => setTooLong(bounds.height > height)}>
      {text}
    </Text>
  );
}
