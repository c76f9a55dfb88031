import { Finger } from "./finger.js";
import { blue, expect, Meander, printed, recipes, SQUARE, SQUARE_LINK, test, visit } from "./fixtures.js";
import { tabTo } from "./focus.js";
import { longProblem } from "./problems.js";

async function embed({ page, site, host }, body) {
  await visit({ page, site, host }, body);
  const frames = await Promise.all((await page.$$("iframe")).map((f) => f.contentFrame()));
  return Promise.all(frames.map((frame) => new Meander(page, frame).ready()));
}

const iframe = (attributes = "", link = SQUARE_LINK) =>
  `<iframe src="https://example.org/meander/index.html${link}&embed=1" title="Meander" height="560" ${attributes}></iframe>`;
const tall = '<div style="height: 3000px"></div>';

test("an embed leaves focus, Tab and the wheel to its host", async ({ page, site, host }) => {
  const [m] = await embed({ page, site, host }, `<input id="before" autofocus>${recipes("html")[0]}<input id="after">${tall}`);
  await expect(page.locator("#before")).toBeFocused();
  expect(blue(await m.pixels())).toBeGreaterThan(500);
  await expect(m.$("#full")).toHaveAttribute("href", /index\.html#v=1(?!.*embed)/);
  await tabTo(page.locator("#after"), 40);

  await m.call("load", longProblem(200));
  await m.$("#stage").hover();
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect(m.$("#stage")).toHaveAttribute("data-zoomed");
  await page.mouse.wheel(0, 300);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
});

test.describe("320 px wide, by touch", () => {
  test.use({ viewport: { width: 340, height: 700 }, hasTouch: true, isMobile: true });

  test("only a finger that rests on an element holds the host still", async ({ page, site, host }) => {
    const [m] = await embed({ page, site, host }, iframe('width="320"') + tall);
    const finger = await Finger.on(page);
    await finger.press(await m.centre(m.chip("d")));
    finger.rest();
    await finger.move(await m.centre(m.chip("a")));
    await finger.lift();
    await expect.poll(m.text).toContain("f: a b d | c\n");
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await m.touch([{ x: 160, y: 200 }], [{ x: 160, y: 30 }]);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  });
});

test("a sandbox that denies storage, fetching and gamepads @webgl", async ({ page, site, host }) => {
  const [m] = await embed({ page, site, host }, iframe(`width="800" sandbox="allow-scripts" allow="gamepad 'none'"`));
  await m.drag("a", "c");
  expect(await m.verdict()).toBe("not-in-kernels");
  await expect(m.$("html")).toHaveAttribute("data-renderer", "canvas");
  expect(blue(await m.pixels())).toBeGreaterThan(100);
});

test("a reveal.js slide that starts hidden", async ({ page, site, host }) => {
  const [m] = await embed(
    { page, site, host },
    `<link rel="stylesheet" href="reveal/reveal.css"><div class="reveal"><div class="slides">${"<section>Earlier</section>".repeat(5)}${recipes("html")[1]}</div></div>
     <script src="reveal/reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`,
  );
  for (let i = 0; i < 5; i++) await page.keyboard.press("ArrowRight");
  await expect(page.locator("section.present iframe")).toBeVisible();
  expect(blue(await m.pixels())).toBeGreaterThan(500);
  await m.drag("a", "c");
  expect(await m.verdict()).toBe("not-in-kernels");
});

test("twenty embeds all show, can each be used, and lose nothing @sweep", async ({ page, site, host }) => {
  test.setTimeout(600_000);
  await page.emulateMedia({ reducedMotion: "reduce" });
  let loads = 0;
  page.on("request", (request) => {
    if (request.url().includes("index.html")) loads++;
  });
  const all = await embed({ page, site, host }, iframe('width="700"').repeat(20));
  for (const m of all) {
    await (await m.frame.frameElement()).scrollIntoViewIfNeeded();
    expect(blue(await m.pixels())).toBeGreaterThan(500);
    await m.reach(m.chip("a"));
    await m.drag("a", "c");
  }
  for (const m of all) {
    await m.reach(m.$("#undo"));
    expect(await m.text()).toContain("f: b | c d a\n");
    await m.$("#undo").click();
    expect(await m.text()).toBe(SQUARE);
    expect(blue(await m.pixels())).toBeGreaterThan(500);
  }
  expect(loads).toBe(20);
});

test.describe("on a first visit", () => {
  test.use({ coldStart: true });

  test("the documented Content-Security-Policy is enough @sweep", async ({ page, open }) => {
    await page.route("**/index.html", async (route) => {
      await route.fulfill({
        response: await route.fetch(),
        headers: { "Content-Type": "text/html", "Content-Security-Policy": recipes("csp")[0].trim() },
      });
    });
    await page.addInitScript(() => addEventListener("securitypolicyviolation", (e) => reportError(new Error(e.violatedDirective))));
    const m = await open();
    await m.drag("a1", "b1");
    await m.button("Share").click();
    expect((await m.download("PNG")).length).toBeGreaterThan(10_000);
  });
});

test("in any frame the picture comes first", async ({ page, site, host }) => {
  const [m] = await embed({ page, site, host }, iframe("", "#example=paper&step=loops.4"));
  for (const [width, height, least] of [
    [300, 150, 110],
    [600, 333, 200],
    [343, 560, 180],
  ]) {
    await page.$eval("iframe", (frame, size) => Object.assign(frame, size), { width, height });
    expect(blue(await m.pixels())).toBeGreaterThan(100);
    expect((await m.$("#stage").boundingBox()).height).toBeGreaterThan(least);
    await expect(m.$("#next")).toBeInViewport({ ratio: 1 });
  }
});

test("a running embed prints its picture and its address", async ({ page, site, host }) => {
  await embed({ page, site, host }, iframe('width="700"', "#example=hexagon"));
  const text = await printed(page);
  for (const part of ["pairedbyh", `${site.url}index.html#v=1&example=hexagon`]) expect(text).toContain(part);
});

for (const [flags, free] of [
  [recipes("sandbox")[0].trim(), true],
  ["allow-scripts allow-popups", false],
]) {
  test(`the full page opened from a sandbox with ${flags} @sweep`, async ({ page, site, host }) => {
    const [m] = await embed({ page, site, host }, iframe(`width="800" sandbox="${flags}"`));
    const [popup] = await Promise.all([page.context().waitForEvent("page"), m.$("#full").click()]);
    const full = await new Meander(popup).ready();
    await full.button("Share").click();
    if (free) {
      expect((await full.download("Save as text")).toString()).toBe(SQUARE);
      await expect(full.$("#instead")).toBeHidden();
      return;
    }
    await full.button("Save as text").click();
    await expect(full.$("#instead-text")).toHaveValue(SQUARE);
    await full.button("Print").click();
    await expect(full.$("#notice")).toContainText("forbids printing");
  });
}
