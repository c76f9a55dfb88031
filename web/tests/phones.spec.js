import { Finger } from "./finger.js";
import { expect, Meander, SQUARE, SQUARE_LINK, test, visit } from "./fixtures.js";

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

async function embed({ page, site, host }) {
  const frame = `<iframe src="${site.url}index.html${SQUARE_LINK}&embed=1" width="358" height="560"></iframe>`;
  await visit({ page, site, host }, `${frame}<div style="height: 3000px"></div>`);
  return new Meander(page, page.frames()[1]).ready();
}

test("the picture follows a board that moves without changing its size", async ({ open, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const m = await open("#example=tour");
  const gapAtFoot = async () => {
    const [board, picture] = await Promise.all([m.$("#board").boundingBox(), m.$("#drawing").boundingBox()]);
    return Math.abs(board.y + board.height - picture.y - picture.height);
  };
  for (const width of [390, 768]) {
    await page.setViewportSize({ width, height: 1024 });
    for (const name of ["Prove it by hand", "Stop pushing"]) {
      await m.button(name).focus();
      await m.settle();
      await page.keyboard.press("Enter");
      await m.settle();
      expect(await gapAtFoot(), `${name} at ${width} px`).toBeLessThan(1);
    }
  }
});

test("the status is on the first screen after a drag", async ({ open }) => {
  const m = await open("#example=paper&step=loops.4");
  await m.touch([await m.centre(m.chip("a1"))], [await m.centre(m.chip("a5"))]);
  await expect.poll(m.verdict).toBe("not-in-kernels");
  for (const id of ["#hypothesis", "#verdict"]) await expect(m.$(id)).toBeInViewport({ ratio: 1 });
});

test("the stage's buttons cover neither picture", async ({ open }) => {
  const m = await open("#example=paper&step=result.1");
  const [letters, tools, board] = await Promise.all(["#letters", "#stage-tools", "#board"].map((id) => m.$(id).boundingBox()));
  expect(tools.y).toBeGreaterThanOrEqual(letters.y + letters.height);
  expect(tools.y + tools.height).toBeLessThanOrEqual(board.y);
});

test("a tap that slips 8 px is a tap", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  const finger = await Finger.on(page);
  const at = await m.centre(m.chip("a"));
  await finger.press(at);
  await finger.move({ x: at.x + 8, y: at.y });
  await finger.lift();
  await expect(m.button("Rename")).toBeVisible();
});

test("nothing covers Mend in an embed", async ({ page, site, host }) => {
  const m = await embed({ page, site, host });
  await m.drag("a", "c");
  await expect(m.$("#aside > .lead")).toBeInViewport({ ratio: 1 });
});

test("a swipe from an embed's element scrolls the host, and edits nothing", async ({ page, site, host }) => {
  const m = await embed({ page, site, host });
  const finger = await Finger.on(page);
  await finger.press(await m.centre(m.chip("d")));
  await finger.move(await m.centre(m.chip("a")));
  await finger.lift();
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(10);
  expect(await m.text()).toBe(SQUARE);
});
