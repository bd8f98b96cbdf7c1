import type { ReactNode } from "react";

const RING = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z";

const PATHS = {
  alert: `${RING}M12 7.5V13M12 16.5v.01`,
  check: "M5 12.5l4.5 4.5L19 7.5",
  close: "M6 6l12 12M18 6L6 18",
  down: "M6 9.5l6 6 6-6",
  up: "M6 14.5l6-6 6 6",
  left: "M14.5 6l-6 6 6 6",
  right: "M9.5 6l6 6-6 6",
  enlarge: "M14 5h5v5M19 5l-5.5 5.5M10 19H5v-5M5 19l5.5-5.5",
  grip: "M6 9h12M6 15h12",
  picture: "M4 5h16v14H4zM4 16l5-5 7 8M15.5 9.5v.01",
  record: "M3 7h12v10H3zM15 10.5l6-3v9l-6-3",
  star: "M12 2.8l2.8 5.9 6.4.8-4.7 4.5 1.2 6.4-5.7-3.2-5.7 3.2L7.5 14 2.8 9.5l6.4-.8z",
  stop: "M7 7h10v10H7z",
  upload: "M12 15V4M7.5 8.5L12 4l4.5 4.5M5 15v4.5h14V15",
} as const;

export function Icon({ name }: { readonly name: keyof typeof PATHS }): ReactNode {
  return (
    <svg className="cf-icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
