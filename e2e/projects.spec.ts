import { readFile } from "node:fs/promises";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test, type Ide } from "./fixtures.ts";

const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>`;

async function expectProject({ page }: Ide, name: string) {
  await expect(page.getByRole("button", { name: `Project: ${name}`, exact: true })).toBeVisible();
}

async function answer({ page }: Ide, name: string) {
  await page.getByRole("dialog").getByRole("textbox", { name: "Name" }).fill(name);
  await page.keyboard.press("Enter");
}

async function open(ide: Ide, files: Record<string, string | Uint8Array>) {
  const chooser = ide.page.waitForEvent("filechooser");
  await ide.project("Open a file or zip…");
  const picked = Object.entries(files).map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) }));
  await (await chooser).setFiles(picked);
}

async function drop({ page, editor }: Ide, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await editor.dispatchEvent("drop", { dataTransfer });
}

async function download(ide: Ide, item: string) {
  const started = ide.page.waitForEvent("download");
  await ide.project(item);
  const file = await started;
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

async function fileAction({ page, files }: Ide, path: string, item: string) {
  await files.getByRole("button", { name: `Actions for ${path}` }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

test("the first visit opens the example, ready to launch and running", async ({ ide, page }) => {
  await ide.open();
  await expectProject(ide, "Coffee study");
  await expect(page.getByRole("status", { name: "Launch status" })).toHaveText("Ready to launch");
  await expect(ide.preview.getByRole("checkbox", { name: "At home" })).toBeVisible();
});

test("projects are made, renamed, duplicated, switched and deleted", async ({ ide, page }) => {
  test.slow();
  await ide.open();
  await ide.project("New project…");
  await answer(ide, "Tea");
  await expectProject(ide, "Tea");
  await ide.setScript("# tea");
  await ide.project("Rename…");
  await answer(ide, "Tea <b>2</b>");
  await expectProject(ide, "Tea <b>2</b>");
  await ide.project("Duplicate");
  await expectProject(ide, "Tea <b>2</b> copy");
  await ide.append(", copied");

  await ide.project("Tea <b>2</b>");
  await expect(ide.editor).toHaveText("# tea");
  await ide.project("Delete…");
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(ide.editor).toHaveText("# tea, copied");

  await ide.project("New project…");
  await page.getByRole("radio", { name: "Coffee study" }).check();
  await page.getByRole("button", { name: "Create" }).click();
  await expectProject(ide, "Coffee study 2");
  await page.reload();
  await page.getByRole("button", { name: /^Project:/ }).click();
  await expect(page.getByRole("menuitemcheckbox")).toHaveText(["Coffee study 2", "Tea <b>2</b> copy", "Coffee study"]);
});

test("files are added, renamed and deleted", async ({ ide, page }) => {
  await ide.open();
  await ide.files.getByRole("button", { name: "New file" }).click();
  await answer(ide, "../notes.md");
  await expect(page.getByRole("dialog")).toContainText("has to stay inside the project");
  await answer(ide, "Survey.spl");
  await expect(page.getByRole("dialog")).toContainText("already has survey.spl");
  await answer(ide, "notes.md");
  await expect(page.getByRole("heading", { name: "notes.md" })).toBeVisible();
  await expect(ide.editor).toBeFocused();
  await page.keyboard.insertText("Ask about milk");
  await fileAction(ide, "notes.md", "Rename…");
  await answer(ide, "brief/notes.txt");
  await fileAction(ide, "sheets/chains.csv", "Delete…");
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await ide.saved();

  await page.reload();
  await expect(ide.files.getByRole("button", { name: /^\w+\.\w+$/ })).toHaveText(["survey.spl", "notes.txt"]);
  await expect(ide.editor).toHaveText("Ask about milk");
});

test("a zip opens as a project, and downloads as the same files", async ({ ide, page }) => {
  const files = { "survey.spl": "1. Café?\ntype: text\n", "sheets/a.csv": "id,text\n1,x\n", "images/a.svg": PICTURE };
  const wrapped = Object.entries(files).map(([path, text]) => [`Wave 2/${path}`, strToU8(text)]);
  await ide.open();
  await open(ide, { "Tracker.zip": zipSync({ ...Object.fromEntries(wrapped), "__MACOSX/._x": strToU8("x") }) });
  await expectProject(ide, "Tracker");
  await expect(ide.preview).toContainText("Café?");
  await ide.files.getByRole("button", { name: "a.svg", exact: true }).click();
  await expect(page.getByRole("figure")).toContainText("40 × 30");

  const { name, bytes } = await download(ide, "Download as zip");
  expect(name).toBe("Tracker.zip");
  expect(Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, data]) => [path, strFromU8(data)]))).toEqual(
    files,
  );
});

test("a questionnaire from Windows opens as a project of its own", async ({ ide }) => {
  await ide.open();
  await open(ide, { "Wave 3.txt": Buffer.from("\uFEFF1. Café?\r\ntype: text", "utf16le"), "brands.csv": "id,text" });
  await expectProject(ide, "Wave 3");
  await expect(ide.files).toContainText("brands.csv");
  expect((await download(ide, "Download survey.spl")).bytes.toString()).toBe("1. Café?\ntype: text");
});

test("what cannot be opened is refused by name, and the project stays", async ({ ide, page }) => {
  await ide.open();
  await open(ide, { "a.zip": "no zip", "b.zip": zipSync({ "../x.spl": strToU8("") }), "c.spl": "%PDF-1.7\n\0\0" });
  await expect(page.getByRole("alert")).toContainText([
    /a\.zip is damaged/,
    /b\.zip holds .*inside/,
    /c\.spl is a PDF/,
  ]);
  await expectProject(ide, "Coffee study");
});

test("a dropped sheet joins the project, and replaces one only when asked", async ({ ide, page }) => {
  await ide.open();
  await drop(ide, "chains.csv", "id,text");
  await page.getByRole("dialog").getByRole("button", { name: "Keep both" }).click();
  await expect(page.getByRole("heading", { name: "sheets/chains (new).csv" })).toBeVisible();
  await drop(ide, "chains.csv", "id,text,size");
  await page.getByRole("dialog").getByRole("button", { name: "Replace" }).click();
  await expect(page.getByRole("heading", { name: "sheets/chains.csv" })).toBeVisible();
  await expect(ide.editor).toHaveText("id,text,size");
});

test("a workbook is shown as the script reads it", async ({ ide, page }) => {
  const row = (cells: string[], line: number) =>
    `<row r="${line}">${cells.map((text, index) => `<c r="${"AB"[index]}${line}" t="inlineStr"><is><t>${text}</t></is></c>`).join("")}</row>`;
  const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${relations}"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="${relations}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${row(["id", "text"], 1)}${row(["1", "Oat"], 2)}</sheetData></worksheet>`,
  };
  await ide.open();
  await open(ide, {
    "milks.xlsx": zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))),
  });
  await expect(page.getByRole("group", { name: "milks.xlsx" }).getByRole("cell")).toHaveText(["1", "Oat"]);
});
