import { blue, expect, SQUARE_LINK, test } from "./fixtures.js";

test("the shortest answer is offered after a rest, and has its own picture and link", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await page.keyboard.press("End");
  await m.button("Shortest found: 1 square").click();
  await expect(m.$("[data-letter]")).toHaveCount(1);
  await expect(m.$("#caption")).toContainText("No fewer will do");
  expect(blue(await m.pixels("#board"))).toBeGreaterThan(300);
  await expect(page).toHaveURL(/step=shortest$/);
  expect(await m.call("decision")).toMatchObject({ holes: [], fewest: true, squares: [{ a: "a", b: "b", c: "c", d: "d", sign: 1 }] });
  expect((await m.call("result")).squares).toHaveLength(4);
  await m.button("The proof’s 4 squares").click();
  await expect(m.$("#caption")).toContainText("4 squares");
});

test("a hole is shown by its tour, which can be taken as the word and will not be pushed flat", async ({ open, page }) => {
  const m = await open("#example=one-level&step=result");
  await expect(m.$("#verdict")).toContainText("g is symmetric");
  await expect(m.$("#caption")).toContainText("found this table of 11 squares");
  expect(await m.verdict()).toBe("undecided");
  const text = await m.text();
  await m.$("#hypothesis button").click();
  await m.button("See a word that has no table").click();
  await expect(m.$("#caption")).toContainText("no squares fill it in");
  await expect(page).toHaveURL(/hole=1/);
  expect(blue(await m.pixels("#board"))).toBeGreaterThan(300);
  expect(await m.text()).toBe(text);
  await m.button("Make it my word, and push").click();
  await expect(m.button("Stop pushing")).toBeVisible();
  await expect(m.$("#verdict")).toContainText("g is not symmetric");
  expect((await m.call("decision")).word).toHaveLength(6);
  await m.$("#examples").selectOption("corner");
  await m.$("#hypothesis button").click();
  await expect(m.$("#aside button")).toHaveText(["Add 1 missing corner", "Close"]);
});

test("where the hypothesis fails and the word is symmetric, its table is one click away", async ({ open }) => {
  const m = await open("#example=one-level");
  await expect(m.$("#hypothesis")).toContainText("have no fourth corner");
  await expect(m.$("#verdict")).toContainText("symmetric all the same");
  await m.button("See its table").click();
  await expect(m.$("#spoken-table td").first()).toBeAttached();
  expect(await m.call("squares")).toEqual((await m.call("decision")).squares);
});
