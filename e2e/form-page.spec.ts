import { expect, test } from "./fixtures.ts";
import { back, control, expectSound, expectStored, narrowTo, next, press, start, tabIn } from "./form.ts";

const inline = (body) => `start group: PAGE\ninline: y\n\n${body}\n\nend group`;

test("a refusal is announced each time, and the focus goes to the first fault", async ({ ide }) => {
  await start(
    ide,
    inline("1. Name?\ntype: text\n\n2. Age?\ntype: integer\nrange: 18-99\n\n3. Town?\ntype: text"),
    "$Q2",
  );
  await control(ide, "textbox", "Name?").fill("Ana");
  const age = control(ide, "textbox", "Age?");
  await age.fill("7");
  await next(ide);
  await expect(age).toBeFocused();
  await expect(age).toHaveAccessibleDescription(/18.*99/);
  const alerts = ide.preview.getByRole("alert");
  await expect(alerts).toHaveCount(2);

  const announced = await alerts.first().elementHandle();
  await next(ide);
  await expect(age).toBeFocused();
  expect(await announced.evaluate((alert) => alert.isConnected)).toBe(false);

  await age.fill("70");
  await expect(age).not.toHaveAttribute("aria-invalid");
  await press(ide, "Enter");
  await expect(control(ide, "textbox", "Town?")).toBeFocused();
  await press(ide, "Rye", "Enter");
  await expectStored(ide, "70");
});

test("a warning marks the flagged question, and lets the second try through", async ({ ide }) => {
  const check = "validate: $Q2 < 40 {message: That is a long time.} {warn: y}\nflag: Q1";
  await start(ide, inline(`1. Age?\ntype: integer\n\n2. Years here?\ntype: integer\n${check}`), "$Q2");
  await control(ide, "textbox", "Age?").fill("30");
  await control(ide, "textbox", "Years here?").fill("45");
  await next(ide);
  await expect(ide.preview.getByRole("alert")).toContainText("That is a long time.");
  await expect(ide.preview.locator("[data-question=Q1]")).toContainText("Check this answer too.");
  await next(ide);
  await expectStored(ide, "45");
});

test("the focus follows a loop forwards and back, and to the closing page", async ({ ide }) => {
  const loop = "start group: EACH\nloopfor: PETS\n\n1. Name your %%TEXT%%.\ntype: text\n\nend group";
  await start(ide, `set list: PETS\n1. cat\n2. dog\n\n${loop}`, "$Q1_1 $Q1_2");
  const progress = async () => Number(await ide.preview.getByRole("progressbar").getAttribute("aria-valuenow"));
  const before = await progress();
  await tabIn(ide);
  await press(ide, "Tom", "Enter");
  await expect(control(ide, "heading", "Name your dog.")).toBeFocused();
  await expect(control(ide, "textbox", "Name your dog.")).toHaveValue("");
  expect(await progress()).toBeGreaterThan(before);
  await press(ide, "Tab", "Rex", "Enter");
  await expectStored(ide, "Tom Rex");
  await press(ide, "Tab", "x", "Enter");
  await expect(control(ide, "heading", "Thank you")).toBeFocused();
  await back(ide);
  await expect(control(ide, "heading", "Got Tom Rex")).toBeFocused();
});

test("typing keeps its caret and its keys while a slow worker updates the page", async ({ ide, page }) => {
  const script = "1. Word?\ntype: text\n\n2. Letters\ntype: integer\ndvalue: length($Q1)\n\n3. So long?\ntype: text";
  await start(ide, inline(`${script}\nshowif: length($Q1) > 5`));
  const worker = page.workers().findLast((candidate) => candidate.url().includes("survey"));
  await worker.evaluate(() => {
    const post = globalThis.postMessage;
    globalThis.postMessage = (...message) => void setTimeout(() => post(...message), 60);
  });
  await tabIn(ide);
  await press(ide, "ah", "ArrowLeft");
  await page.keyboard.type("bcdefg", { delay: 40 });
  await expect(control(ide, "textbox", "Letters")).toHaveValue("8");
  await expect(control(ide, "textbox", "Letters")).not.toBeEditable();
  await expect(control(ide, "textbox", "So long?")).toBeVisible();
  await press(ide, "_");
  await expect(control(ide, "textbox", "Word?")).toHaveValue("abcdefg_h");
});

test("an edit that turns the page leaves the focus in the editor", async ({ ide }) => {
  await start(ide, "1. Name?\ntype: text");
  await next(ide);
  await expect(control(ide, "textbox", "Name?")).toBeFocused();
  await ide.setScript("2. Town?\ntype: text\n");
  await expect(control(ide, "heading", "Town?")).toBeVisible();
  await expect(ide.editor).toBeFocused();
});

const OPTIONS = "optsfrom: AGREE";
const TABLE = "rowsfrom: CLAIMS";
const EVERYTHING = [
  `type: radio\nhscale: y\n${OPTIONS}`,
  "class: nps",
  ...["checkbox", "pulldown", "autocomplete", "rank", "side by side"].map((type) => `type: ${type}\n${OPTIONS}`),
  ...["text", "textbox", "uszip5", "date", "number", "slider", "stars", "video"].map((type) => `type: ${type}`),
  ...["radio", "checkbox", "pulldown"].map((type) => `type: ${type} table\n${OPTIONS}\n${TABLE}`),
  ...["text", "slider", "stars"].map((type) => `type: ${type} table\n${TABLE}`),
  `class: nps_table\n${TABLE}`,
  `class: add_to_100_percent\n${TABLE}`,
  `type: integer table\n${TABLE}\ncolsfrom: CLAIMS\ncolumngroupheader: y\nshowcolumntotal: Total\ncell: R[1] C[2] {text: None}`,
  `type: radio table\n${OPTIONS}\n${TABLE}\ncarousel: y`,
];
const LISTS = `set list: AGREE
1. Disagree
2. Neither agree nor disagree
3. Agree

set list: CLAIMS
_A. The shop
1. It is easy to find a seat
2. Staff are friendly
`;

for (const [colorScheme, width] of [
  ["light", 320],
  ["dark", 700],
]) {
  test(`every control passes axe and fits, with its errors: ${colorScheme}, ${width} px`, async ({ ide, page }) => {
    test.slow();
    await page.setViewportSize({ width: 2200, height: 900 });
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const questions = EVERYTHING.map((tags, place) => `${place + 1}. Question ${place + 1}\n${tags}`);
    await start(ide, `${LISTS}\n${inline(questions.join("\n\n"))}`);
    await narrowTo(ide, width);
    await expect(ide.preview.locator("form")).toHaveCSS("color-scheme", colorScheme);
    await control(ide, "checkbox", "Agree").check();
    await next(ide);
    await expect(ide.preview.getByRole("alert")).toHaveCount(EVERYTHING.length - 1);
    await expectSound(ide);
  });
}
