import type { FrameDetail } from "../../protocol.ts";
import { formatCount } from "../format.ts";

/** A frame's commands as the chip understood them: the listing of `dotwire replay --explain`. */
export function Commands({ detail: { commands, unlisted } }: { detail: FrameDetail }) {
  return (
    <>
      <ol class="commands">
        {commands.map(({ hex, size, name, args }, index) => (
          <li key={index} class={size === 0 ? "pause" : undefined}>
            <span>
              <b>{name}</b> <span class="args">{args}</span>
            </span>
            {size > 0 && <small>{formatCount(size)} B</small>}
            {size > 0 && <code>{hex}</code>}
          </li>
        ))}
      </ol>
      {unlisted > 0 && (
        <p class="empty">{formatCount(unlisted)} more. Save the trace, and list them with dotwire replay --explain.</p>
      )}
    </>
  );
}
