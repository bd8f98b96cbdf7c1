import type { QuestionView } from "@canvass/engine";
import type { ReactNode } from "react";
import { Rich } from "./text/Rich.tsx";

/** A ranking series' running scores, for a tester. */
export function Audit({ scores }: { readonly scores: NonNullable<QuestionView["audit"]> }): ReactNode {
  return (
    <table className="cf-audit">
      <caption>Running scores (only testers see these)</caption>
      <thead>
        <tr>
          <th scope="col">Item</th>
          <th scope="col">Score</th>
          <th scope="col">Shown</th>
        </tr>
      </thead>
      <tbody>
        {scores.map(({ text, score, showings }, place) => (
          <tr key={place}>
            <th scope="row">
              <Rich text={text} />
            </th>
            <td>{Math.round(score * 100) / 100}</td>
            <td>{showings}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
