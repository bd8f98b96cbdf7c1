import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test as base } from "./fixtures.ts";

const PROGRAM = process.env["CANVASS"] ?? fileURLToPath(new URL("../dist/cli/canvass.js", import.meta.url));

/** A folder, and `canvass` serving it. */
class Disk {
  readonly folder = fs.mkdtempSync(join(tmpdir(), "canvass-folder-"));
  url = "http://127.0.0.1:0/";
  #server;

  /** After a stop, it comes back on the same port. */
  async serve(): Promise<string> {
    this.#server = spawn(process.execPath, [PROGRAM, this.folder, "--port", new URL(this.url).port]);
    this.url = /http:\S+/.exec(String(await once(this.#server.stdout, "data")))[0];
    return this.url;
  }

  async stop(): Promise<void> {
    if (this.#server?.kill()) await once(this.#server, "exit");
  }

  write(path: string, content: string | Uint8Array): void {
    fs.writeFileSync(join(this.folder, path), content);
  }

  async expectFile(path: string, content: string | Uint8Array): Promise<void> {
    const location = join(this.folder, path);
    const read = () => fs.existsSync(location) && fs.readFileSync(location, "latin1");
    await expect.poll(read).toBe(Buffer.from(content).toString("latin1"));
  }
}

const test = base.extend<{ disk: Disk }>({
  disk: async ({ page }, provide) => {
    const blocked: string[] = [];
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && blocked.push(message.text()));
    const disk = new Disk();
    await provide(disk);
    await disk.stop();
    fs.rmSync(disk.folder, { recursive: true });
    expect(blocked).toEqual([]);
  },
});

test("edits go to disk, and outside changes come in", async ({ ide, disk }) => {
  disk.write("survey.spl", "# one");
  await ide.open(await disk.serve());
  await ide.append(" two");
  await disk.expectFile("survey.spl", "# one two");
  await expect(ide.saveState).toHaveText("Saved to disk");

  disk.write("survey.spl", "1. From outside?\ntype: text");
  disk.write("notes.md", "");
  await expect(ide.preview).toContainText("From outside?");
  await expect(ide.files).toContainText("notes.md");
  fs.rmSync(join(disk.folder, "notes.md"));
  await expect(ide.files).not.toContainText("notes.md");
});

test("an empty folder gets a questionnaire when it is first edited", async ({ ide, disk }) => {
  await ide.open(await disk.serve());
  await expect(ide.preview).toContainText("Have you heard of us");
  await ide.saved();
  expect(fs.readdirSync(disk.folder)).toEqual([]);
  await ide.setScript("# mine");
  await disk.expectFile("survey.spl", "# mine");
});

test("a file keeps its encoding and line ends, through a rename too", async ({ ide, page, disk }) => {
  disk.write("survey.spl", Buffer.from("\uFEFF# café\r\n", "utf16le"));
  await ide.open(await disk.serve());
  await ide.append("# 茶\n");
  const edited = Buffer.from("\uFEFF# café\r\n# 茶\r\n", "utf16le");
  await disk.expectFile("survey.spl", edited);

  await ide.files.getByRole("button", { name: "Actions for survey.spl" }).click();
  await page.getByRole("menuitem", { name: "Rename…" }).click();
  await page.getByRole("textbox", { name: "Name" }).fill("wave2.spl");
  await page.keyboard.press("Enter");
  await disk.expectFile("wave2.spl", edited);
  await expect.poll(() => fs.readdirSync(disk.folder)).toEqual(["wave2.spl"]);
});

test("a Windows-1252 file becomes UTF-8 only when it must, and its old bytes are kept", async ({ ide, page, disk }) => {
  disk.write("survey.spl", Buffer.from("# café", "latin1"));
  await ide.open(await disk.serve());
  await ide.append(" 3 €");
  const old = Buffer.from("# café 3 \x80", "latin1");
  await disk.expectFile("survey.spl", old);
  await ide.append(" 茶");
  await disk.expectFile("survey.spl", "\uFEFF# café 3 € 茶");
  await disk.expectFile("survey (original).spl", old);
  await expect(page.getByText("survey.spl is now UTF-8")).toBeVisible();
});

test("a lost server is said plainly, and saving resumes when it is back", async ({ ide, page, disk }) => {
  disk.write("survey.spl", "# one");
  await ide.open(await disk.serve());
  await disk.stop();
  await ide.append(" two");
  await expect(page.getByRole("alert")).toContainText("server is not answering");
  await disk.serve();
  await disk.expectFile("survey.spl", "# one two");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("an outside change is not overwritten by one made here", async ({ ide, page, disk }) => {
  disk.write("survey.spl", "# base");
  await ide.open(await disk.serve());
  await disk.stop();
  await ide.append(" mine");
  disk.write("survey.spl", "# base theirs");
  await disk.serve();
  await expect(page.getByText("survey.spl was changed on disk")).toBeVisible();
  await disk.expectFile("survey.spl", "# base theirs");
  await page.getByRole("button", { name: "Keep both" }).click();
  await disk.expectFile("survey (mine).spl", "# base mine");
  await disk.expectFile("survey.spl", "# base theirs");
});
