import { PNG } from "pngjs";
import { blue, differing, expect, Meander, SQUARE_LINK, test } from "./fixtures.js";

// Opens the page with its program held back, and returns how to let it through.
async function hold(page, url) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/meander.wasm.gz*", (route) => released.then(() => route.continue()));
  await page.goto(url);
  await expect(page.locator("#progress")).toBeVisible();
  return release;
}

const sent = (page) =>
  page.evaluate(() =>
    performance
      .getEntries()
      .filter((e) => "encodedBodySize" in e)
      .map((e) => [e.name, e.encodedBodySize]),
  );
const total = (entries) => entries.reduce((sum, [, bytes]) => sum + bytes, 0);
const shot = async (page, id) => PNG.sync.read(await page.screenshot({ clip: await page.locator(id).boundingBox() }));

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
  [390, 844],
  [1920, 1080],
]) {
  test(`the opening picture comes first, and does not jump, at ${width}×${height}`, async ({ page, site }) => {
    await page.setViewportSize({ width, height });
    const release = await hold(page, `${site.url}index.html`);
    const [stage, board] = [await shot(page, "#stage"), await shot(page, "#board")];
    expect(blue(stage)).toBeGreaterThan(1000);
    expect(total((await sent(page)).filter(([name]) => !name.includes("wasm_exec")))).toBeLessThanOrEqual(70_000);
    release();
    await (await new Meander(page).ready()).settle();
    expect(differing(stage, await shot(page, "#stage"))).toBeLessThan(blue(stage) / 4);
    expect(differing(board, await shot(page, "#board"))).toBeLessThan((board.width * board.height) / 60);
    const bytes = total(await sent(page));
    expect(bytes).toBeGreaterThan(1_000_000);
    expect(bytes).toBeLessThanOrEqual(3_500_000);
  });
}

test("another problem's link never shows the opening picture", async ({ page, site }) => {
  await hold(page, `${site.url}index.html${SQUARE_LINK}`);
  expect(blue(await shot(page, "#stage"))).toBe(0);
});
