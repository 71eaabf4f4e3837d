import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Bitmap } from "#core";
import { photograph } from "#emulator";
import { glassOf, unpackBitmap, type PanelFacts, type Sight } from "../../protocol.ts";
import { paint } from "../paint.ts";
import { hasSlowGlass } from "../state.ts";
import { MARGIN } from "./fit.ts";
import { SlowGlass } from "./slow-glass.ts";

/** What the emulator decoded, drawn as the module looks. `pitch` is in device pixels. */
export function GlassCanvas({ panel, sight, pitch }: { panel: PanelFacts; sight: Sight; pitch: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { brightness, backlight } = sight;
  const target = useMemo(() => unpackBitmap(sight.bitmap), [sight.bitmap.rows]);
  const isSlow = hasSlowGlass.value && panel.look.technology === "stn";
  const slow = useMemo(() => (isSlow ? new SlowGlass(target) : undefined), [isSlow]);

  useLayoutEffect(() => {
    const draw = (bitmap: Bitmap) => {
      const glass = glassOf(bitmap, brightness, panel.surface.kind === "cells");
      paint(canvas.current, photograph(glass, panel.look, { scale: Math.ceil(pitch), margin: MARGIN, backlight }));
    };
    if (!slow) return draw(target);
    let [last, request] = [performance.now(), 0];
    const animate = () => {
      const now = performance.now();
      const picture = slow.approach(target, now - last);
      last = now;
      draw(picture);
      if (picture !== target) request = requestAnimationFrame(animate);
    };
    animate();
    return () => {
      cancelAnimationFrame(request);
      slow.approach(target, performance.now() - last);
    };
  }, [target, brightness, backlight, pitch, slow]);

  return (
    <canvas ref={canvas} role="img" aria-label={sight.text.join("\n")} data-crisp={String(Number.isInteger(pitch))} />
  );
}
