import { expect, SQUARE, SQUARE_LINK, test } from "./fixtures.js";

// Presses a key as the system would report it, on a layout that Playwright does not have.
async function press(page, event) {
  const cdp = await page.context().newCDPSession(page);
  for (const type of ["rawKeyDown", "keyUp"]) await cdp.send("Input.dispatchKeyEvent", { type, ...event });
}

const CTRL = 2;
const SHIFT = 8;

test("shortcuts work on Cyrillic, German and Arabic layouts", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await m.drag("a", "c");
  const edited = await m.text();
  for (const [event, want] of [
    [{ key: "я", code: "KeyZ", modifiers: CTRL }, SQUARE],
    [{ key: "Я", code: "KeyZ", modifiers: CTRL | SHIFT }, edited],
    [{ key: "z", code: "KeyY", modifiers: CTRL }, SQUARE],
  ]) {
    await press(page, event);
    expect(await m.text()).toBe(want);
  }
  await press(page, { key: "؟", code: "Slash", modifiers: SHIFT });
  await expect(m.$("#help")).toBeVisible();
});

test("a clicker blanks the screen on a Cyrillic layout", async ({ open, page }) => {
  const m = await open("#example=square&present=1");
  for (const event of [
    { key: "ю", code: "Period" },
    { key: "и", code: "KeyB" },
  ]) {
    await press(page, event);
    await expect(m.$("html")).toHaveAttribute("data-blank");
    await press(page, event);
    await expect(m.$("html")).not.toHaveAttribute("data-blank");
  }
});

test("a dialog outlives an input method's Enter and a selection dragged out of it", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await m.more("Add an element");
  await page.keyboard.type("kept");
  await press(page, { key: "Enter", code: "Enter", windowsVirtualKeyCode: 229 });
  await m.carry(m.$("#name"), { x: 30, y: 600 });
  await page.mouse.up();
  await expect(m.$("#name")).toBeVisible();
  await expect(m.$("#name")).toHaveValue("kept");
  await page.mouse.click(30, 600);
  await expect(m.$("#name")).toBeHidden();
  expect(await m.text()).toBe(SQUARE);
});

test("a refused write of the address is tried again", async ({ open, page }) => {
  await open(SQUARE_LINK);
  await page.evaluate(() => {
    let refusals = 2;
    history.replaceState = (...args) => {
      if (refusals-- > 0) throw new DOMException("Too many", "SecurityError");
      History.prototype.replaceState.apply(history, args);
    };
  });
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/step=theorem/);
});

test("a word in a right-to-left script reads from the left", async ({ open }) => {
  const m = await open("#f=ℵ,ℶ;ℷ,ℸ&h=ℵ,ℸ;ℶ,ℷ&w=ℵ/ℶ.ℷ/ℸ&step=result");
  await expect(m.$("#word-set")).toContainText("א");
  const lefts = await m
    .$("#word-set")
    .first()
    .locator("i")
    .evaluateAll((all) => all.map((i) => i.getBoundingClientRect().left));
  expect(lefts).toHaveLength(4);
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
});

test("keys that type a character act only while the proof has the focus", async ({ open, page }) => {
  const m = await open("#example=square&present=1");
  await m.button("Share").focus();
  for (const key of ["b", ".", "?"]) {
    await page.keyboard.press(key);
    await m.settle();
    expect(await m.$("html[data-blank], dialog[open]").count(), key).toBe(0);
  }
  await m.chip("a").press("?");
  await expect(m.$("#help")).toBeVisible();
});

test("Back closes a dialog", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await m.$("#examples").selectOption("paper");
  await m.chip("a1").press("F2");
  await expect(m.$("#naming")).toBeVisible();
  await page.goBack();
  await expect(m.$("#naming")).toBeHidden();
});

for (const [width, height] of [
  [1280, 720],
  [390, 844],
]) {
  test(`pushing starts and stops while a pane is open, at ${width}×${height}`, async ({ open, page }) => {
    await page.setViewportSize({ width, height });
    const m = await open("#example=paper&step=loops.4&pane=algorithm");
    for (const name of ["Prove it by hand", "Stop pushing"]) {
      await expect(m.button(name)).toBeInViewport({ ratio: 1 });
      await m.button(name).click();
    }
  });
}
