import type { ReadonlySignal } from "@preact/signals";
import * as elements from "#renderer";
import * as widgets from "#widgets";

export type Kind = "number" | "text" | "function" | "list" | "object" | "any";

/** A component's props and the kind of value that each takes. `!` marks those that must be given. */
export type PropKinds = Readonly<Record<string, Kind | `${Kind}!`>>;

type Plain<T> = NonNullable<Exclude<T, ReadonlySignal<unknown>>>;
type Takes<T, Type, Name> = [Plain<T>] extends [Type] ? Name : never;
type KindOf<T> =
  | Takes<T, number, "number">
  | Takes<T, string, "text">
  | Takes<T, (...args: never[]) => unknown, "function">
  | Takes<T, ArrayLike<unknown>, "list">
  | Takes<T, object, "object">
  | "any";

/** The compiler holds each entry to its component's types, so the two cannot drift apart. */
type KindsOf<Props> = {
  [Name in keyof Props]-?: object extends Pick<Props, Name> ? KindOf<Props[Name]> : `${KindOf<Props[Name]>}!`;
};

function entry<Props>(component: (props: Props) => unknown, kinds: NoInfer<KindsOf<Props>>): [unknown, PropKinds] {
  return [component, kinds as PropKinds];
}

function all<const Name extends string, const Each extends Kind>(kind: Each, ...names: Name[]): Record<Name, Each> {
  return Object.fromEntries(names.map((name) => [name, kind])) as Record<Name, Each>;
}

const children = { children: "any" } as const;
const range = all("number", "min", "max");
const placed = {
  ...all("any", "width", "height", "minWidth", "maxWidth", "minHeight", "maxHeight", "left", "top", "right", "bottom"),
  ...all("any", "alignSelf", "position", "hidden", "color", "background", "inverse", "font"),
  ...all("number", "grow", "shrink"),
  onLayout: "function",
} as const;
const box = {
  ...placed,
  ...all("any", "direction", "gap", "align", "justify", "borderColor", "scrollX", "scrollY", "children"),
  ...all("any", "padding", "paddingX", "paddingY", "paddingLeft", "paddingRight", "paddingTop", "paddingBottom"),
  ...all("number", "border", "radius"),
} as const;
const glyph = { ...placed, priority: "number", ref: "any" } as const;
const row = { label: "text!", ...all("any", "icon", "disabled", "hidden") } as const;
const page = { ...row, ...all("text", "label", "title", "value"), stay: "any" } as const;
const menu = { ...page, ...all("any", "status", "back", "wrap") } as const;
const field = { ...row, ...all("function", "onChange", "onCommit") } as const;
const textField = { ...field, value: "text!" } as const;
const numberFormat = { unit: "text", decimals: "number", format: "function" } as const;
const numberField = { ...field, ...range, ...numberFormat, value: "number!", step: "number" } as const;
const chart = { ...placed, ...range, values: "list!" } as const;

/** Every public component's props. */
export const PROP_TABLE: ReadonlyMap<unknown, PropKinds> = new Map([
  entry(elements.Box, { ...box, ref: "any" }),
  entry(elements.Canvas, { ...glyph, draw: "function!", alt: "text", native: "any" }),
  entry(elements.Image, { ...glyph, src: "any!", alt: "text", stencil: "any", frame: "number" }),
  entry(elements.Portal, { ...children, into: "object" }),
  entry(elements.Scope, all("any", "active", "modal", "children")),
  entry(elements.Text, {
    ...glyph,
    ...all("any", "wrap", "ellipsis", "align", "children"),
    ...all("number", "maxLines", "cursor"),
  }),

  entry(widgets.Action, { ...row, onPress: "function!", value: "text", confirm: "text" }),
  entry(widgets.List, { ...menu, count: "number!", render: "function!" }),
  entry(widgets.Menu, { ...menu, ...children }),
  entry(widgets.Readout<unknown>, { ...row, ...numberFormat, value: "any!" }),
  entry(widgets.Separator, { label: "text", hidden: "any" }),

  entry(widgets.Choice<unknown>, { ...field, value: "any!", options: "list!" }),
  entry(widgets.DateField, textField),
  entry(widgets.IpField, textField),
  entry(widgets.MultiChoice<unknown>, { ...field, value: "list!", options: "list!", doneLabel: "text" }),
  entry(widgets.NumberField, { ...numberField, wrap: "any", digits: "any" }),
  entry(widgets.PinLock, { ...page, ...children, pin: "any!", length: "number", wrongLabel: "text" }),
  entry(widgets.Slider, numberField),
  entry(widgets.TextField, { ...textField, characters: "text", maxLength: "number", secret: "any" }),
  entry(widgets.TimeField, textField),
  entry(widgets.Toggle, { ...field, value: "any!", onLabel: "text", offLabel: "text" }),

  entry(widgets.BigDigits, { ...placed, value: "any!", decimals: "number", unit: "text", align: "text" }),
  entry(widgets.Gauge, { ...placed, ...range, value: "number!", label: "text", unit: "text", decimals: "number" }),
  entry(widgets.Icon, { ...placed, icon: "any!", size: "number" }),
  entry(widgets.Marquee, { ...placed, text: "text!", passes: "number", align: "text" }),
  entry(widgets.ProgressBar, { ...placed, ...range, value: "number!" }),
  entry(widgets.QrCode, { ...placed, value: "text!", correction: "text", fallback: "text" }),
  entry(widgets.Spinner, { ...placed, spinning: "any", size: "number" }),

  entry(widgets.BarChart, { ...chart, labels: "list", horizontal: "any", format: "function" }),
  entry(widgets.Sparkline, chart),
  entry(widgets.StripChart, { ...chart, target: "any", step: "number", axis: "any", format: "function" }),
  entry(widgets.Log, { ...page, lines: "list!", wrap: "any", emptyLabel: "text" }),
  entry(widgets.LongText, { ...page, text: "text!" }),
  entry(widgets.Table<unknown>, { ...page, columns: "list!", rows: "list!", onSelect: "function", emptyLabel: "text" }),

  entry(widgets.Button, { label: "text!", onPress: "function!", disabled: "any" }),
  entry(widgets.Confirm, {
    ...all("text", "title", "confirmLabel", "cancelLabel"),
    message: "text!",
    onConfirm: "function!",
    onCancel: "function!",
  }),
  entry(widgets.FocusGroup, { ...box, initial: "number" }),
  entry(widgets.Idle, { ...children, ...all("number", "homeAfter", "dimAfter", "blankAfter", "dimTo") }),
  entry(widgets.Modal, { ...children, title: "text", onClose: "function" }),
  entry(widgets.PixelShift, { ...children, every: "number", distance: "number" }),
  entry(widgets.Screen, { ...children, name: "text!", stay: "any" }),
  entry(widgets.ScreenStack, { ...children, home: "any!" }),
  entry(widgets.StatusBar, { ...children, title: "text", icon: "any" }),
  entry(widgets.Tab, { ...children, title: "text!" }),
  entry(widgets.Tabs, { ...children, bar: "any" }),
  entry(widgets.ThemeProvider, { ...children, theme: "object!" }),
  entry(widgets.Toasts, children),
]);
