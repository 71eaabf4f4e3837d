import { Signal } from "@preact/signals";
import { toChildArray, type ComponentChildren } from "preact";
import { DotwireError, likelyMeant } from "#core";
import * as elements from "#renderer";
import * as widgets from "#widgets";
import { PROP_TABLE, type Kind, type PropKinds } from "./prop-table.ts";

type Props = Readonly<Record<string, unknown>>;

/** A bundler may rename the functions themselves. */
const NAMES = new Map(Object.entries({ ...elements, ...widgets }).map(([name, value]) => [value as unknown, name]));
const HOSTS = new Set<unknown>([elements.Box, elements.Text, elements.Image, elements.Canvas]);
const CONTAINERS = new Set<unknown>([elements.Box, widgets.Menu]);

const KINDS: Record<Kind, { wanted: string; accepts: (value: unknown) => boolean }> = {
  number: { wanted: "a number, as in {5}", accepts: (value) => typeof value === "number" },
  text: { wanted: 'text, as in "abc"', accepts: (value) => typeof value === "string" },
  function: { wanted: "a function, as in {() => ...}", accepts: (value) => typeof value === "function" },
  list: { wanted: "an array", accepts: (value) => typeof value === "object" && "length" in value! },
  object: { wanted: "an object", accepts: (value) => Object(value) === value },
  any: { wanted: "any value", accepts: () => true },
};

/** What the web and other toolkits call our props. */
const HABITS: Record<string, readonly string[]> = {
  onPress: ["onClick", "onSelect", "action"],
  value: ["checked", "defaultValue", "selected"],
  values: ["data"],
  options: ["items", "choices"],
  rows: ["data", "items"],
  label: ["title", "name", "text", "children"],
  text: ["children"],
  message: ["children", "text"],
  font: ["size", "fontSize", "bold"],
  padding: ["margin"],
};

function meant(given: string, kinds: PropKinds): string | undefined {
  const names = Object.keys(kinds);
  return names.find((name) => HABITS[name]?.includes(given)) ?? likelyMeant(given, names);
}

const isUnknown = (name: string, kinds: PropKinds) => !Object.hasOwn(kinds, name);

function refuseMissing(tag: string, name: string, props: Props, kinds: PropKinds): never {
  const instead = Object.keys(props).find((given) => isUnknown(given, kinds) && meant(given, kinds) === name);
  throw new DotwireError(
    `${tag} needs the prop "${name}". ${instead ? `Use it in place of "${instead}".` : "Add it."}`,
  );
}

function checkValue(tag: string, name: string, given: unknown, kind: Kind): void {
  const value = currentValue(given);
  if (value === undefined || value === null || value === false || KINDS[kind].accepts(value)) return;
  const found =
    typeof value === "string" ? `the text ${JSON.stringify(value.slice(0, 30))}` : `of type ${typeof value}`;
  throw new DotwireError(`The prop "${name}" of ${tag} is ${found}. Give it ${KINDS[kind].wanted}.`);
}

/** A computed signal is left alone: it may not be fit to run until its element is mounted. */
function currentValue(prop: unknown): unknown {
  if (!(prop instanceof Signal)) return prop;
  return Object.getPrototypeOf(prop) === Signal.prototype ? prop.peek() : undefined;
}

function unknownAdvice(name: string, kinds: PropKinds): string {
  if (name === "style" || name.startsWith("class")) return "There is no CSS: use props such as padding={2}.";
  const other = meant(name, kinds);
  return other ? `Did you mean "${other}"?` : `It takes: ${Object.keys(kinds).join(", ")}.`;
}

/** HTML is refused only inside our components: elsewhere it may be the app's own web page. */
function checkChildren(type: unknown, children: unknown): void {
  for (const child of toChildArray(children as ComponentChildren)) {
    if (typeof child === "object") {
      if (typeof child.type === "string") throw elements.misplaced.tag(child.type);
      if (type === elements.Text && HOSTS.has(child.type)) throw elements.misplaced.element();
    } else if (CONTAINERS.has(type) && typeof child !== "function" && String(child).trim())
      throw elements.misplaced.text(String(child));
  }
}

function losesEdits({ value, onChange, onCommit, disabled }: Props): boolean {
  return !(value instanceof Signal || onChange || onCommit || disabled);
}

/**
 * Finds what a type checker would, for apps that run without one. It throws where the element cannot work, and warns
 * of what well-typed code can do too, such as spreading an object with more fields than the component takes.
 */
export function checkElement(type: unknown, props: Props, warn: (message: string) => void): void {
  if (type === undefined)
    throw new DotwireError("This element's component is undefined. Check its name, and how it is imported.");
  const kinds = PROP_TABLE.get(type);
  if (!kinds) return;
  const tag = `<${NAMES.get(type)}>`;
  for (const name in kinds) if (kinds[name].endsWith("!") && !(name in props)) refuseMissing(tag, name, props, kinds);
  for (const name in props) {
    if (props[name] === undefined) continue;
    if (isUnknown(name, kinds)) warn(`${tag} has no prop "${name}". ${unknownAdvice(name, kinds)}`);
    else checkValue(tag, name, props[name], kinds[name].replace("!", "") as Kind);
    // The renderer checks these too, but later, when the user's line is no longer on the stack.
    if (HOSTS.has(type)) elements.checkProp(name, currentValue(props[name]), type === elements.Text);
  }
  if ("children" in kinds) checkChildren(type, props.children);
  if ("onCommit" in kinds && losesEdits(props))
    warn(`${tag} has a plain value, so its edits are lost. Pass a signal, without ".value", or add onChange.`);
}
