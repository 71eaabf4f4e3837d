import type { JSX as PreactJSX } from "preact";

export { Fragment, jsx, jsxs } from "preact/jsx-runtime";

/** Preact's JSX without HTML, so that a stray `<div>` is a type error. */
export declare namespace JSX {
  type Element = PreactJSX.Element;
  type ElementType = Exclude<PreactJSX.ElementType, string>;
  type ElementClass = PreactJSX.ElementClass;
  type ElementAttributesProperty = PreactJSX.ElementAttributesProperty;
  type ElementChildrenAttribute = PreactJSX.ElementChildrenAttribute;
  type IntrinsicAttributes = PreactJSX.IntrinsicAttributes;
  type LibraryManagedAttributes<Component, Props> = PreactJSX.LibraryManagedAttributes<Component, Props>;
  type IntrinsicElements = Record<never, never>;
}
