import { formatPlace, messageWithAdvice, placeOf } from "#files/app";
import type { Problem } from "../protocol.ts";

const LONGEST_MESSAGE = 2000;
const LONGEST_LINE = 200;
/** The lines shown on each side of the faulty one. */
const CONTEXT = 2;

const SHARED_RESOURCE =
  "Each panel runs its own copy of the app, and the copies may be competing for this. Keep one panel to run it once.";

/** Words an error for the page. Only the app's own `sources` are ever quoted. */
export function problemOf(
  error: unknown,
  during: Problem["during"],
  sources: ReadonlyMap<string, string>,
  copies: number,
): Problem {
  const at = placeOf(error);
  const place = at && formatPlace(at);
  const whole = messageWithAdvice(error);
  const message = (place && whole.startsWith(`${place}: `) ? whole.slice(place.length + 2) : whole).slice(
    0,
    LONGEST_MESSAGE,
  );
  const advice = copies > 1 && /EADDRINUSE|EBUSY|Cannot lock|is busy|in use/i.test(whole) ? SHARED_RESOURCE : undefined;
  const lines = at && sources.get(at.file)?.split(/\r\n?|\n/);
  if (!lines) return { during, message, place, advice };
  const first = Math.max(1, at.line - CONTEXT);
  const excerpt = lines.slice(first - 1, at.line + CONTEXT).map((text, index) => ({
    number: first + index,
    text: text.slice(0, LONGEST_LINE),
    isFaulty: first + index === at.line,
  }));
  return { during, message, place, excerpt, advice };
}
