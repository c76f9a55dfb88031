import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, Meander, SQUARE_LINK, test, violations, visit } from "./fixtures.js";
import { repo } from "./harness.js";

// Each way presses a control as its user would.
const ways = {
  mouse: { press: (_, control) => control.click(), move: (m, name) => m.slide(m.chip(name), m.$('[aria-label^="Missing corner"]')) },
  keys: {
    async press(m, control) {
      await control.focus();
      await m.page.keyboard.press("Enter");
    },
    async move(m, name) {
      await m.chip(name).focus();
      for (const key of ["Space", "ArrowLeft", "Space"]) await m.page.keyboard.press(key);
    },
  },
};

for (const [way, { press, move }] of Object.entries(ways)) {
  test(`each kind of exercise is solved by ${way}, and axe passes on it`, async ({ open, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    const m = await open();
    const exercise = async (link, kind, solve) => {
      await page.evaluate((hash) => location.assign(hash), `${link}&ask=${kind}`);
      await expect.poll(() => m.call("exercise")).toEqual({ kind, solved: false });
      await m.settle();
      await expect(m.$("#verdict")).toBeHidden();
      if (way === "keys") expect(await violations(page), kind).toEqual([]);
      await solve();
      await expect(m.$("#reply")).toContainText("Right");
      expect(await m.call("exercise")).toEqual({ kind, solved: true });
    };
    expect(await m.call("exercise")).toBeNull();
    await exercise(SQUARE_LINK, "pair", async () => {
      for (const i of [0, 3]) await press(m, m.$(`[data-letter="${i}"]`));
      await expect(m.$("#reply")).toContainText("are not in one row");
      for (const i of [0, 1, 2, 3, 1, 2, 0, 3]) await press(m, m.$(`[data-letter="${i}"]`));
    });
    await exercise("#f=a,b;c,d&h=a;b,c,d&w=a/b.c/d", "repair", () => move(m, "d"));
    await exercise(SQUARE_LINK, "table", async () => {
      for (const name of "cd") await press(m, m.chip(name));
    });
    await exercise("#example=hexagon", "decide", () => press(m, m.button("No")));
  });
}

test("Share adds a note and an exercise, says why one cannot be set, and More leads to practice", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await m.button("Share").click();
  await m.$("#share-note").pressSequentially("<b>Try</b> $b^-1$.");
  await m.$("#share-ask").selectOption("repair");
  await expect(m.$("#ask-mistake")).toContainText("in both kernels already");
  await m.$("#share-ask").selectOption("table");
  const link = await m.$("#link").inputValue();
  await page.keyboard.press("Escape");
  await page.goto(link);
  await expect(m.$("#authors-note")).toHaveText("Author’s note: <b>Try</b> b−1.");
  await expect(m.$("#stop-title")).toHaveText("Fill in the table");
  await m.more("Practise");
  await expect(page).toHaveURL(/practice=2\.\d+&lesson=1/);
  await expect(m.$("#stops > button")).toHaveCount(9);
});

test("a lesson file goes to a link, an embed and Open, and a clicker takes it", async ({ open, page, site, host }) => {
  const file = `${repo}cmd/meander/testdata/week5.md`;
  const run = (command) => execFileSync(`${repo}build/meander`, [command, "--base", `${site.url}index.html`, file], { encoding: "utf8" });
  const m = await open(`#${run("link").split("#")[1].trim()}&present=1`);
  await expect(m.$("#stop-title")).toHaveText("Ein Quadrat");
  await expect(m.$("#lesson-title")).toHaveText("Kerne, Woche 5");
  await expect(m.$("#caption em")).toHaveText("Zeilen");
  await expect(m.$("#caption")).toHaveAttribute("lang", "de");
  for (let i = 0; i < 2; i++) await page.keyboard.press("PageDown");
  await expect(m.$("#stop-title")).toHaveText("Der Schlüsselschritt");
  expect((await m.call("squares"))[5].d).toBe("z");
  await page.keyboard.press("PageUp");
  await expect.poll(() => m.call("exercise")).toEqual({ kind: "pair", solved: true });

  await page.goto(`${site.url}index.html#example=square`);
  const broken = test.info().outputPath("broken.md");
  writeFileSync(broken, "# Title\n\n```meander\nf: a\nh: a\nword: x\n```\n");
  await m.$("#file").setInputFiles(broken);
  await expect(m.$("#notice")).toContainText("Line 6 of the lesson");
  await m.$("#file").setInputFiles(file);
  await expect(m.$("#stops > button")).toHaveCount(4);

  await visit({ page, site, host }, run("embed"));
  await page.frames()[1].locator("a").click();
  await expect.poll(() => page.frames().length).toBe(3);
  await expect((await new Meander(page, page.frames()[2]).ready()).$("#stop-title")).toHaveText("Ein Quadrat");
});
