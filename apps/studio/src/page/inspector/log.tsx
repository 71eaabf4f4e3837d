import { log } from "../state.ts";

/** What the app printed, with its errors and the panels' warnings. */
export function Log() {
  if (log.value.length === 0) return <p class="empty">What the app prints shows here, with errors and warnings.</p>;
  return (
    <div class="log">
      <ol>
        {log.value.map(({ number, kind, text }) => (
          <li key={number} class={kind}>
            {text}
          </li>
        ))}
      </ol>
    </div>
  );
}
