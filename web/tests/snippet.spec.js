import { execFileSync } from "node:child_process";
import path from "node:path";
import { PNG } from "pngjs";
import { blue, expect, Meander, read, SQUARE, test, visit } from "./fixtures.js";
import { keysGoTo, tab } from "./focus.js";
import { repo } from "./harness.js";

const BASE = "https://example.org/meander/index.html";
const env = { ...process.env, PATH: path.join(repo, "build") + path.delimiter + process.env.PATH };
const run = (command, args, input) => execFileSync(command, args, { cwd: repo, env, input, encoding: "utf8", stdio: "pipe" });
const snippet = (problem, ...flags) => run("meander", ["embed", "--base", BASE, ...flags, "-"], problem);
const pandoc = (input, ...flags) => run("pandoc", ["--lua-filter", "dist/meander.lua", "-M", `meander-base=${BASE}`, ...flags], input);

const shown = async (page) => blue(PNG.sync.read(await page.locator("iframe").first().screenshot()));
const poster = (page) => page.frameLocator("iframe").first().locator("a");

async function woken(page) {
  await expect(poster(page)).toBeHidden({ timeout: 90_000 });
  return new Meander(page, page.frame("meander-woken")).ready();
}

test("a picture shows with nothing fetched, stays up while it wakes, and leaves Back alone", async ({ page, site, host }) => {
  const fetched = [];
  page.on("request", (r) => r.url().startsWith(site.url) && fetched.push(r.url()));
  await visit({ page, site, host }, snippet(SQUARE, "--step", "loops.2"));
  expect(await shown(page)).toBeGreaterThan(500);
  expect(fetched).toEqual([]);
  const [entries, caption] = [await page.evaluate(() => history.length), await poster(page).locator("p").textContent()];

  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/*.bin", (route) => released.then(() => route.continue()));
  await poster(page).click();
  await expect(poster(page)).toContainText("Loading");
  expect(await shown(page)).toBeGreaterThan(500);
  release();
  const m = await woken(page);
  await expect(m.$("#caption")).toHaveText(caption);
  await m.drag("a", "c");
  expect(await m.verdict()).toBe("not-in-kernels");
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("Share and the command line give the same snippet", async ({ open, site }) => {
  const m = await open("#example=z6&step=copy.2&theme=dark");
  await m.button("Share").click();
  const want = snippet("#example=z6", "--step", "copy.2", "--theme", "dark").trim().replaceAll("https://example.org/meander/", site.url);
  await expect(m.$("#snippet")).toHaveValue(want);
});

test("a key wakes it, and play wakes it in view", async ({ page, site, host }) => {
  await visit({ page, site, host }, snippet(SQUARE));
  await tab(page);
  await page.keyboard.press("Enter");
  const m = await woken(page);
  await keysGoTo(m.frame);
  await page.keyboard.press("ArrowRight");
  await expect(m.$("#caption")).toContainText("three corners");

  await visit({ page, site, host }, `<div style="height: 3000px"></div>${snippet(SQUARE, "--play")}`);
  expect(page.frames()).toHaveLength(2);
  await page.locator("iframe").scrollIntoViewIfNeeded();
  await expect((await woken(page)).button("Pause")).toBeVisible();
});

test("a host that strips srcdoc leaves a working embed", async ({ page, site, host }) => {
  await visit({ page, site, host }, snippet(SQUARE).replace(/ srcdoc="[^"]*"/, ""));
  expect(await (await new Meander(page, page.frames()[1]).ready()).text()).toBe(SQUARE);
});

test("pandoc's HTML wakes, self-contained too, and a link survives a table", async ({ page, site, host }) => {
  const link = run("meander", ["link", "--base", BASE, "-"], `title: *a* [b]|_c_\n${SQUARE}`).trim();
  const markdown = `${read("docs/embedding.md").match(/````markdown\n(.*?)````/s)[1]}\n| Link |\n|---|\n| [x](${link}) |\n`;
  await visit({ page, site, host }, pandoc(markdown, "-s", "--self-contained", "-M", "title=Notes"));
  await expect(page.locator("td a")).toHaveAttribute("href", link.replace("https://example.org/meander/", site.url));
  expect(await shown(page)).toBeGreaterThan(500);
  await poster(page).click();
  expect(await (await woken(page)).text()).toBe(SQUARE);
});

test("in reveal.js, Escape or stepping past an end gives the keys back", async ({ page, site, host }) => {
  const slides = pandoc("## One\n\n## Two\n\n```meander\n#example=square\n```\n\n## Three", "-t", "revealjs");
  await visit(
    { page, site, host },
    `<link rel="stylesheet" href="reveal/reveal.css"><div class="reveal"><div class="slides">${slides}</div></div>
     <script src="reveal/reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`,
  );
  const press = async (frame, keys) => {
    for (const key of keys.split(" ")) {
      await keysGoTo(frame);
      await page.keyboard.press(key);
    }
  };
  const heading = page.locator("section.present h2");
  await press(page.mainFrame(), "PageDown");
  await expect(heading).toHaveText("Two");
  await poster(page).click();
  const m = await woken(page);
  await press(m.frame, "PageDown PageUp PageUp");
  await press(page.mainFrame(), "PageUp");
  await expect(heading).toHaveText("One");
  for (const keys of ["Escape", "End PageDown"]) {
    await page.evaluate(() => Reveal.slide(1));
    await m.reach(m.$("#caption"));
    await m.$("#caption").click();
    await press(m.frame, keys);
    await press(page.mainFrame(), "PageDown");
    await expect(heading).toHaveText("Three");
  }
});

test.describe("with scripts off", () => {
  test.use({ javaScriptEnabled: false });

  test("the sample notes show their pictures", async ({ page, site }) => {
    await page.goto(`${site.url}notes.html`);
    expect(await shown(page)).toBeGreaterThan(500);
    await expect(poster(page)).toContainText("No fewer will do");
  });
});
