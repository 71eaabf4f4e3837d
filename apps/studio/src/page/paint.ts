import type { Photograph } from "#emulator";

/** Makes a canvas hold a photograph, pixel for pixel. */
export function paint(canvas: HTMLCanvasElement | null, { width, height, rgba }: Photograph): void {
  if (!canvas) return;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.getContext("2d")?.putImageData(new ImageData(rgba, width, height), 0, 0);
}
