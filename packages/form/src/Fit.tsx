import type { ReactNode } from "react";

/**
 * Content that is laid out across while it has `width` pixels, and stacked when it has less.
 *
 * A container query cannot take its threshold from a variable, but its `em` is the container's own
 * font size. So the size carries the threshold, and one `@container cf-fit (width < 10em)` serves all.
 */
export function Fit({ width, children }: { readonly width: number; readonly children: ReactNode }): ReactNode {
  return (
    <div className="cf-fit" style={{ fontSize: Math.max(width, 160) / 10 }}>
      <div className="cf-fitted">{children}</div>
    </div>
  );
}
