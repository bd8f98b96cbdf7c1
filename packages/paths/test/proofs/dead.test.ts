import { describe, it } from "vitest";
import { DRINKS, expectFindings, WORK } from "./marked.ts";

describe("a question that nobody can be shown", () => {
  it("is blamed on its contradiction, and a rare one is left alone", () =>
    expectFindings(`${WORK}
      2. [Show if Q1A1 and Q1A2] Never.
      #^ dead-question: nobody can be shown \`Q2\`
      type: text

      3. Never either.
      type: text
      showif: $QAGE < 18
      #^ dead-question: \`Q3\`

      4. Rare.
      type: text
      showif: $QAGE == 73 and anyChecked($Q1,2)
    `));

  it("may be dead only because of the route", () =>
    expectFindings(`${WORK}
      2. [Terminate if QAGERV > 64] [Skip to Q4 if Q1A1] Two.
      type: text

      3. [Show if Q1A1] Skipped over.
      #^ dead-question
      type: text

      4. Four.
      type: text

      5. [Show if QAGERV >= 65] Screened out.
      #^ dead-question
      type: text
    `));

  it("gets one warning, on the ending or jump that takes everyone away", () =>
    expectFindings(`${WORK}
      2. [Skip to Q5 if Q1A1-2] Two.
      #^ dead-question: \`Q3\` or \`Q4\`
      type: text

      3. Three.
      type: text

      4. [Show if Q1A1] Four.
      type: text

      5. Five.
      type: text
      termif: $QAGE > 17
      #^ dead-question: ends the interview for everyone

      6. Six.
      type: text
    `));

  it("brings no warning on what depends on it, but another slip still does", () =>
    expectFindings(`${WORK}
      start group: RETIRED
      condition: $QAGE > 100
      #^ dead-group: \`RETIRED\`

      2. Pension?
      type: radio
      1. Yes
      2. No

      end group: RETIRED

      3. [Show if Q2A1] [Terminate if Q2A2] How much, [Q2R]?
      type: integer

      4. [Show if Q3RV > 5] You said [Q2R].
      type: text

      5. [Show if Q1A1 and Q1A2] Five.
      #^ dead-question
      type: text
    `));

  it("is silent when it is hidden on purpose, with what follows from it", () =>
    expectFindings(`
      1. [Hide if 1=1] One.
      type: radio
      1. Yes
      2. No

      2. [Hide] Two.
      type: text

      3. Three.
      type: radio
      1. Yes
      2. Withdrawn [Hide if 1=1]

      4. [Show if Q1A1 or Q3A2] Four.
      type: text

      5. You said [Q2R].
      type: text
    `));

  it("is found through variables, counts, sums and comparisons between answers", () =>
    expectFindings(`${DRINKS}
      2. Cups at home?
      type: integer
      range: >=0

      3. [cups = Q2RV + Q3RV] Cups elsewhere?
      type: integer
      range: >=0

      4. [Show if cups < Q2RV] Four.
      #^ dead-question
      type: text

      5. [Show if Q1RN > 4] Five.
      #^ dead-question
      type: text

      6. Split 100.
      class: add_to_100_percent
      rowsfrom: series[1..6]

      7. Seven.
      type: text
      showif: $Q6R2 > 60 and $Q6R5 > 40
      #^ dead-question

      8. Eight.
      type: text
      showif: $Q2 % 2 == 1 and $Q2 > 1000000 and $Q3 == $Q2 * 2
    `));

  it("takes decimals, typed text and link parameters for all that they can be", () =>
    expectFindings(`
      1. Price?
      type: number
      range: 0-10

      2. [Show if Q1RV > 2.001 and Q1RV < 2.009] Two.
      type: text

      3. [Show if Q1RV > 10] Three.
      #^ dead-question
      type: text

      4. [Show if gender = 'f' and age >= 30] Where?
      type: text

      5. Five.
      type: text
      showif: $Q4 =~ /^[A-Z]{2}\\d$/

      6. [Show if gender = 'f' and gender = 'm'] Six.
      #^ dead-question
      type: text
    `));

  it("may be shown after a jump back, or in another order", () =>
    expectFindings(`
      label: again

      1. Code?
      type: integer
      range: 1-3

      2. Is that right?
      type: radio
      1. Yes
      2. No {goto: again}

      start group: MIXED
      order: [*]

      3. Three.
      type: text
      showif: anyChecked($Q4,1)

      4. Four.
      type: radio
      1. Yes
      2. No

      end group: MIXED

      5. [Show if Q2A2] Five.
      #^ dead-question
      type: text
    `));

  it("is reported in a loop only when it is dead in every round", () =>
    expectFindings(`${DRINKS}
      start group: EACH
      loopfor: Q1

      2. Was the %%TEXT%% hot?
      type: radio
      showif: noneChecked($Q1,1)
      1. Yes
      2. No

      3. [Show if Q2A1 and Q2A2] Three.
      #^ dead-question
      type: text

      end group: EACH
    `));
});

describe("an item that nobody can be shown", () => {
  it("is blamed on its own condition", () =>
    expectFindings(`${DRINKS}
      2. [Rev-Mask by Q1] Rate.
      type: radio table
      1. Good
      2. Bad [Show if Q1A99]
      #^ dead-item: option 2 of \`Q2\`
      rows:
      1. Coffee [Show if Q1A1]
      #^ dead-item: row 1 of \`Q2\`
      2. Tea
    `));

  it("is no slip when a mask, a list call or a carry-forward prunes it", () =>
    expectFindings(`${DRINKS}
      2. [Mask by Q1] Best?
      type: radio
      optsfrom: Q1.options

      3. Worst?
      type: radio
      optsfrom: Q1.options {if [id] != 3 and anyChecked($Q1,[id])}

      4. How often?
      type: radio table
      1. Daily
      rowsfrom: Q1
    `));

  it("is one slip when nothing is left", () =>
    expectFindings(`${DRINKS}
      2. Best?
      type: radio
      optsfrom: Q1.options {if anyChecked($Q1,[id]) and anyChecked($Q1,99)}
      #^ dead-question: nothing is ever left

      3. [Show if Q2A1] Why?
      type: text
    `));
});

describe("another condition that is never true", () => {
  it("is reported on a skip, an ending, a hide and a conditional text", () =>
    expectFindings(`${WORK}
      2. [Skip to Q4 if QAGERV > 120] Two.
      #^ never-true: skip
      type: text
      termif: $QAGE < 18
      #^ never-true: ends nobody's

      3. [Hide if Q1A1 and Q1A2] Three.
      #^ never-true: hides nothing
      type: text

      4. Hello[", youngster" if QAGERV < 10].
      #^ never-true: text
      type: text
    `));

  it("is not reported when it is always true", () =>
    expectFindings(`${WORK}
      2. [Show if Q1A1-2] [Show if not (Q1A1 and Q1A2)] Two.
      type: radio
      qualifyif: $QAGE >= 18
      1. Yes {qualify: y}
      2. No {qualify: y}
    `));
});

describe("a quota bucket", () => {
  it("is reported when nobody can reach it", () =>
    expectFindings(
      `${WORK}
      termif: $QAGE > 64

      BAND. Age band
      type: quotas
      1. Young {if $QAGE < 35} {max: 50}
      2. Middle {if $QAGE >= 35 and $QAGE < 65} {max: 50}
      3. Old {if $QAGE >= 65} {max: 50}
      #^ unreachable-quota: Old
    `.replace("18-99\n\n", "18-99\n"),
    ));

  it("may be full, and least fill may pick any group", () =>
    expectFindings(`${WORK}
      TIER. Tier
      type: quotas
      selectby: weight
      1. Gold {weight: 9} {max: 10}
      2. Silver {weight: 1}

      2. [Quota Q1A1 max 5] [Group Q3 and Q4 max 1] Start.
      type: text
      showif: anyChecked($QTIER,2)

      3. Three.
      type: text

      4. Four.
      type: radio
      quotas: y
      1. Yes
      2. No
    `));
});
