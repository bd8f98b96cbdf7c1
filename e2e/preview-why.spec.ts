import { expect, test } from "./fixtures.ts";
import { choose, next, rows, selection, setCount } from "./preview-helpers.ts";

const DRINKS = `1. What do you drink?
type: checkbox
1. Tea
2. Coffee
3. Cocoa

2. How many cups a day?
type: integer
termif: $Q2 > 20

3. [Show if Q2R > 3] Why so many?
type: text

4. Which do you like best?
type: radio
optsfrom: Q1.options {if anyChecked($Q1,[id])}
goto: LAST {if $Q2 < 2}

5. Where do you buy it?
type: text

label: LAST

6. Anything else?
type: text
`;

async function why(within, about) {
  await within.getByRole("button", { name: `Why? ${about}`, exact: true }).click();
  return within.page().getByRole("dialog");
}

const path = (ide) => ide.page.getByRole("tabpanel", { name: "Path" });

async function drink(ide, cups) {
  await ide.setScript(DRINKS);
  await ide.preview.getByRole("checkbox", { name: "Tea" }).check();
  await ide.preview.getByRole("checkbox", { name: "Cocoa" }).check();
  await next(ide);
  await ide.preview.getByRole("textbox", { name: "How many" }).fill(String(cups));
  await next(ide);
}

test.beforeEach(({ ide }) => ide.open());

test("a hidden question gives its condition and the answer that failed it, and links to the source", async ({
  ide,
  page,
}) => {
  await drink(ide, 2);
  const card = await why(path(ide), "Q3");
  await expect(card).toContainText("Q3 is hidden It is shown only if the answer to Q2 is more than 3 false");
  await expect(card).toContainText("the answer to Q2: 2");
  await card.getByRole("button", { name: "[Show if Q2R > 3]" }).click();
  await expect.poll(() => selection(page)).toContain("Why so many?");
  await expect(card).toBeHidden();
});

test("a shown question gives its condition, or says that it has none, by keyboard too", async ({ ide, page }) => {
  await drink(ide, 5);
  await expect(await why(ide.preview, "Q3")).toContainText(/Q3 is shown.*more than 3 true.*Q2: 5/);
  await page.keyboard.press("Escape");
  const button = path(ide).getByRole("button", { name: "Why? Q1" });
  await button.press("Enter");
  await expect(page.getByRole("dialog")).toContainText("It has no condition and no mask");
  await page.keyboard.press("Escape");
  await expect(button).toBeFocused();
});

test("a mask names the options that it left out and those that it kept", async ({ ide }) => {
  await drink(ide, 2);
  await expect(ide.preview.getByRole("radio")).toHaveCount(2);
  const card = await why(ide.preview, "Q4");
  await expect(card.getByRole("listitem")).toHaveText([
    "Coffee if at Q1, Coffee was chosen left out",
    /Tea.*kept/,
    /Cocoa.*kept/,
  ]);
  await expect(card).toContainText("the answer to Q1: Tea, Cocoa (1, 3)");
});

test("a skipped question gives the jump, and an ending what ended it", async ({ ide, page }) => {
  await drink(ide, 1);
  await choose(ide, "Tea");
  await expect(rows(ide, "Path").nth(4)).toContainText("Q5 skipped by goto: LAST");
  await expect(await why(path(ide), "Q5")).toContainText(/A jump passes over it if .*less than 2 true.*Q2: 1/);
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Fill to the end" }).click();
  await expect(await why(ide.preview, "Complete")).toContainText("nothing stopped it");
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Restart" }).click();
  await drink(ide, 21);
  await expect(await why(ide.preview, "Terminated")).toContainText(/The interview ends if .*more than 20 true.*Q2: 21/);
});

test("closed groups, empty lists, computed values, hidden rows and limits are explained", async ({ ide, page }) => {
  await ide.setScript(`1. Do you drive?
type: radio
1. Yes
2. No

start group: DRIVERS
condition: $Q1 == 1

2. Which car?
type: text

end group

3. Which fuel?
type: radio
1. Petrol [Show if Q1A1]
2. Diesel [Show if Q1A1]

SCORE. Score
type: integer
invisible: y
cvalue: $Q1 * 10

4. [Show first 1] Rate each.
type: integer table
rows:
1. Parking [Show if Q1A1]
2. Buses
3. Trains
`);
  await choose(ide, "No");
  await expect(rows(ide, "Path")).toHaveText([
    /Q1/,
    /DRIVERS hidden/,
    /Q2 hidden/,
    /Q3 left empty by \[Show if Q1A1\]/,
    /QSCORE computed/,
    /Q4/,
  ]);
  const expected = {
    Q2: /The group DRIVERS is shown only if at Q1, Yes was chosen false.*No \(2\)/,
    Q3: /Petrol.*left out.*Diesel.*left out/,
    QSCORE: /It is set to the answer to Q1 × 10 20/,
    Q4: /Parking if at Q1, Yes was chosen left out.*Only the first 1 of the rows.*Trains left out/,
  };
  for (const [name, words] of Object.entries(expected)) {
    await expect(await why(path(ide), name)).toContainText(words);
    await page.keyboard.press("Escape");
  }
});

test("a full quota gives its bucket and its count", async ({ ide, page }) => {
  await ide.setScript("1. [Quota Q1A1 max 50] Do you have a pet?\ntype: radio\n1. Yes\n2. No\n");
  await page.getByRole("tab", { name: "Counts" }).click();
  await setCount(ide, "Q1A1", 50);
  await choose(ide, "Yes");
  await expect(await why(ide.preview, "Overquota")).toContainText("at Q1, Yes was chosen full, at 50 of 50");
});
