// All that Share gives comes from one figure.
import { expect, Meander, printed, SQUARE_LINK, test, visit } from "./fixtures.js";

async function share(open, fragment) {
  const m = await open(fragment);
  await m.button("Share").click();
  return m;
}

// Moves down a closed menu by keys.
async function arrowDown(m, menu, times) {
  await m.$(menu).focus();
  for (let i = 0; i < times; i++) await m.page.keyboard.press("ArrowDown");
}

const saved = async (m, name) => (await m.download(name)).toString();

test("with Ask, pictures and print show the question, and no result is offered", async ({ open, page }) => {
  const m = await share(open, "#example=paper&step=loops.4");
  expect(await printed(page)).toContain("TestPair");
  await arrowDown(m, "#share-ask", 1);
  await expect(m.$("#link")).toHaveValue(/ask=pair/);
  for (const part of ["#results", "#extents", "#save-gif"]) await expect(m.$(part)).toBeHidden();
  for (const name of ["SVG", "TikZ", "Beamer frame"]) {
    const file = await saved(m, name);
    expect(file).toContain("ask=pair");
    expect(file).not.toContain("TestPair");
  }
  await m.button("Print").click();
  const sheet = await printed(page);
  expect(sheet).toContain("arcs");
  expect(sheet).not.toMatch(/TestPair|Share/);
  await arrowDown(m, "#share-ask", 1);
  await expect(m.$("#ask-mistake")).toContainText("in both kernels already");
  await expect(m.button("SVG")).toBeHidden();
});

test("a chapter or the whole proof is shared as a stretch, which its snippet plays @sweep", async ({ open, page, site, host }) => {
  const m = await share(open, "#example=paper&step=copy.2");
  await arrowDown(m, "#share-extent", 2);
  await expect(m.$("#link")).toHaveValue(/to=result/);
  await expect(m.button("Proof as GIF")).toBeVisible();
  await page.keyboard.press("ArrowUp");
  await expect(m.$("#link")).toHaveValue(/step=copy\.1&to=copy/);
  expect(await saved(m, "Chapter as Beamer frame")).toContain("\\only<2>");
  await expect(page).toHaveURL(/step=copy(?!.*to=)/);
  await m.$("#embed-play").click();
  await visit({ page, site, host }, await m.$("#snippet").inputValue());
  await expect.poll(() => page.frame("meander-woken")?.url()).toMatch(/to=copy/);
  const woken = await new Meander(page, page.frame("meander-woken")).ready();
  await expect(woken.button("Pause")).toBeVisible();
  await expect(woken.button("Replay")).toBeVisible({ timeout: 90_000 });
  await expect(woken.$("#chapter-copy")).toHaveAttribute("aria-current");
});

test("an embed plays its stretch, keeps to it, and replays", async ({ open, page }) => {
  const m = await open("#example=paper&step=loops.1&to=loops.6&play=1&embed=1&speed=8");
  const isAt = (k) => expect(m.$("#scrub")).toHaveAttribute("aria-valuetext", new RegExp(`Loops, step ${k} `));
  await expect(m.button("Replay")).toBeVisible({ timeout: 45_000 });
  await isAt(6);
  for (const width of [1280, 340]) {
    await page.setViewportSize({ width, height: 560 });
    expect(await m.$("#play").evaluate((button) => button.scrollWidth - button.clientWidth)).toBe(0);
  }
  await m.$("#caption").click();
  for (const [key, k] of Object.entries({ ArrowRight: 6, Home: 1, ArrowLeft: 1, End: 6 })) {
    await page.keyboard.press(key);
    await m.settle();
    await isAt(k);
  }
  await m.button("Replay").click();
  await m.button("Pause").click();
  await isAt("[1-5]");
});

test("Share stops Play, and opens afresh", async ({ open, page }) => {
  const m = await share(open, "#example=paper&step=loops.1&play=1");
  await expect(m.$("#play")).toHaveText("Play");
  await m.$("#qr").click();
  await expect(m.$("#link")).toBeHidden();
  await page.keyboard.press("Escape");
  await m.button("Share").click();
  await expect(m.$("#link")).toBeVisible();
});

test("a good export takes down the notice of a lost one", async ({ open, page }) => {
  const m = await share(open, "#example=paper&step=loops.2");
  await m.button("Chapter as GIF").click();
  await page.keyboard.press("Escape");
  await expect(m.$("#notice")).toContainText("not finished");
  await m.button("Share").click();
  await m.download("SVG");
  await expect(m.$("#notice")).toBeEmpty();
});

test("pictures are light unless a theme was chosen, and print follows the checkbox", async ({ open, page }) => {
  const m = await share(open, "#example=paper&step=loops.4");
  const light = await saved(m, "TikZ");
  await page.emulateMedia({ colorScheme: "dark" });
  await m.settle();
  expect(await saved(m, "TikZ")).toBe(light);
  await m.$("#with-caption").click();
  await m.button("Print").click();
  expect(await printed(page)).not.toContain("TestPair");
  const lightSVG = await saved(m, "SVG");
  await page.keyboard.press("Escape");
  await m.more("Dark");
  await page.keyboard.press("Escape");
  await m.button("Share").click();
  expect(await saved(m, "SVG")).not.toBe(lightSVG);
});

test("Share names the word that it uses, and no keys for copying", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await m.$("#word").click();
  await page.keyboard.press("End");
  await page.keyboard.type("^");
  await m.button("Share").click();
  await expect(m.$("#share-remark")).toContainText("could be read: a b^-1 c d^-1");
  await page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await m.button("Copy link").click();
  await expect(m.$("#copied")).toContainText("copy it yourself");
});

test("a link that was cut short offers nothing but to open a file", async ({ open }) => {
  const m = await share(open, SQUARE_LINK.slice(0, -2));
  await expect(m.$("#ask-mistake")).toContainText("nothing to share");
  await expect(m.$("#share button:visible")).toHaveText(["Close", "Open a file…"]);
});

test("a link with the reader's own work shows no preview of something else", async ({ page, site }) => {
  await page.route("**/*.bin", () => {});
  const previews = [];
  page.on("request", (r) => r.url().includes("/previews/") && previews.push(r.url()));
  for (const keys of ["example=paper&show=verdict", "example=paper&was=square&did=x", "lesson=2&tried=x"]) {
    await page.goto("about:blank");
    await page.goto(`${site.url}index.html#${keys}`, { waitUntil: "domcontentloaded" });
    await expect(page.locator("html")).toHaveAttribute("data-waiting");
    await expect(page.locator("html")).not.toHaveAttribute("data-poster");
  }
  expect(previews).toEqual([]);
});
