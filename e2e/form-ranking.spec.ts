import { expect, test } from "./fixtures.ts";
import { back, control, expectStored, next, press, start, tabIn } from "./form.ts";

const FRUIT = "1. Apple\n2. Pear\n3. Plum\n4. Fig";
const RANK = `1. Rank these.\ntype: rank\n${FRUIT}`;

const items = (ide) => ide.preview.getByRole("listitem");

async function gripOf(ide, fruit) {
  const { x, y, width, height } = await items(ide).filter({ hasText: fruit }).locator("[data-grip]").boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function hold(ide, fruit, over) {
  const [from, to] = [await gripOf(ide, fruit), await gripOf(ide, over)];
  await ide.page.mouse.move(from.x - 100, from.y);
  await ide.page.mouse.down();
  await ide.page.mouse.move(to.x - 100, to.y, { steps: 4 });
}

test("a rank starts unanswered, and is ranked and reordered by keyboard", async ({ ide }) => {
  await start(ide, RANK);
  await next(ide);
  await expect(control(ide, "button", "Apple")).toBeFocused();
  await press(ide, "ArrowDown", "Space", "Tab", "Space", "Tab", "Space", "Tab", "Space", "ArrowUp", "ArrowUp");
  await expect(items(ide)).toHaveText(["1Pear", "2Fig", "3Apple", "4Plum"]);
  await press(ide, "ArrowDown");
  await expect(control(ide, "button", "Fig, ranked 3")).toBeFocused();
  await expect(ide.preview.getByRole("status")).toHaveText("Fig: ranked 3 of 4");
  await next(ide);
  await expectStored(ide, "2, 1, 4, 3");
});

test("a rank is dragged with the mouse, and Escape puts an item back", async ({ ide, page }) => {
  await start(ide, RANK);
  await hold(ide, "Plum", "Apple");
  await page.mouse.up();
  await expect(items(ide)).toHaveText(["1Plum", "Apple", "Pear", "Fig"]);
  await hold(ide, "Fig", "Plum");
  await press(ide, "Escape");
  await page.mouse.up();
  await expect(items(ide)).toHaveText(["1Plum", "Apple", "Pear", "Fig"]);
  await hold(ide, "Apple", "Fig");
  await page.mouse.up();
  await next(ide);
  await expectStored(ide, "3, 2, 4, 1");
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("a rank takes taps up to its limit, and a drag by the grip", async ({ ide, page, context }) => {
    await start(ide, `${RANK}\nmaxchecked: 2`);
    for (const fruit of ["Fig", "Pear", "Plum"]) await control(ide, "button", fruit).tap();
    await expect(ide.preview.getByRole("status")).toContainText("only 2");
    const [from, to] = [await gripOf(ide, "Plum"), await gripOf(ide, "Fig")];
    const device = await context.newCDPSession(page);
    await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
    for (const y of [(from.y + to.y) / 2, to.y]) {
      await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: to.x, y }] });
    }
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(items(ide)).toHaveText(["1Plum", "2Fig", "Apple", "Pear"]);
    await next(ide);
    await expectStored(ide, "3, 4");
  });
});

test("side by side asks pairs until the whole ranking is known", async ({ ide }) => {
  await start(ide, "1. Which is better?\ntype: side by side\n1. Apple\n2. Pear\n3. Plum");
  await tabIn(ide);
  await press(ide, "Space");
  await control(ide, "button", "Undo").click();
  await expect(ide.preview.getByRole("status")).toContainText("Pair 1 of up to 3: Apple or Pear");
  await press(ide, "Tab", "Space");
  await control(ide, "button", "Plum").click();
  await control(ide, "button", "Pear").click();
  await expect(control(ide, "list", "Your ranking")).toBeFocused();
  await press(ide, "Enter");
  await expectStored(ide, "2, 3, 1");
  await back(ide);
  await expect(items(ide)).toHaveText(["1Pear", "2Plum", "3Apple"]);
  await control(ide, "button", "Start again").click();
  await expect(control(ide, "button", "Apple")).toBeFocused();
});

test("a ranking series finds the favourites, and shows a tester its scores", async ({ ide }) => {
  const preference = ["Lime", "Pear", "Fig", "Apple", "Date", "Plum"];
  const series =
    "create ranking series: R\nintro: Your top two?\nitems from: FRUIT\ngroup size: 3\nshow each: 2\nrank: 2";
  await start(ide, `set list: FRUIT\n${FRUIT}\n5. Lime\n6. Date\n\n${series}\naudit: y`, "$QRR5 $QRR2");
  const heading = ide.preview.getByRole("heading");
  while ((await heading.textContent()) === "Your top two?") {
    await expect(ide.preview.getByRole("table", { name: "Running scores" }).getByRole("rowheader")).toHaveCount(6);
    const shown = await items(ide).allTextContents();
    expect(shown).toHaveLength(3);
    for (const fruit of preference.filter((name) => shown.includes(name)).slice(0, 2)) {
      await control(ide, "button", fruit).click();
    }
    await next(ide);
    await expect(heading).toBeFocused();
  }
  await expectStored(ide, "1 2");
});
