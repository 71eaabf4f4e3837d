import { DotwireError } from "#core";

/** The errors for content that cannot stand where it was put. The JSX checker raises them too, at the user's line. */
export const misplaced = {
  tag: (name: string): DotwireError =>
    new DotwireError(`A panel cannot show <${name}>. Use <Box>, <Text>, <Image> or <Canvas> from "dotwire".`),
  text: (text: string): DotwireError =>
    new DotwireError(`The text ${JSON.stringify(text.slice(0, 30))} needs a <Text> around it.`),
  element: (): DotwireError =>
    new DotwireError('A <Text> holds only text. Put elements side by side in a <Box direction="row">.'),
};
