import type { Step, Survey } from "@canvass/engine";
import type { Barrier, Subject } from "../flow/ledger.ts";
import type { Finding, FindingCode } from "../results.ts";
import { nameOf } from "./report.ts";

type Wording = Pick<Finding, "code" | "message" | "hint">;

const NOUNS = { options: "option", rows: "row", columns: "column" };
const CONTRADICTION = "it comes out the same whatever the answers: check its ids, its range, and `and` against `or`";
const KEPT_OUT = "never get here: look at the endings, skips and conditions before it";

export function codeOf(subject: Subject): FindingCode {
  if (subject.kind === "item") return "dead-item";
  if (subject.kind === "bucket") return "unreachable-quota";
  if (subject.kind === "condition") return "never-true";
  return subject.step.kind === "group" ? "dead-group" : "dead-question";
}

/** What a gate lets through, to follow "nobody" or "whether anybody". */
export function passageOf(subject: Subject, survey: Survey): string {
  switch (subject.kind) {
    case "item": {
      const [noun, question] = [NOUNS[subject.axis], nameOf(subject.step)];
      return `can be shown ${subject.shared ? `these ${noun}s` : `${noun} ${subject.id}`} of ${question}`;
    }
    case "bucket": {
      const { label, group } = survey.counters[subject.counter]!;
      return `can reach the quota bucket \`${label}\`${group === label ? "" : ` of \`${group}\``}`;
    }
    case "condition":
      return "meets this condition";
    default:
      return `can be shown ${nameOf(subject.step)}`;
  }
}

/** `contradictory` is whether the gate would stay shut even if everybody came to it. */
export function shutGate(subject: Subject, survey: Survey, contradictory: boolean): Wording {
  const who = subject.kind === "condition" ? "those for whom it would be true" : "those whom it would let through";
  const [code, hint] = [codeOf(subject), contradictory ? CONTRADICTION : `${who} ${KEPT_OUT}`];
  if (subject.kind === "condition")
    return { code, message: `this condition is never true here, so ${subject.effect}`, hint };
  const message = `nobody ${passageOf(subject, survey)}`;
  if (subject.kind !== "left") return { code, message, hint };
  return {
    code,
    message: `${message}, since nothing is ever left in its list`,
    hint: "check the question that the list is masked by, and the conditions on its items",
  };
}

/** For a barrier that takes everybody away before these questions. */
export function cutOff({ kind }: NonNullable<Barrier["blame"]>, questions: readonly Step[]): Wording {
  const [first, second] = questions.map(nameOf);
  const more =
    questions.length > 2 ? ` or the ${questions.length - 1} questions after it` : second ? ` or ${second}` : "";
  const [cause, hint] = {
    end: ["this ends the interview for everyone who gets here", "check its condition, and the endings just before it"],
    jump: ["everyone who gets here jumps away", "check its condition and its target, and the jumps just before it"],
    closed: ["this condition keeps everyone out of the group", "only a jump leads into it, and that shows one page"],
    group: [
      "everyone leaves the group early",
      "a group's condition is tried again after each page, so it should not read answers from inside it",
    ],
  }[kind];
  return { code: "dead-question", message: `nobody can be shown ${first}${more}, since ${cause}`, hint: hint! };
}
