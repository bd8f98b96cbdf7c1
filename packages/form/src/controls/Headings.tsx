import type { RichText } from "@canvass/engine";
import type { ReactNode } from "react";
import { Rich } from "../text/Rich.tsx";

/** Labels spread along a scale, from one end to the other. */
export function Headings({ headings }: { readonly headings: readonly RichText[] | undefined }): ReactNode {
  if (!headings?.length) return null;
  return (
    <div className="cf-headings">
      {headings.map((heading, place) => (
        <Rich key={place} text={heading} />
      ))}
    </div>
  );
}

/** The heading beside one option, shown when the scale runs down the page. */
export function Anchor({ heading }: { readonly heading: RichText | undefined }): ReactNode {
  return (
    heading && (
      <span className="cf-anchor">
        <Rich text={heading} />
      </span>
    )
  );
}
