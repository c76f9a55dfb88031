import { expect, SQUARE_LINK, test } from "./fixtures.js";

for (const [setting, width, height] of [
  ["present", 1024, 768],
  ["present", 390, 844],
  ["embed", 720, 560],
  ["embed", 358, 560],
]) {
  test(`the word can be edited under ${setting}=1 at ${width}×${height}`, async ({ open, page }) => {
    await page.setViewportSize({ width, height });
    const m = await open(`${SQUARE_LINK}&${setting}=1`);
    const board = await m.$("#board").boundingBox();
    await m.$("#word").click();
    await page.keyboard.press("Control+a");
    await page.keyboard.type("a nonsense");
    await expect(m.$("#word-mistake mark")).toHaveText("nonsense");
    await expect(m.$("#word-mistake")).toBeInViewport({ ratio: 1 });
    await page.keyboard.press("Control+a");
    await page.keyboard.type("b a^-1 d c^-1");
    expect(await m.text()).toContain("word: b a^-1 d c^-1");
    await m.settle();
    expect(await m.$("#board").boundingBox()).toEqual(board);
  });
}

test("a presenter's keys lead out of the word's field", async ({ open, page }) => {
  const m = await open(`${SQUARE_LINK}&present=1`);
  for (const key of ["Escape", "Enter", "PageDown"]) {
    await m.$("#word").click();
    await page.keyboard.press(key);
    await expect(m.$("#app")).toBeFocused();
  }
  await expect(page).toHaveURL(/step=theorem.*present=1/);
});

test("leaving full screen does not end Present, and the next Escape does", async ({ open, page }) => {
  const m = await open();
  await m.more("Present");
  for (const leave of [() => page.evaluate(() => document.exitFullscreen()), () => page.keyboard.press("Escape")]) {
    await m.until(() => document.fullscreenElement !== null);
    await leave();
    await m.until(() => document.fullscreenElement === null);
    await m.settle();
    await expect(m.$("html")).toHaveAttribute("data-presenting");
    await page.keyboard.press("F5");
  }
  await m.until(() => document.fullscreenElement !== null);
  await page.evaluate(() => document.exitFullscreen());
  await page.keyboard.press("Escape");
  await expect(m.$("html")).not.toHaveAttribute("data-presenting");
});
