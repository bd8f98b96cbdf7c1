import { strToU8, zipSync } from "fflate";
import { expect, test } from "./fixtures.ts";
import { choose, expectProofs, next, rows, setCount } from "./preview-helpers.ts";

async function openProject(ide, files: Record<string, string>) {
  const zip = zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
  const chooser = ide.page.waitForEvent("filechooser");
  await ide.project("Open a file or zip…");
  await (await chooser).setFiles({ name: "Trial.zip", mimeType: "application/zip", buffer: Buffer.from(zip) });
  await expect(ide.page.getByRole("button", { name: "Project: Trial" })).toBeVisible();
  await ide.analysed();
}

const showTab = (page, name) => page.getByRole("tab", { name }).click();
const REGION = "1. Where do you live?\ntype: radio\n1. North\n2. South\n";

test.beforeEach(({ ide }) => ide.open());

test("sheets and images reach the preview and the proofs, and an edit to a sheet shows", async ({ ide }) => {
  await openProject(ide, {
    "survey.spl": "1. Which shop?\ntype: radio\noptsfrom: project.shops\n9. Ours {image: logo.svg}\n",
    "sheets/shops.csv": "id,text\n1,Corner\n2,Market",
    "images/logo.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>`,
  });
  await expect(ide.preview.getByRole("radio")).toHaveCount(3);
  await expect(ide.preview.locator("img")).toHaveJSProperty("naturalWidth", 40);
  await ide.files.getByText("shops.csv").click();
  await expect(ide.editor).toContainText("Corner");
  await ide.append("\n3,Online");
  await expect(ide.preview.getByRole("radio", { name: "Online" })).toBeVisible();
  await expectProofs(ide, "finished");
  await expect(ide.problems).toContainText("No problems");
});

test("Data follows a dvalue as it is typed, and names an uploaded video", async ({ ide, page }) => {
  await ide.setScript(
    "1. Days?\ntype: integer\nautopage: n\n\n2. Hours\ntype: integer\ndvalue: $Q1 * 24\n\n3. Film it.\ntype: video\n",
  );
  await showTab(page, "Data");
  await ide.preview.getByRole("textbox", { name: "Days?" }).fill("2");
  await expect(rows(ide, "Data")).toHaveText(["Q1 2 not submitted", "Q2 48 not submitted"]);
  await next(ide);
  const video = { name: "day.mp4", mimeType: "video/mp4", buffer: Buffer.alloc(100) };
  await ide.preview.getByLabel("Upload a video").setInputFiles(video);
  await expect(rows(ide, "Data")).toHaveText(["Q1 2", "Q2 48", "Q3 day.mp4 not submitted"]);
});

test("a cross list's quota is a tile, whose counts decide the same respondent's fate", async ({ ide, page }) => {
  await ide.setScript(`set list: AREAS
1. North
2. South

set list: AGES
1. Young
2. Old

cross lists: AREAS, AGES
name: CELLS

${REGION}
CELL. Cell
type: quotas
quota max: 50
optsfrom: CELLS {if $Q1 . '_1' eq '[id]'}
`);
  await showTab(page, "Counts");
  await expect(page.getByRole("rowheader")).toHaveText(["North", "South"]);
  await expect(page.getByRole("columnheader")).toHaveText(["Young", "Old"]);
  await choose(ide, "South");
  await setCount(ide, /South.*Young/, 49);
  await expect(ide.preview).toContainText("Complete");
  await setCount(ide, /South.*Young/, 50);
  await expect(ide.preview).toContainText("Overquota");
  await expect(page.getByRole("row", { name: /South/ })).toContainText("of 50, full");
});

test("an audience quota stands under its type, with its share of the sample", async ({ ide, page }) => {
  await openProject(ide, {
    "survey.spl": `app config\nsample size: 200\n\n${REGION}\nAREA. Area\ntype: quotas\nqualified value: $Q1\naudience sheet: project.areas\naudience type: census\n`,
    "sheets/areas.csv": "id,text,percent\n1,North,25\n2,South,75",
  });
  await showTab(page, "Counts");
  await expect(page.getByRole("tabpanel", { name: "Counts" })).toContainText(
    /Audience: CENSUS.*North.*of 50.*South.*of 150/,
  );
  await setCount(ide, "North", 50);
  await choose(ide, "North");
  await expect(ide.preview).toContainText("Overquota");
});

test("least fill follows the counts", async ({ ide, page }) => {
  await ide.setScript(
    "AD. Advert\ntype: radio\ninvisible: y\nselectby: counts\n1. Red\n2. Blue\n\n1. Do you like [* $QAD_text *]?\ntype: text\n",
  );
  await showTab(page, "Counts");
  await setCount(ide, "Red", 3);
  await expect(ide.preview).toContainText("Do you like Blue?");
  await setCount(ide, "Blue", 4);
  await expect(ide.preview).toContainText("Do you like Red?");
});

test("deleting a project deletes its previewed respondent, and no other's", async ({ ide, page }) => {
  const kept = () => page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("canvass.preview.")));
  await page.getByRole("button", { name: "New seed" }).click();
  const others = await kept();
  await openProject(ide, { "survey.spl": REGION });
  await choose(ide, "North");
  await expect.poll(kept).toHaveLength(2);
  await ide.project("Delete…");
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect.poll(kept).toEqual(others);
});
