import type { Rect } from "#core";
import { baselineOf } from "#fonts";
import type { HostElement } from "../host/nodes.ts";
import type { Alignment } from "../props.ts";
import { distribute } from "./distribute.ts";
import type { Axis, Metrics } from "./metrics.ts";

/** The questions that a box asks of its children. */
export interface Sizes {
  readonly metrics: Metrics;
  contentWidth(element: HostElement): number;
  contentHeight(element: HostElement, width: number): number;
}

type Box = HostElement<"box">;

export function flowChildren(box: Box): HostElement[] {
  return box.elements().filter(({ values }) => !values.hidden && values.position !== "absolute");
}

/** An element's own width, or else `offered`, or else its content's. */
export function widthOf(sizes: Sizes, element: HostElement, whole?: number, offered?: number): number {
  const { metrics } = sizes;
  const own = metrics.resolve(element, element.values.width, "width", whole);
  return metrics.clamp(element, "width", own ?? offered ?? sizes.contentWidth(element), whole);
}

function heightOf(sizes: Sizes, element: HostElement, width: number, whole?: number, offered?: number): number {
  const { metrics } = sizes;
  const own = metrics.resolve(element, element.values.height, "height", whole);
  return metrics.clamp(element, "height", own ?? offered ?? sizes.contentHeight(element, width), whole);
}

/** Places children inside a box's padding. Without a `height`, each takes the height that it needs. */
export function placeFlow(
  sizes: Sizes,
  box: Box,
  children: readonly HostElement[],
  width: number,
  height: number | undefined,
): Rect[] {
  return (box.values.direction === "row" ? placeRow : placeColumn)(sizes, box, children, width, height);
}

function placeColumn(
  sizes: Sizes,
  box: Box,
  children: readonly HostElement[],
  width: number,
  height: number | undefined,
): Rect[] {
  const widths = children.map((child) => {
    const offered = alignmentOf(box, child) === "stretch" ? width : Math.min(width, sizes.contentWidth(child));
    return widthOf(sizes, child, width, offered);
  });
  const along = placeAlong(sizes, box, children, "height", height, (child, i) =>
    heightOf(sizes, child, widths[i], height),
  );
  return children.map((child, i) => ({
    x: offsetFor(alignmentOf(box, child), width - widths[i]),
    y: along[i].start,
    width: widths[i],
    height: along[i].size,
  }));
}

function placeRow(
  sizes: Sizes,
  box: Box,
  children: readonly HostElement[],
  width: number,
  height: number | undefined,
): Rect[] {
  const along = placeAlong(sizes, box, children, "width", width, (child) => widthOf(sizes, child, width));
  const heights = children.map((child, i) =>
    heightOf(sizes, child, along[i].size, height, alignmentOf(box, child) === "stretch" ? height : undefined),
  );
  const baselines = children.map((child, i) => {
    if (alignmentOf(box, child) !== "baseline") return undefined;
    return child.is("text") ? baselineOf(sizes.metrics.fontOf(child)) : heights[i];
  });
  const sharedBaseline = baselines.reduce<number>((lowest, baseline) => Math.max(lowest, baseline ?? 0), 0);
  return children.map((child, i) => {
    const baseline = baselines[i];
    const y =
      baseline === undefined
        ? offsetFor(alignmentOf(box, child), (height ?? heights[i]) - heights[i])
        : sharedBaseline - baseline;
    return { x: along[i].start, y, width: along[i].size, height: heights[i] };
  });
}

function placeAlong(
  { metrics }: Sizes,
  box: Box,
  children: readonly HostElement[],
  axis: Axis,
  room: number | undefined,
  naturalSize: (child: HostElement, index: number) => number,
): { start: number; size: number }[] {
  const gap = metrics.spacing(box, box.values.gap, axis);
  const gaps = gap * Math.max(0, children.length - 1);
  const items = children.map((child, i) => {
    const isFixed = child.values[axis] !== undefined;
    const { grow = 0, shrink = axis === "width" && !isFixed ? 1 : 0 } = child.values;
    const size = grow > 0 && !isFixed && room !== undefined ? 0 : naturalSize(child, i);
    const { min, max } = metrics.limitsOf(child, axis, room);
    return { size, min, max, grow, shrink };
  });
  if (room !== undefined) distribute(items, room - gaps);
  const spare = Math.max(
    0,
    items.reduce((left, item) => left - item.size, (room ?? 0) - gaps),
  );
  const { justify = "start" } = box.values;
  let pen = justify === "between" ? 0 : offsetFor(justify, spare);
  return items.map(({ size }, i) => {
    const start = pen + (justify === "between" && i > 0 ? Math.floor((spare * i) / (items.length - 1)) : 0);
    pen += size + gap;
    return { start, size };
  });
}

/** Places an absolute child inside an area of the given size. */
export function placeAbsolute(sizes: Sizes, child: HostElement, area: { width: number; height: number }): Rect {
  const edge = (name: "left" | "right" | "top" | "bottom", axis: Axis) =>
    sizes.metrics.resolve(child, child.values[name], axis, area[axis]);
  const [left, right, top, bottom] = [
    edge("left", "width"),
    edge("right", "width"),
    edge("top", "height"),
    edge("bottom", "height"),
  ];
  const width = widthOf(
    sizes,
    child,
    area.width,
    between(left, right, area.width) ?? Math.min(area.width, sizes.contentWidth(child)),
  );
  const height = heightOf(sizes, child, width, area.height, between(top, bottom, area.height));
  const x = left ?? (right === undefined ? 0 : area.width - right - width);
  const y = top ?? (bottom === undefined ? 0 : area.height - bottom - height);
  return { x, y, width, height };
}

function between(start: number | undefined, end: number | undefined, whole: number): number | undefined {
  return start === undefined || end === undefined ? undefined : whole - start - end;
}

function alignmentOf(box: Box, child: HostElement): Alignment {
  return child.values.alignSelf ?? box.values.align ?? "stretch";
}

function offsetFor(alignment: Alignment, spare: number): number {
  return alignment === "center" ? spare >> 1 : alignment === "end" ? spare : 0;
}
