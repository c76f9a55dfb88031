import { blue, expect, SQUARE_LINK, test } from "./fixtures.js";

test("the shortest answer is offered after a rest, and has its own picture and link", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await page.keyboard.press("End");
  await m.button("Shortest found: 1 square").click();
  await expect(m.$("[data-letter]")).toHaveCount(4);
  await expect(m.$("#caption")).toContainText("No fewer will do");
  expect(blue(await m.pixels("#board"))).toBeGreaterThan(300);
  await expect(page).toHaveURL(/step=shortest$/);
  expect(await m.call("decision")).toMatchObject({ holes: [], fewest: true, squares: [{ a: "a", b: "b", c: "c", d: "d", sign: 1 }] });
  expect((await m.call("result")).squares).toHaveLength(4);
  await m.button("The proof’s 4 squares").click();
  await expect(m.$("[data-letter]")).toHaveCount(16);
});

test("a hole is shown by its tour, which can be taken as the word and will not be pushed flat", async ({ open, page }) => {
  const m = await open("#example=one-level&step=result");
  await expect(m.$("#verdict")).toHaveText("Symmetric");
  await expect(m.$("#caption")).toContainText("squares whose corners spell");
  expect(await m.verdict()).toBe("undecided");
  await expect(m.$("#hypothesis")).toContainText("1 hole");
  const text = await m.text();
  await m.button("1 hole").click();
  await expect(m.$("#caption")).toContainText("no squares fill it in");
  await expect(page).toHaveURL(/hole=1/);
  expect(blue(await m.pixels("#board"))).toBeGreaterThan(300);
  expect(await m.text()).toBe(text);
  await m.button("Make it my word, and push").click();
  await expect(m.button("Stop pushing")).toBeVisible();
  await expect(m.$("#verdict")).toHaveText("Not symmetric");
  expect((await m.call("decision")).word).toHaveLength(6);
  await m.$("#examples").selectOption("corner");
  await expect(m.$("#hypothesis")).toContainText("no hole");
  await expect(m.$("#hypothesis button")).toBeHidden();
});
