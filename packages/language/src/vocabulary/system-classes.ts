import { type Term, Terms } from "./term.ts";

export interface SystemClass extends Term {
  /** The class's lines, as a script would give them under `set class`. */
  readonly lines: readonly string[];
}

const ENDS = ["Not at all likely", "Extremely likely"] as const;

const NET_PROMOTER = [
  "metric: nets {args: 0..6} {desc: Detractors (0-6)}",
  "metric: nets {args: 7,8} {desc: Neutrals (7,8)}",
  "metric: nets {args: 9,10} {desc: Promoters (9,10)}",
  "metric: transformed_average {args: 0-6==-100; 7,8==0; 9,10==100} {desc: NPS}",
];

const SCALE = ["series: 0..10", `headings: ${ENDS.join(", ")}`, ...NET_PROMOTER];

export const SYSTEM_CLASSES: Terms<SystemClass> = new Terms<SystemClass>([
  {
    name: "nps",
    help: "A 0 to 10 scale with headings, and the Net Promoter metrics.",
    lines: ["type: radio", "hscale: y", ...SCALE],
  },
  { name: "nps_table", help: "The `nps` scale for each row of a table.", lines: ["type: radio table", ...SCALE] },
  {
    name: "nps_embeddedanchors",
    aliases: ["nps_embeddedanchor"],
    help: "The `nps` scale with its headings inside the first and last options.",
    lines: [
      "type: radio",
      "hscale: y",
      ...NET_PROMOTER,
      `optsfrom: series[0] {text: 0 - ${ENDS[0]}}`,
      "series: 1..9",
      `optsfrom: series[10] {text: 10 - ${ENDS[1]}}`,
    ],
  },
  {
    name: "add_to_100_percent",
    help: "A table of whole percentages that must total 100. A blank or hidden row is stored as 0.",
    lines: [
      "type: number table",
      "required: n",
      "range: 0..100",
      "datatype: whole",
      "postfix: %",
      "if not set: 0",
      "showcolumntotal: Total (must be 100%) {total: 100; message: Total must be 100%.}",
    ],
  },
]);
