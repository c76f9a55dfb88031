// The reader's work can always be reached again.
import { expect, Meander, SQUARE, SQUARE_LINK, test, visit } from "./fixtures.js";

test("Back returns to a problem that an example replaced, even after a reload", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await m.drag("a", "c");
  const own = await m.text();
  await m.$("#examples").selectOption("z6");
  await expect(page).toHaveURL(/example=z6/);
  await page.reload();
  await m.ready();
  await page.goBack();
  await expect.poll(m.text).toBe(own);
  await page.goForward();
  await expect(m.$("#examples")).toHaveValue("z6");
});

test("a lesson makes one entry, however many stops are taken", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await m.button("Lesson").click();
  for (let i = 0; i < 2; i++) await m.$("#onward").click();
  await page.goBack();
  await expect(m.$("#word")).toBeVisible();
  expect(await m.text()).toBe(SQUARE);
});

test("an embed adds no entry", async ({ page, site, host }) => {
  await visit({ page, site, host }, `<iframe src="${site.url}index.html${SQUARE_LINK}&embed=1" width="800" height="560"></iframe>`);
  const m = await new Meander(page, page.frames()[1]).ready();
  const entries = await page.evaluate(() => history.length);
  await m.call("load", "f: x y\nh: x y\nword: x y^-1");
  await expect.poll(() => m.frame.url()).toContain("f=x,y");
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("arrowing through the examples makes one entry", async ({ open, page }) => {
  const m = await open("#example=paper");
  const entries = await page.evaluate(() => history.length);
  await m.$("#examples").focus();
  for (let i = 0; i < 3; i++) await page.keyboard.press("ArrowDown");
  await expect(page).toHaveURL(new RegExp(`example=${await m.$("#examples").inputValue()}`));
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);
  await page.goBack();
  await expect(m.$("#examples")).toHaveValue("paper");
});

for (const manner of ["with an exception", "in silence"]) {
  test(`an entry that the browser refuses ${manner} is made later`, async ({ open, page }) => {
    const m = await open(SQUARE_LINK);
    await page.evaluate((manner) => {
      history.pushState = () => {
        Reflect.deleteProperty(history, "pushState");
        if (manner !== "in silence") throw new DOMException("Too many writes", "SecurityError");
      };
    }, manner);
    await m.button("Lesson").click();
    await expect(page).toHaveURL(/lesson=/);
    await page.goBack();
    await expect(m.$("#word")).toBeVisible();
    expect(await m.text()).toBe(SQUARE);
  });
}
