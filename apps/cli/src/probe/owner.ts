import type { Frame } from "#core";

/** What a question asks the owner to look for. */
export type Topic = "picture" | "grays" | "corner" | "arrow" | "letters" | "halves" | "tour";

export interface Question {
  readonly topic: Topic;
  readonly text: string;
  /** What the panel should show, the way up that the owner sees it. */
  readonly picture?: Frame;
  /** Default: yes or no. */
  readonly choices?: readonly string[];
}

/** Whoever is looking at the panel. */
export interface Owner {
  tell(message: string): void;
  /** The index of a choice, where 0 is yes and 1 is no; or a wish to have the pattern drawn again. */
  ask(question: Question): Promise<number | "again">;
  /** Leaves the glass alone for a moment: briefly during a `"step"` of motion, and long enough to judge at a `"rest"`. */
  watch(moment: "step" | "rest"): Promise<void>;
}
