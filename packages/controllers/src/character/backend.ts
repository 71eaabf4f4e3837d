import {
  DotwireError,
  type Backend,
  type BackendSetup,
  type CellGrid,
  type Commands,
  type Controls,
  type Frame,
} from "#core";
import type { CharacterChip } from "./chip.ts";
import { ANY, placeOf, type Screen } from "./layout.ts";
import { Lettering } from "./lettering.ts";
import { linkOf } from "./link.ts";
import { Planner } from "./planner.ts";
import { Tape } from "./tape.ts";

const DISPLAY_OFF = 0x08;
const DISPLAY_ON = 0x0c;
const UNDERLINE = 0x02;

/** The life cycle that the HD44780 and its relatives share. */
export class CharacterBackend implements Backend {
  readonly #chip: CharacterChip;
  readonly #tape: Tape;
  readonly #lettering: Lettering;
  /** Absent until `start`, and after `stop`. */
  #planner: Planner | undefined;
  #picture: { readonly frame: Frame; readonly screen: Screen; readonly cursor: number | undefined } | undefined;
  #power = true;
  /** The last Display Control byte sent. */
  #display = DISPLAY_OFF;

  constructor(chip: CharacterChip, setup: BackendSetup) {
    this.#chip = chip;
    this.#tape = new Tape(linkOf(chip, setup));
    this.#lettering = new Lettering(chip.rom, setup.warn);
  }

  start(): Commands {
    this.#restart();
    return this.#tape.finish();
  }

  draw(frame: Frame): Commands {
    const { layout } = this.#chip;
    if (frame.kind !== "cells" || frame.grid.cells.length !== layout.spots.length) {
      throw new DotwireError(
        `This panel shows frames of ${layout.spots.length} character cells, and got another kind.`,
      );
    }
    const planner = this.#planner ?? this.#restart();
    const { symbols, shown } = this.#lettering.spell(frame.grid);
    const screen = Array.from({ length: layout.starts.length * layout.span }, () => ANY);
    symbols.forEach((symbol, cell) => (screen[layout.spots[cell]] = symbol));
    const cursor = this.#cursorSpot(shown);
    const before = this.#picture;
    if (!before || cursor !== before.cursor || screen.some((symbol, spot) => symbol !== before.screen[spot])) {
      // A cursor that is going away should not trail along the writes first.
      if (cursor === undefined) this.#setDisplay(this.#display & ~UNDERLINE);
      planner.show(screen, cursor === undefined ? 0 : 1 << Math.floor(cursor / layout.span));
    }
    this.#picture = { frame: shown === frame.grid ? frame : { kind: "cells", grid: shown }, screen, cursor };
    this.#light();
    if (!before && this.#power) this.#tape.wait(this.#chip.powerMicros ?? 0);
    return this.#tape.finish();
  }

  control(controls: Controls): Commands {
    this.#power = controls.power ?? true;
    this.#chip.control?.(this.#planner && this.#tape, controls);
    this.#light();
    return this.#tape.finish();
  }

  refresh(): Commands {
    if (!this.#planner) return this.start();
    const tape = this.#tape;
    this.#chip.configure(tape, false);
    tape.forget();
    this.#display &= ~UNDERLINE;
    tape.command(this.#display);
    this.#planner.resend();
    this.#light();
    return tape.finish();
  }

  stop(): Commands {
    this.#planner = this.#picture = undefined;
    this.#tape.command((this.#display = DISPLAY_OFF));
    this.#tape.wait(this.#chip.powerMicros ?? 0);
    return this.#tape.finish();
  }

  shown(): Frame | undefined {
    return this.#picture?.frame;
  }

  #restart(): Planner {
    this.#chip.configure(this.#tape, true);
    this.#tape.forget();
    this.#display = DISPLAY_OFF;
    this.#picture = undefined;
    return (this.#planner = new Planner(this.#tape));
  }

  #cursorSpot({ cursor, columns, rows }: CellGrid): number | undefined {
    if (!cursor || cursor.column < 0 || cursor.column >= columns || cursor.row < 0 || cursor.row >= rows)
      return undefined;
    return this.#chip.layout.spots[cursor.row * columns + cursor.column];
  }

  /** Parks the cursor and switches the display as the picture and the controls ask. It stays dark until a picture is there. */
  #light(): void {
    if (!this.#picture) return;
    const { cursor } = this.#picture;
    if (cursor !== undefined) this.#tape.seek(placeOf(this.#chip.layout, this.#tape.shifts, cursor));
    this.#setDisplay(this.#power ? DISPLAY_ON | (cursor === undefined ? 0 : UNDERLINE) : DISPLAY_OFF);
  }

  #setDisplay(byte: number): void {
    if (byte !== this.#display) this.#tape.command((this.#display = byte));
  }
}
