import { blue, differing, expect, SQUARE, test } from "./fixtures.js";

test("the example plays to its end, and steps all the way back @webgl @sweep", async ({ open, page }) => {
  const m = await open("#example=paper&speed=8");
  await expect(m.$("html")).toHaveAttribute("data-renderer", "canvas");
  const opening = await m.pixels();
  expect(blue(opening)).toBeGreaterThan(3000);
  const entries = await page.evaluate(() => history.length);
  await m.button("Play").click();
  await expect(m.$("#caption")).toContainText("g is symmetric", { timeout: 150_000 });
  await expect(m.button("Play")).toBeVisible();
  await expect(page).toHaveURL(/step=result/);
  expect(differing(opening, await m.pixels())).toBeGreaterThan(3000);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  for (let i = 0; i < 61; i++) await page.keyboard.press("ArrowLeft");
  await expect(m.$("#chapter-overview")).toHaveAttribute("aria-current");
  expect(differing(opening, await m.pixels())).toBe(0);
});

test("chapters, the scrubber and Pause", async ({ open, page }) => {
  const m = await open();
  await m.button("Loops").click({ position: { x: 20, y: 28 } });
  for (let i = 0; i < 3; i++) await m.button("Step forward").click();
  await expect(m.$("#speech")).toContainText("The fourth corner of a 6, b 6 and b 7 is z");

  const bar = await m.$("#scrub").boundingBox();
  await page.mouse.move(bar.x + bar.width * 0.9, bar.y + 10);
  await page.mouse.down();
  await page.mouse.move(bar.x + bar.width * 0.35, bar.y + 10, { steps: 3 });
  await page.mouse.up();
  await expect(m.$("#chapter-kernel-f")).toHaveAttribute("aria-current");
  await m.button("Play").click();
  await m.button("Pause").click();
  await expect(page).not.toHaveURL(/play=1/);
});

test("window.meander", async ({ page, site }) => {
  await page.goto(`${site.url}index.html`, { waitUntil: "domcontentloaded" });
  const seen = await page.evaluate(async (square) => {
    const failure = (f) => {
      try {
        f();
      } catch (error) {
        return error instanceof Error && error.message;
      }
    };
    await meander.ready;
    meander.load("F = {a,b}, {c,d}\nH = {a,d}, {b,c}\ng = aBcD");
    const messages = [failure(() => meander.load(`${square} x`)), failure(() => meander.goTo("end"))];
    meander.goTo("loops.3");
    return { messages, text: meander.text(), result: meander.result(), svg: meander.svg() };
  }, SQUARE);
  expect(seen.text).toBe(SQUARE);
  expect(seen.messages).toEqual([expect.stringContaining("4:2: x is not an element"), expect.stringContaining("no such step")]);
  expect(seen.result).toMatchObject({ version: 1, verdict: "symmetric", commute: true });
  expect(seen.result.squares).toHaveLength(4);
  expect(seen.svg).toMatch(/^<svg.*step=loops\.3/s);
});

test("presenting fills the screen, and follows a clicker", async ({ open, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const m = await open();
  await m.more("Present");
  await page.waitForFunction(() => document.fullscreenElement);
  await m.more("Projector");
  await page.mouse.click(20, 400);
  for (const key of ["PageDown", "Space", "ArrowRight", "ArrowDown", "PageUp"]) await page.keyboard.press(key);
  await expect(page).toHaveURL(/step=theorem&theme=projector/);
  await m.button("Stop presenting").click();
  await expect(m.$("#leave")).toBeHidden();
});

test("a clicker's other buttons blank the screen, and stop and start presenting", async ({ open, page }) => {
  const m = await open("#example=paper&present=1");
  const brightest = async () => (await m.pixels("#app")).data.reduce((most, v, i) => (i % 4 === 3 ? most : Math.max(most, v)), 0);
  for (const key of ["b", "."]) {
    await page.keyboard.press(key);
    expect(await brightest()).toBe(0);
    await page.keyboard.press("PageDown");
    expect(await brightest()).toBe(255);
  }
  await expect(m.$("#back")).toBeDisabled();
  await page.keyboard.press("Escape");
  await expect(m.$("#leave")).toBeHidden();
  await page.keyboard.press("F5");
  await m.button("Stop presenting").click();
  for (const key of ["F5", "b"]) await page.keyboard.press(key);
  expect(await brightest()).toBe(255);
  await expect(m.$("#leave")).toBeHidden();
});

test("the canvas stays sharp when the pixel ratio changes @webgl", async ({ open, page }) => {
  const m = await open();
  const cdp = await page.context().newCDPSession(page);
  await cdp.send("Emulation.setDeviceMetricsOverride", { width: 1000, height: 640, deviceScaleFactor: 2, mobile: false });
  await expect.poll(() => m.$("canvas").evaluate((c) => c.width / c.getBoundingClientRect().width)).toBeCloseTo(2, 2);
});

test("reduced motion goes straight to each picture", async ({ open, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const m = await open();
  await page.evaluate(() =>
    new MutationObserver(() => Object.assign(window, { moved: true })).observe(document.documentElement, {
      attributeFilter: ["data-moving"],
    }),
  );
  await page.keyboard.press("ArrowRight");
  await expect(m.$("#caption")).toContainText("three corners");
  await m.settle();
  expect(await page.evaluate(() => window.moved)).toBeUndefined();

  await page.emulateMedia({ reducedMotion: "no-preference" });
  await m.settle();
  await page.keyboard.press("ArrowRight");
  await m.until(() => window.moved === true);
});

test("a paused page asks for no frames @webgl", async ({ open, page }) => {
  // Ebiten keeps the method that it finds at the start, so the counter must be there first.
  await page.addInitScript(() => {
    const { drawElements } = WebGL2RenderingContext.prototype;
    window.draws = 0;
    WebGL2RenderingContext.prototype.drawElements = function (...args) {
      window.draws++;
      drawElements.apply(this, args);
    };
  });
  const m = await open();
  await page.keyboard.press("ArrowRight");
  await m.settle();
  const [before, after] = await page.evaluate(async () => {
    const before = window.draws;
    for (let i = 0; i < 30; i++) await new Promise(requestAnimationFrame);
    return [before, window.draws];
  });
  expect(before).toBeGreaterThan(0);
  expect(after).toBe(before);
});
