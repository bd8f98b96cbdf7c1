import { expect, test } from "./fixtures.ts";
import { expectProofs, rows, selection } from "./preview-helpers.ts";

const CARS = `1. Do you drive?
type: radio
1. Yes
2. No {term: y}

2. How old is your car?
type: integer
range: 0-90

3. [Show if Q2R = 73] Who restored it?
type: text

4. Anything else?
type: text
`;
const DEAD = `${CARS}\n5. [Show if Q1A2] Why not?\ntype: text\n`;
const PIPED = CARS.replace("Anything else?", "Would you go back to [Q3R]?");

const previewFrom = (ide, name) =>
  ide.outline.getByRole("button", { name: `Preview from ${name}`, exact: true }).click();

test.beforeEach(({ ide }) => ide.open());

test.describe("proofs", () => {
  test("a question that nobody sees is an orange warning until it is mended", async ({ ide, page }) => {
    await ide.setScript(DEAD);
    await expect(ide.problems.getByRole("listitem")).toHaveText([/nobody.*Q5/i]);
    await expect(ide.editor.locator('[data-logic="warning"]').first()).toContainText("Show");
    await expect(page.getByRole("status", { name: "Launch status" })).toHaveText("1 warning Ready to launch");
    await ide.problems.getByRole("button").click();
    await expect.poll(() => selection(page)).toContain("Why not?");
    await ide.setScript(DEAD.replace("Q1A2", "Q1A1"));
    await expectProofs(ide, "finished");
    await expect(ide.problems).toContainText("No problems");
  });

  test("Show me loads a respondent who meets the problem", async ({ ide }) => {
    await ide.setScript(PIPED);
    await ide.problems.getByRole("button", { name: "Show me" }).click();
    await expect(ide.preview).toContainText("Would you go back to ?");
  });

  test("they wait while the script has an error", async ({ ide }) => {
    await ide.setScript(`${DEAD}\n6. [Show if Q9A1] Where?\ntype: text\n`);
    await expectProofs(ide, "blocked");
    await expect(ide.problems.getByRole("listitem")).toHaveText([/Q9/]);
  });

  test("a failure is reported, leaves the quick checks alone, and the next edit tries again", async ({ ide, page }) => {
    await page.route(/prover\.worker/, (route) => route.abort());
    await page.reload();
    await ide.setScript(DEAD);
    await expect(ide.problems).toContainText("The routing was not checked");
    await expect(ide.preview).toContainText("Do you drive?");
    await page.unrouteAll();
    await ide.append("\n");
    await expect(ide.problems).toContainText(/nobody.*Q5/i);
  });
});

test.describe("preview from here", () => {
  test("the outline finds the one answer that leads to a question, and the link stays", async ({ ide, page }) => {
    await ide.setScript(CARS);
    const parameters = page.getByRole("textbox", { name: "Link parameters" });
    await parameters.fill("wave=2");
    await parameters.press("Enter");
    await page.getByRole("tab", { name: "Data" }).click();
    await previewFrom(ide, "Q3");
    await expect(ide.preview).toContainText("Who restored it?");
    await expect(rows(ide, "Data")).toHaveText(["Q1 1 Yes", "Q2 73"]);
    await expect(parameters).toHaveValue("wave=2");
  });

  test("the shortcut takes the question at the cursor, and leaves the focus in the editor", async ({ ide, page }) => {
    await ide.setScript(`set list: FUELS\n1. Petrol\n\n${CARS}`);
    await page.keyboard.press("Alt+h");
    await expect(ide.preview).toContainText("Anything else?");
    await expect(ide.editor).toBeFocused();
    await page.keyboard.press("ControlOrMeta+Home");
    await page.keyboard.press("Alt+h");
    await expect(page.getByText("Put the cursor in a question")).toBeVisible();
  });

  test("a question in a loop opens in a round that somebody reaches", async ({ ide }) => {
    const loop =
      "start group: EACH\nloopfor: FUELS\n\n1. Is %%TEXT%% dear?\ntype: text\nshowif: %%ID%% == 2\n\nend group\n";
    await ide.setScript(`set list: FUELS\n1. Petrol\n2. Diesel\n\n9. Name?\ntype: text\n\n${loop}`);
    await previewFrom(ide, "Q1");
    await expect(ide.preview).toContainText("Is Diesel dear?");
  });

  test("it says when nobody can get there, and when that is not decided", async ({ ide, page }) => {
    await ide.setScript(DEAD);
    await previewFrom(ide, "Q5");
    await expect(page.getByText("Nobody can reach Q5")).toBeVisible();
    await ide.setScript(
      "1. Word?\ntype: text\n\n2. Sure?\ntype: text\nshowif: length(lc($Q1)) == length(uc($Q1)) + 500\n",
    );
    await previewFrom(ide, "Q2");
    await expect(page.getByText("Not decided: no answers were found that lead to Q2")).toBeVisible();
    await expect(ide.preview).toContainText("Word?");
  });
});
