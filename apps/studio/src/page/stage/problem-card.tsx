import { session } from "../state.ts";

/** The app's error, with the lines around its place. */
export function ProblemCard() {
  const { problem, loadTime } = session.value ?? {};
  if (!problem) return null;
  const { during, place, message, excerpt, advice } = problem;
  const hint =
    during === "run"
      ? "Press a key to go on, or save to reload."
      : loadTime === undefined
        ? "Save the file to try again."
        : "The last good version is still running.";
  return (
    <section class="problem" role="alert">
      <div>
        <h2>{place ?? "Error"}</h2>
        <p class="message">{message}</p>
        <p class="faint">{advice ?? hint}</p>
      </div>
      {excerpt && (
        <pre>
          {excerpt.map(({ number, text, isFaulty }) => (
            <code key={number} data-line={number} class={isFaulty ? "faulty" : undefined}>
              {text}
            </code>
          ))}
        </pre>
      )}
    </section>
  );
}
