const PATHS = {
  up: "M4 10l4-4 4 4",
  down: "M4 6l4 4 4-4",
  left: "M10 4L6 8l4 4",
  right: "M6 4l4 4-4 4",
  enter: "M3.5 8.5l3 3 6-7",
  back: "M6 3.5l-3 3 3 3M3 6.5h6.5a3 3 0 010 6H7",
  reload: "M13 8a5 5 0 11-1.6-3.7M13 2.5v3h-3",
  refresh: "M3 3h10v10H3zM3 8h10",
  "start-up": "M8 2.5V8M4.8 4.5a4.8 4.8 0 106.4 0",
  save: "M8 2.5v8M4.5 7.5L8 11l3.5-3.5M3 13.5h10",
  add: "M8 3.5v9M3.5 8h9",
  all: "M2.5 2.5h4.5v4.5h-4.5zM9 2.5h4.5v4.5H9zM2.5 9h4.5v4.5h-4.5zM9 9h4.5v4.5H9z",
  help: "M5.8 6a2.2 2.2 0 113.3 1.9C8.4 8.3 8 8.7 8 9.5M8 12.2v.1",
};

export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
