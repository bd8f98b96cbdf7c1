import AxeBuilder from "@axe-core/playwright";
import { expect } from "./fixtures.ts";

export const control = (ide, role, name) => ide.preview.getByRole(role, { name, exact: true });
export const next = (ide) => control(ide, "button", "Next").click();
export const back = (ide) => control(ide, "button", "Back").click();

/** Opens a script, followed by a page that reads `Got` and then `pipes`, to show what was stored. */
export async function start(ide, script, pipes = "$Q1") {
  await ide.open();
  await ide.setScript(`${script}\n\nnew page\n\nLAST. Got ${pipes}\ntype: text\n`);
  await expect(ide.problems).toContainText("No problems");
}

export async function expectStored(ide, text) {
  await expect(ide.preview.getByRole("heading", { name: /^Got/ })).toHaveText(`Got ${text}`);
}

const KEY = /^(Enter|Escape|Space|(Shift\+)?Tab|Arrow\w+)$/;

/** Presses the named keys, and types anything else. */
export async function press(ide, ...keys) {
  for (const key of keys) await (KEY.test(key) ? ide.page.keyboard.press(key) : ide.page.keyboard.type(key));
}

/** Puts the focus where a new page puts it, and tabs to the first control. */
export async function tabIn(ide) {
  await ide.preview.getByRole("heading").first().focus();
  await press(ide, "Tab");
}

export async function narrowTo(ide, width) {
  await ide.preview.locator("form").evaluate((form, pixels) => (form.style.width = `${pixels}px`), width);
}

export async function expectSound(ide) {
  const form = ide.preview.locator("form");
  expect(await form.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  const { violations } = await new AxeBuilder({ page: ide.page }).include("form.cf").analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}
