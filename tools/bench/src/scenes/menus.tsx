import type { VNode } from "preact";
import { Confirm, Menu, Readout } from "dotwire";
import type { SceneProps } from "./scene.ts";

type Rows = readonly (readonly [label: string, value: string])[];

const rowsOf = (text: string): Rows =>
  text.split(/,\s+/).map((row) => [row.slice(0, row.indexOf("=")), row.slice(row.indexOf("=") + 1)]);

export const SETTINGS = rowsOf(
  `Nozzle=215 C, Bed=60 C, Fan=100%, Speed=95%, Flow=102%, Z offset=-0.12, Retract=0.8 mm, Material=PETG, Mesh=5x5,
  Runout=On, Lights=Dim, Sound=Once, Steps X=80.0, Steps Y=80.0, Steps Z=400, Steps E=415, Accel=1500, Jerk=8,
  Advance=0.045, Probe=Strain, Park X=10, Park Y=190, Purge=25 mm, Idle off=20 min, Card=32 GB, Version=2.4.1`,
);

export const PAGES = [
  {
    title: "Job",
    rows: rowsOf(
      "File=hinge, Layer=84/212, Height=16.8, Done=39%, Spent=1h 12m, Left=1h 50m, Used=6.4 m, Cost=0.48, Pauses=0",
    ),
  },
  {
    title: "Spool",
    rows: rowsOf(
      "Type=PETG, Colour=Teal, Width=1.75, Weight=612 g, Dried=Monday, Damp=18%, Lot=7A-113, Slot=2, Tag=OK",
    ),
  },
  {
    title: "Machine",
    rows: rowsOf(
      "Hours=1304, Prints=417, Failed=9, Travel=88 km, Board=41 C, Mains=231 V, Belts=Tight, Oil=Soon, Door=Shut",
    ),
  },
];

const readouts = (rows: Rows) => rows.map(([label, value]) => <Readout key={label} label={label} value={value} />);

export function ShortMenu(): VNode {
  return <Menu title="Tune">{readouts(SETTINGS.slice(0, 4))}</Menu>;
}

export function LongMenu(): VNode {
  return <Menu title="Printer">{readouts(SETTINGS)}</Menu>;
}

export function Pages({ step }: SceneProps): VNode {
  const { title, rows } = PAGES[step.value % PAGES.length];
  return (
    <Menu key={title} title={title}>
      {readouts(rows)}
    </Menu>
  );
}

export function Dialog({ step }: SceneProps): VNode {
  return (
    <>
      <LongMenu />
      {step.value % 2 === 1 && <Confirm message="Stop the print?" onConfirm={() => {}} onCancel={() => {}} />}
    </>
  );
}
