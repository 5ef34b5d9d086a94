import { svg } from "../element.js";

const PATHS = {
  search: "M7 12A5 5 0 1 0 7 2a5 5 0 0 0 0 10ZM14 14l-3.4-3.4",
  filter: "M2 4h12M4.5 8h7M7 12h2",
  close: "M4 4l8 8M12 4l-8 8",
  pause: "M5.5 3.5v9M10.5 3.5v9",
  play: "M5 3.2v9.6L12.5 8Z",
  redrive: "M13.5 8A5.5 5.5 0 1 1 11.8 4L13.5 5.7M13.5 2.2v3.5H10",
  tree: "M2.5 3h7M4.5 3v8.5a1.5 1.5 0 0 0 1.5 1.5h7.5M4.5 6.5A1.5 1.5 0 0 0 6 8h7.5",
  pulse: "M1.5 8.5h3L6.5 3l3 10 2-4.5h3",
  clock: "M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12ZM8 4.8V8l2.2 1.6",
  check: "M3 8.5l3.3 3.3L13 4.5",
  alert: "M8 2 1.5 13.5h13ZM8 6.5v3M8 11.5v.1",
  theme: "M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12ZM8 2v12M8 5.5h5.3M8 8h6M8 10.5h5.3",
  keyboard:
    "M2.5 4h11a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1h-11a1 1 0 0 1-1-1V5a1 1 0 0 1 1-1ZM5 9.5h6M4.5 6.7h.1M8 6.7h.1M11.5 6.7h.1",
  lock: "M4 7h8a1 1 0 0 1 1 1v5a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1V8a1 1 0 0 1 1-1ZM5.5 7V4.5a2.5 2.5 0 0 1 5 0V7",
} as const;

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  return svg("svg", { class: "icon", viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: PATHS[name] }));
}
