import { differing, expect, test, violations } from "./fixtures.js";
import { longProblem } from "./problems.js";

const line = (m, where, n) => m.$(`${where} tr`).nth(n);

test("one control folds the result into a real table and back, and the link and the figure follow", async ({ open, page }) => {
  const m = await open("#example=paper&step=result");
  await expect(m.$("#spoken-table")).toBeEmpty();
  const arcs = await m.pixels();
  await m.button("Fold").click();
  await expect(page).toHaveURL(/table=1/);
  await expect(line(m, "#spoken-table", 3)).toHaveText("gca7b2w−1wb2−1b7−1b7");
  expect(await m.call("squares")).toEqual((await m.call("result")).squares);
  expect(await m.call("svg")).toContain("table=1");
  expect(differing(arcs, await m.pixels())).toBeGreaterThan(3000);
  expect(await violations(page)).toEqual([]);
  await m.button("Unfold").click();
  await expect(page).toHaveURL(/table=0/);
  await m.call("goTo", "word");
  expect(await m.call("squares")).toEqual([]);
  await expect(m.$("#fold")).toBeHidden();
});

test("pointing at a square lights it alone, by pointer and by keys", async ({ open, page }) => {
  const m = await open("#example=paper&step=result&table=1");
  const all = await m.pixels("#board");
  await m.$('[data-point="square 5"]').hover();
  const sixth = await m.pixels("#board");
  expect(differing(all, sixth)).toBeGreaterThan(100);
  await page.mouse.move(5, 5);
  await m.$('[data-point="square 4"]').focus();
  await page.keyboard.press("ArrowRight");
  await expect(m.$(":focus")).toHaveAccessibleName("Square 6: a 6 inverse b 6 inverse b 7 inverse z inverse");
  expect(differing(sixth, await m.pixels("#board"))).toBe(0);
});

test("a push opens its square in the table", async ({ open }) => {
  const m = await open("#example=tour&push=1");
  expect((await m.call("squares"))[3]).toEqual({ a: "r", b: "q", c: "q", d: "r", sign: -1 });
  await m.slide(m.leg("f:3-4"), m.chip("b"));
  expect((await m.call("squares"))[3]).toEqual({ a: "r", b: "q", c: "b", d: "c", sign: -1 });
  await expect(line(m, "#spoken-table", 3)).toContainText("cancels");
});

test("a phone starts folded, and a long table zooms and pans", async ({ open, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const m = await open();
  await m.call("load", longProblem(60));
  await m.call("goTo", "result");
  await expect(m.button("Unfold")).toBeVisible();
  for (let i = 0; i < 3; i++) await m.button("Zoom in").click();
  await m.settle();
  const first = () => m.$("#letters > button").first().getAttribute("data-point");
  const before = await first();
  await page.keyboard.press("Shift+ArrowRight");
  await expect.poll(first).not.toBe(before);
  await expect(m.button("Unfold")).toBeVisible();
});
