// A lecturer's own file, in the reading column.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { differing, expect, Meander, recipes, test, violations } from "./fixtures.js";
import { repo } from "./harness.js";

const LECTURE = `${repo}cmd/meander/testdata/lecture.md`;
const link = () => `#${execFileSync(`${repo}build/meander`, ["link", LECTURE], { encoding: "utf8" }).split("#")[1].trim()}`;
const BLOCK = "```meander\n#example=square\n```\n";

async function drop(m, text) {
  const file = test.info().outputPath("lesson.md");
  writeFileSync(file, text);
  await m.$("#file").setInputFiles(file);
}

for (const [width, height, settings] of [
  [1280, 720, ""],
  [1024, 768, "&present=1"],
  [390, 844, ""],
  [343, 560, "&embed=1"],
]) {
  test(`a lecture keeps its picture, question and buttons in view at ${width}×${height}${settings} @sweep`, async ({ open, page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    const m = await open(link() + settings);
    await expect(m.$("#stops > button")).toHaveCount(5);
    await expect(m.$("#caption li")).toHaveCount(2);
    await expect(m.$("#caption a")).toHaveAttribute("href", "https://arxiv.org/abs/2103.04793");
    await m.button("Next").click();
    await expect(m.$("#caption .display math")).toBeAttached();
    await m.button("Hint").click();
    for (const id of ["#stage", "#chips", "#question", "#reply", "#aside", "#onward"])
      await expect(m.$(id), id).toBeInViewport({ ratio: 0.98 });
    await page.addStyleTag({ content: "canvas, #drawing { display: none !important }" });
    expect(await violations(page)).toEqual([]);
    await m.button("A vote").click();
    await expect(m.$("#caption")).toHaveText("Is this word symmetric?");
    await m.button("For next week").click();
    await page.reload();
    await m.ready();
    await expect(m.$("#caption")).toContainText("due on Friday");
    expect(await violations(page)).toEqual([]);
  });
}

test("a clicker pages through a long text before it moves on", async ({ open, page }) => {
  const m = await open("#present=1");
  await drop(m, `## One\n${"A paragraph.\n\n".repeat(20)}The end.\n\n${BLOCK}\n## Two\n${BLOCK}`);
  const end = m.$("#caption").getByText("The end.");
  await expect(end).not.toBeInViewport();
  let seen = false;
  for (let clicks = 0; clicks < 6 && (await m.$("#stop-title").textContent()) === "One"; clicks++) {
    seen = await end.evaluate((p) => p.getBoundingClientRect().bottom <= p.closest("#reading").getBoundingClientRect().bottom);
    await page.keyboard.press("PageDown");
    await m.settle();
  }
  expect(seen).toBe(true);
  await expect(m.$("#stop-title")).toHaveText("Two");
});

for (const [setter, extra] of [
  ["our own", ""],
  ["Temml's", "$\\mathbb{Z}$"],
]) {
  test(`pointing at a name in ${setter} formulas lights it, and only Temml's fetch Temml`, async ({ open, page }) => {
    const fetched = [];
    page.on("request", (request) => request.url().includes("formulas") && fetched.push(request.url()));
    const m = await open();
    await drop(m, `See $b^-1$. ${extra}\n\n${BLOCK}`);
    const name = m.$('#caption [data-name="b"]');
    await expect(name).toBeVisible();
    const before = await m.pixels("#board");
    await name.hover();
    expect(differing(before, await m.pixels("#board"))).toBeGreaterThan(50);
    expect(fetched).toHaveLength(extra ? 1 : 0);
  });
}

test("a formula that cannot be set is shown as typed and reported, and none can link or run away", async ({ open }) => {
  const m = await open();
  const formulas = ["\\frob{x}", "\\def\\a{\\a\\a}\\a", "\\href{https://example.org}{x}", "x\\label{stage}\\ref{stage}"];
  await drop(m, `${formulas.map((tex) => `$$${tex}$$`).join("\n\n")}\n\n${BLOCK}`);
  await expect(m.$("#notice")).toContainText("The formula $\\frob{x}$ cannot be set");
  await expect(m.$("#notice")).toContainText("the limit of 1000 expansions");
  await expect(m.$("#caption")).toContainText("$$\\frob{x}$$");
  await expect(m.$("#caption :is([href], [id])")).toHaveCount(0);
});

test("an open exercise offers no export of its answer", async ({ open, page }) => {
  const m = await open("#example=hexagon&ask=decide");
  await m.button("Share").click();
  await expect(m.button("SVG")).toBeVisible();
  await expect(m.button("LaTeX")).toBeHidden();
  await page.keyboard.press("Escape");
  await m.button("No").click();
  await m.button("Share").click();
  await expect(m.button("LaTeX")).toBeVisible();
});

test.describe("on a first visit", () => {
  test.use({ coldStart: true });

  test("formulas are set under the documented Content-Security-Policy @sweep", async ({ page, open }) => {
    const headers = { "Content-Type": "text/html", "Content-Security-Policy": recipes("csp")[0].trim() };
    await page.route("**/index.html", async (route) => route.fulfill({ response: await route.fetch(), headers }));
    await page.addInitScript(() => addEventListener("securitypolicyviolation", (e) => reportError(new Error(e.violatedDirective))));
    const m = await open(link().replace(/lesson=.*/, "lesson=2"));
    await expect(m.$("#caption munderover")).toBeVisible();
  });

  for (const name of ["meander.html", "index.html"]) {
    test(`formulas are set in ${name}, from a disk @sweep`, async ({ page }) => {
      await page.goto(pathToFileURL(`${repo}dist/${name}`) + link());
      await expect((await new Meander(page).ready()).$("#caption math").first()).toBeVisible();
    });
  }
});

test("notes are set as their author meant, and what is left out is named before the link is made", async ({ open, page }) => {
  const m = await open("");
  await m.$("#file").setInputFiles(`${repo}cmd/meander/testdata/notes.md`);
  await expect(m.$("#notice")).toBeInViewport();
  await expect(m.$("#notice")).toContainText("Left out of the link: front matter (line 5); a comment (line 12).");
  await expect(m.$("#notice")).toContainText("No numbered equation has that label");
  await expect(m.$("#lesson-title")).toHaveText("Kernels, week 5");
  await expect(m.$("#caption .box > header")).toHaveText("Theorem (Renaud)");
  await expect(m.$("#caption td math").first()).toContainText("ℤ");
  await expect(m.$("#speech mfrac")).toBeAttached();
  await expect(m.$("#speech")).not.toContainText("It is symmetric");
  await expect(page.getByText("It is symmetric.")).toBeHidden();
  await m.$("#caption summary").click();
  await m.button("Share").click();
  await expect(m.$("#share-remark")).toContainText("Folded, though the link holds it");
  await page.keyboard.press("Escape");
  await m.button("Next").click();
  await expect(m.$("#caption .tml-eqref")).toHaveText("(1)");
});
