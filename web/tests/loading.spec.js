import { PNG } from "pngjs";
import { blue, differing, displaced, expect, Meander, read, SQUARE, SQUARE_LINK, test } from "./fixtures.js";

test.use({ coldStart: true });

// Opens the page with its program held back, and returns how to let it through.
async function hold(page, url) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/*.bin", (route) => released.then(() => route.continue()));
  await page.goto(url);
  await expect(page.locator("#progress")).toBeVisible();
  return release;
}

// Waits until the preview's two pictures have come.
async function pictured(page) {
  for (const id of ["#board", "#letters"]) await expect(page.locator(id)).toHaveCSS("background-image", /^url\("data:/);
}
const sentBeforeProgram = async (page) => total((await sent(page)).filter(([name]) => !name.includes("wasm_exec")));

const sent = (page) =>
  page.evaluate(() =>
    performance
      .getEntries()
      .filter((e) => "encodedBodySize" in e)
      .map((e) => [e.name, e.encodedBodySize]),
  );
const total = (entries) => entries.reduce((sum, [, bytes]) => sum + bytes, 0);
const shot = async (page, id) => PNG.sync.read(await page.screenshot({ clip: await page.locator(id).boundingBox() }));

for (const [width, height, tag] of [
  [1280, 720],
  [1024, 768, "@sweep"],
  [390, 844, "@sweep"],
  [1920, 1080, "@sweep"],
]) {
  test(`the opening picture comes first, and does not jump, at ${width}×${height} @webgl`, { tag }, async ({ page, site }) => {
    await page.setViewportSize({ width, height });
    const release = await hold(page, `${site.url}index.html`);
    await pictured(page);
    const [stage, board] = [await shot(page, "#stage"), await shot(page, "#board")];
    expect(blue(stage)).toBeGreaterThan(1000);
    expect(await sentBeforeProgram(page)).toBeLessThanOrEqual(80_000);
    release();
    await (await new Meander(page).ready()).settle();
    await expect(page.locator("html")).toHaveAttribute("data-renderer", "canvas");
    expect(displaced(stage, await shot(page, "#stage"))).toBeLessThan(blue(stage) / 10);
    expect(differing(board, await shot(page, "#board"))).toBeLessThan((board.width * board.height) / 60);
    const bytes = total(await sent(page));
    expect(bytes).toBeGreaterThan(1_000_000);
    expect(bytes).toBeLessThanOrEqual(3_400_000);
  });
}

const markup = read("dist/index.html");
const previewed = [
  ...[...markup.match(/<select id="examples".*?<\/select>/s)[0].matchAll(/<option value="(?!new)([^"]+)"/g)].map((m) => `example=${m[1]}`),
  ...[1, 2, 3, 4, 5, 6, 7].map((number) => `lesson=${number}`),
];

test("every example and numbered stop shows its picture and words before the program, within 100 KB @sweep", async ({
  context,
  page,
  open,
  site,
}) => {
  expect(previewed.length).toBeGreaterThanOrEqual(20);
  await page.emulateMedia({ reducedMotion: "reduce" });
  const running = await open();
  const waiting = await context.newPage();
  await waiting.route("**/*.bin", () => {});
  for (const [k, link] of previewed.entries()) {
    await page.goto(`${site.url}index.html#${link}`);
    await waiting.goto(`${site.url}index.html?${k}#${link}`);
    await pictured(waiting);
    expect(await sentBeforeProgram(waiting), link).toBeLessThanOrEqual(100_000);
    await running.settle();
    await expect(waiting.locator("#caption"), link).toHaveText(await running.$("#caption").textContent());
    // The letters of the pictures that CSS has put up are those that the program draws.
    const posters = await waiting.evaluate(async () => {
      const urls = ["board", "letters"].map((id) => getComputedStyle(document.getElementById(id)).backgroundImage.slice(5, -2));
      return (await Promise.all(urls.map(async (url) => (await fetch(url)).text()))).join("");
    });
    const letters = (svg) => [...svg.matchAll(/>([^<]+)<\/text>/g)].map((m) => m[1]).sort();
    expect(letters(posters), link).toEqual(expect.arrayContaining(letters(await running.$("#drawing").innerHTML())));
    expect(letters(posters).length, link).toBeGreaterThan(8);
  }
});

test("presses made before the program are shown to be heard, and then done in order", async ({ page, site }) => {
  const release = await hold(page, `${site.url}index.html`);
  const m = new Meander(page);
  await m.$("#examples").selectOption("square");
  await expect(m.$("#word")).toHaveValue("a b^-1 c d^-1");
  await m.button("Step forward").click();
  await expect(m.button("Step forward")).toHaveAttribute("aria-busy", "true");
  await expect(m.$("#loading")).toContainText("once Meander has loaded");
  await page.keyboard.press("ArrowRight");
  await m.button("More").dblclick();
  release();
  await m.ready();
  await expect(page).toHaveURL(/example=square.*step=theorem\.2/);
  await expect(m.$("#more")).toBeVisible();
  await expect(m.$("[aria-busy]")).toHaveCount(0);
});

test("Next, Back and Play show the theorem before the program, which carries on from there", async ({ page, site }) => {
  const release = await hold(page, `${site.url}index.html`);
  const m = new Meander(page);
  await m.button("Step forward").click();
  await expect(m.$("#argument")).toContainText("The hypothesis");
  await page.keyboard.press("ArrowRight");
  await expect(m.$("#argument")).toContainText("Symmetric words");
  await m.button("Step back").click();
  await m.button("Play").click();
  await expect(m.$("#argument")).toContainText("Symmetric words");
  await pictured(page);
  await expect(m.$("[aria-busy]")).toHaveCount(0);
  release();
  await m.ready();
  await expect(page).toHaveURL(/step=theorem\.2&play=1/);
  await m.button("Pause").click();
  await expect(page).toHaveURL(/step=theorem\.2$/);
});

test("the lesson's button works before the program, and shows the first stop at once", async ({ page, site }) => {
  const release = await hold(page, `${site.url}index.html`);
  await page.getByRole("button", { name: "Lesson", exact: true }).click();
  await expect(page.locator("#stop-title")).toContainText("Cancelling");
  release();
  await expect(page).toHaveURL(/lesson=1/);
});

test("a page that arrives in pieces fetches one picture of the stage", async ({ page, site }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  site.pages["/some/folder/slow.html"] = read("dist/index.html").replace(/<section id="?words/, '<script src="pause.js"></script>$&');
  await page.route("**/pause.js", async (route) => {
    await page.waitForFunction(() => document.getElementById("stage"));
    await page.screenshot();
    await route.fulfill({ body: "" });
  });
  await hold(page, `${site.url}slow.html`);
  await pictured(page);
  expect(blue(await shot(page, "#stage"))).toBeGreaterThan(1000);
  const names = (await sent(page)).map(([name]) => name);
  expect(names.filter((name) => /pause\.js|previews\/opening/.test(name))).toHaveLength(2);
});

test("the opening picture is dark for a reader who prefers that", async ({ page, site }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await hold(page, `${site.url}index.html`);
  await pictured(page);
  const picture = await page.locator("#letters").evaluate((letters) => decodeURIComponent(getComputedStyle(letters).backgroundImage));
  expect(picture).toContain("#62b4f7");
  expect(picture).not.toContain("#0a67ae");
});

test("another problem's link never shows the opening picture", async ({ page, site }) => {
  await hold(page, `${site.url}index.html${SQUARE_LINK}`);
  expect(blue(await shot(page, "#stage"))).toBe(0);
});

test("input is answered on SVG, and the canvas draws the first drag @webgl", async ({ page, site }) => {
  // With no timers, only a drag or Play can start the canvas.
  await page.addInitScript(() =>
    Object.assign(window, {
      setTimeout: (
        (real) => (f, ms) =>
          ms === 300 ? 0 : real(f, ms)
      )(setTimeout),
    }),
  );
  const release = await hold(page, `${site.url}index.html`);
  await pictured(page);
  release();
  const m = await new Meander(page).ready();
  await expect(m.$("#drawing")).toBeEmpty(); // the opening picture stays until there is another
  await m.settle();
  expect(blue(await shot(page, "#stage"))).toBeGreaterThan(1000);
  await m.button("Step forward").click();
  await expect(m.$("#caption")).toContainText("three corners");
  await expect(m.$("html")).toHaveAttribute("data-renderer", "svg");
  await m.carry("a1", await m.centre(m.chip("u2")));
  await expect(m.$("html")).toHaveAttribute("data-renderer", "canvas");
});

for (const [what, stale] of [
  ["program", (html) => html.replace(/meander-\w+\.(bin|wasm\.js)/g, "meander-0.$1")],
  ["files", (html) => html.replace(/-[0-9a-f]{8}\./g, "-0.")],
  ["loader, from the first release,", () => '<script src="loader.js?1" data-program="meander.wasm.gz?1"></script>'],
]) {
  test(`a cached page whose ${what} went with an update recovers by itself`, async ({ page, site }) => {
    await page.route(`${site.url}index.html`, (route) => route.fulfill({ contentType: "text/html", body: stale(read("dist/index.html")) }));
    await page.goto(`${site.url}index.html${SQUARE_LINK}`, { waitUntil: "commit" });
    await expect(page.locator("#verdict")).toContainText("g is symmetric");
    expect(await new Meander(page).text()).toBe(SQUARE);
    await expect(page).toHaveURL(/index\.html#/);
  });
}

test("an old browser is told which ones will do", async ({ page, site }) => {
  await page.addInitScript(() => Object.assign(CSS, { supports: () => false }));
  await page.goto(`${site.url}index.html`);
  await expect(page.locator("#failure")).toContainText("Safari 16.4");
});
