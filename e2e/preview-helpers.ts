import { expect } from "./fixtures.ts";

export const next = (ide) => ide.preview.getByRole("button", { name: "Next" }).click();
export const back = (ide) => ide.preview.getByRole("button", { name: "Back" }).click();
export const rows = (ide, list) => ide.page.getByRole("list", { name: list, exact: true }).getByRole("listitem");

/** The text of the editor's line that has the selection. */
export const selection = (page) =>
  page.evaluate(() => getSelection()?.anchorNode?.parentElement?.closest(".cm-line")?.textContent);

export async function choose(ide, option) {
  await ide.preview.getByRole("radio", { name: option, exact: true }).check();
  await next(ide);
}

export async function expectProofs(ide, status) {
  await ide.analysed();
  await expect(ide.page.locator("[data-proofs]")).toHaveAttribute("data-proofs", status);
}

export async function setCount(ide, name, count) {
  const box = ide.page.getByRole("tabpanel", { name: "Counts" }).getByRole("textbox", { name });
  await box.fill(String(count));
  await box.press("Enter");
}
