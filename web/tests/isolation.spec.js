// Tests share a browser context and a compiled program. Nothing else may pass from one to the next.
import { expect, SQUARE, SQUARE_LINK, test } from "./fixtures.js";

test.describe.configure({ mode: "serial" });

for (const turn of ["first", "second"]) {
  test(`the ${turn} of two tests finds no trace of another`, async ({ open, page, context }) => {
    const m = await open(SQUARE_LINK);
    const clipboard = () => page.evaluate(async () => (await navigator.permissions.query({ name: "clipboard-read" })).state);
    expect(await page.evaluate(() => localStorage.length)).toBe(0);
    await expect(m.$("#undo")).toBeDisabled();
    expect(await m.text()).toBe(SQUARE);
    expect(await page.evaluate(() => history.length)).toBe(2); // the blank tab, and the page
    expect(await clipboard()).not.toBe("granted");
    expect(context.pages()).toHaveLength(2); // the tab that holds the program, and this one

    await m.drag("a", "c");
    await page.evaluate(() => location.assign("#example=tour"));
    await page.evaluate(() => localStorage.setItem("trace", "1"));
    await context.grantPermissions(["clipboard-read"]);
    await context.newPage();
    await context.setOffline(true);
  });
}
