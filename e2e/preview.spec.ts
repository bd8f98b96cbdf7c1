import { expect, test } from "./fixtures.ts";
import { back, choose, next, rows, selection } from "./preview-helpers.ts";

const PETS = `1. Do you have a pet?
type: radio
1. Yes
2. No

2. [Show if Q1A1] What is it called?
type: text

3. How old are you?
type: integer
range: 18-99
`;

async function namePet(ide) {
  await ide.setScript(PETS);
  await choose(ide, "Yes");
  await ide.preview.getByRole("textbox", { name: "called" }).fill("Biscuit");
}

test.beforeEach(({ ide }) => ide.open());

test.describe("editing", () => {
  test("updates the open page in place and keeps what is typed", async ({ ide }) => {
    await namePet(ide);
    await ide.setScript(PETS.replace("What is it called?", "What is your pet called?"));
    await expect(ide.preview.getByRole("textbox", { name: "What is your pet called?" })).toHaveValue("Biscuit");
  });

  test("keeps the answers and the place through a broken and an empty script", async ({ ide }) => {
    await namePet(ide);
    await next(ide);
    await ide.preview.getByRole("textbox", { name: "How old" }).fill("41");
    await ide.setScript(PETS.replace("type: radio", "type: rad"));
    await ide.setScript("");
    await expect(ide.preview).toContainText("Nothing to preview yet");
    await ide.setScript(PETS);
    await expect(ide.preview.getByRole("textbox", { name: "How old" })).toHaveValue("41");
    await back(ide);
    await expect(ide.preview.getByRole("textbox", { name: "called" })).toHaveValue("Biscuit");
  });

  test("asks again when the chosen option is deleted", async ({ ide }) => {
    await namePet(ide);
    await ide.setScript(PETS.replace("1. Yes", "3. Maybe").replace("Q1A1", "Q1A3"));
    await expect(ide.preview.getByRole("radio", { name: "Maybe" })).not.toBeChecked();
  });

  test("goes on past an error elsewhere", async ({ ide }) => {
    await namePet(ide);
    await ide.setScript(`${PETS}\n4. [Show if Q9A1] Why?\ntype: text\n`);
    await expect(ide.problems).toContainText("Q9");
    await expect(ide.preview.getByRole("textbox", { name: "called" })).toHaveValue("Biscuit");
    await next(ide);
    await expect(ide.preview).toContainText("How old are you?");
  });

  test("shows a refusal, updates it as its rule is edited, and leaves the focus in the editor", async ({ ide }) => {
    await ide.setScript(PETS);
    await choose(ide, "No");
    await ide.preview.getByRole("textbox", { name: "How old" }).fill("7");
    await next(ide);
    await expect(ide.preview).toContainText("18");
    await ide.setScript(PETS.replace("18-99", "21-99"));
    await expect(ide.preview).toContainText("21");
    await expect(ide.editor).toBeFocused();
    await ide.setScript(PETS.replace("18-99", "5-99"));
    await expect(ide.preview.getByRole("textbox", { name: "How old" })).not.toHaveAttribute("aria-invalid", "true");
    await next(ide);
    await expect(ide.preview).toContainText("Complete");
  });
});

test.describe("walking", () => {
  test("Back works the route out afresh, and an answer returns with its question", async ({ ide, page }) => {
    await page.getByRole("tab", { name: "Data" }).click();
    await namePet(ide);
    await expect(rows(ide, "Data")).toHaveText(["Q1 1 Yes", "Q2 Biscuit not submitted"]);
    await back(ide);
    await expect(ide.preview.getByRole("radio", { name: "Yes" })).toBeChecked();
    await choose(ide, "No");
    await expect(ide.preview).toContainText("How old are you?");
    await expect(rows(ide, "Data")).toHaveText(["Q1 2 No"]);
    await back(ide);
    await choose(ide, "Yes");
    await expect(ide.preview.getByRole("textbox", { name: "called" })).toHaveValue("Biscuit");
  });

  test("the respondent survives a reload, and Restart drops the answers", async ({ ide, page }) => {
    await page.getByRole("tab", { name: "Data" }).click();
    await namePet(ide);
    await expect(rows(ide, "Data").last()).toContainText("Biscuit");
    await expect(ide.saveState).toContainText("Saved");
    await page.reload();
    await expect(ide.preview.getByRole("textbox", { name: "called" })).toHaveValue("Biscuit");
    await back(ide);
    await expect(ide.preview.getByRole("radio", { name: "Yes" })).toBeChecked();
    await page.keyboard.press("Alt+r");
    await expect(ide.preview.getByRole("radio", { name: "Yes" })).not.toBeChecked();
  });

  test("a stored respondent that is damaged is passed over", async ({ ide, page }) => {
    await namePet(ide);
    await expect(ide.saveState).toContainText("Saved");
    await page.addInitScript(() => {
      const damaged = JSON.stringify({ version: 1, respondent: { interview: { version: 1, pages: 7 } } });
      for (const key of Object.keys(localStorage)) if (key.startsWith("canvass.preview.")) localStorage[key] = damaged;
    });
    await page.reload();
    await expect(ide.preview.getByRole("radio", { name: "Yes" })).not.toBeChecked();
  });

  test("an ending shows its status, its reason and its cause", async ({ ide }) => {
    await ide.setScript(PETS.replace("2. No", "2. No {term: no pet}"));
    await choose(ide, "No");
    await expect(ide.preview).toContainText(/Terminated.*no pet.*term: no pet/);
    await back(ide);
    await expect(ide.preview.getByRole("radio", { name: "No", exact: true })).toBeChecked();
  });

  test("fills a page, and fills to the end", async ({ ide, page }) => {
    await namePet(ide);
    await next(ide);
    await expect(ide.preview).toContainText("How old are you?");
    await page.getByRole("button", { name: "Fill this page" }).click();
    await expect(ide.preview.getByRole("textbox", { name: "How old" })).toHaveValue(/^\d\d$/);
    await page.getByRole("button", { name: "Restart" }).click();
    await page.getByRole("button", { name: "Fill to the end" }).click();
    await expect(ide.preview).toContainText("Complete");
  });

  test("Path names the logic that hid a question, links to it, and returns to a page", async ({ ide, page }) => {
    await ide.setScript(PETS);
    await choose(ide, "No");
    await expect(rows(ide, "Path")).toHaveText([/Q1 Do you have a pet/, /Q2 hidden by .*Show if Q1A1/, /Q3 How old/]);
    await rows(ide, "Path").getByRole("button", { name: "Show if Q1A1" }).click();
    await expect(ide.editor).toBeFocused();
    await expect.poll(() => selection(page)).toContain("What is it called?");
    await rows(ide, "Path").getByRole("button", { name: "Do you have a pet?" }).click();
    await expect(ide.preview.getByRole("radio", { name: "No", exact: true })).toBeChecked();
  });

  test("a click on a question goes to its source", async ({ ide, page }) => {
    await namePet(ide);
    await ide.preview.getByText("What is it called?").click();
    await expect.poll(() => selection(page)).toContain("What is it called?");
  });
});

test.describe("circumstances", () => {
  test("link parameters are read from a query or a whole link", async ({ ide, page }) => {
    await ide.setScript("1. Welcome, [* url_param('name') *].\ntype: text\n");
    const parameters = page.getByRole("textbox", { name: "Link parameters" });
    await parameters.fill("https://example.com/s?name=Ana%20%26%20Bo&wave=2#top");
    await parameters.press("Enter");
    await expect(ide.preview).toContainText("Welcome, Ana & Bo.");
    await expect(parameters).toHaveValue("name=Ana %26 Bo&wave=2");
    await parameters.fill("name=<b>Cy</b>");
    await parameters.press("Enter");
    await expect(ide.preview).toContainText("Welcome, <b>Cy</b>.");
  });

  test("a seed fixes the order, and one that is no number is refused", async ({ ide, page }) => {
    const options = Array.from({ length: 15 }, (_, index) => `${index + 1}. Brand ${index + 1}`).join("\n");
    await ide.setScript(`1. Which?\ntype: radio\nrandomize: y\n${options}\n`);
    const seed = page.getByRole("textbox", { name: "Seed" });
    const [firstSeed, firstOrder] = [await seed.inputValue(), await ide.preview.textContent()];
    await page.getByRole("button", { name: "New seed" }).click();
    await expect(seed).not.toHaveValue(firstSeed);
    await expect.poll(() => ide.preview.textContent()).not.toBe(firstOrder);
    await seed.fill(firstSeed);
    await seed.press("Enter");
    await expect.poll(() => ide.preview.textContent()).toBe(firstOrder);
    await seed.fill("lucky");
    await seed.press("Enter");
    await expect(page.getByText("A seed is a whole number")).toBeVisible();
    await expect(seed).toHaveValue(firstSeed);
  });

  test("phone width narrows the form", async ({ ide, page }) => {
    await page.getByRole("radio", { name: "Phone width" }).check();
    await expect.poll(async () => (await ide.preview.locator("form").boundingBox())?.width).toBeLessThanOrEqual(375);
  });

  test("counts can be set, added to and reset", async ({ ide, page }) => {
    await ide.setScript("1. [Quota Q1A1 max 50] Do you have a pet?\ntype: radio\n1. Yes\n2. No\n");
    await page.getByRole("tab", { name: "Counts" }).click();
    const count = page.getByRole("tabpanel", { name: "Counts" }).getByRole("textbox");
    await count.fill("49");
    await count.press("Enter");
    await choose(ide, "Yes");
    await expect(ide.preview).toContainText("Complete");
    await page.getByRole("button", { name: "Count this respondent" }).click();
    await expect(count).toHaveValue("50");
    await choose(ide, "Yes");
    await expect(ide.preview).toContainText("Overquota");
    await page.getByRole("button", { name: "Reset the counts" }).click();
    await expect(count).toHaveValue("0");
    await expect(ide.preview).toContainText("Complete");
  });
});

test.describe("the worker", () => {
  const surveyWorker = (page) => page.workers().findLast((worker) => worker.url().includes("survey"));

  async function expectNothingLost(ide) {
    await expect(ide.preview.getByRole("textbox", { name: "How old" })).toBeVisible({ timeout: 30_000 });
    await back(ide);
    await expect(ide.preview.getByRole("textbox", { name: "called" })).toHaveValue("Biscuit");
    expect(await ide.text()).toBe(PETS);
  }

  test("is restarted after a crash, with nothing lost", async ({ ide, page }) => {
    await namePet(ide);
    const worker = surveyWorker(page);
    const closed = worker.waitForEvent("close");
    await worker.evaluate(() => void setTimeout(() => reportError(new Error("planted crash"))));
    await closed;
    await next(ide);
    await expectNothingLost(ide);
  });

  test("is restarted when it stops answering, with nothing lost", async ({ ide, page }) => {
    await namePet(ide);
    await surveyWorker(page).evaluate(() => void (globalThis.postMessage = () => {}));
    await next(ide);
    await expectNothingLost(ide);
  });

  test("says so when it keeps failing, and can be tried again", async ({ ide, page }) => {
    await namePet(ide);
    await next(ide);
    await expect(ide.preview).toContainText("How old are you?");
    await expect(ide.saveState).toContainText("Saved");
    await page.route(/survey\.worker/, (route) => route.abort());
    await page.reload();
    await expect(ide.problems).toContainText("The script could not be checked");
    await expect(ide.preview).toContainText("The preview has stopped");
    await expect(page.getByRole("status", { name: "Launch status" })).toHaveText("Not checked");
    await page.unrouteAll();
    await ide.problems.getByRole("button", { name: "Try again" }).click();
    await expectNothingLost(ide);
  });
});
