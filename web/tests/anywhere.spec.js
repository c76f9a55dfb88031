import { copyFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { blue, differing, expect, Meander, read, SQUARE_LINK, test } from "./fixtures.js";
import { repo } from "./harness.js";

test.use({ coldStart: true });

test("meander.html runs alone from a file, offline @webgl", async ({ page, context }) => {
  const file = test.info().outputPath("meander.html");
  copyFileSync(path.join(repo, "dist/meander.html"), file);
  await context.setOffline(true);
  await page.goto(pathToFileURL(file) + SQUARE_LINK);
  const m = await new Meander(page).ready();
  expect(blue(await m.pixels())).toBeGreaterThan(1000);
  await m.drag("a", "c");
  expect(await m.verdict()).toBe("not-in-kernels");
  await m.button("Share").click();
  await expect(m.$("#warning")).toContainText("local file");
  for (const notice of ["SIL OPEN FONT LICENSE", "The FreeType Project", "Apache License", "The Go Authors"]) {
    expect(await m.$("#help pre").textContent()).toContain(notice);
    expect(read("dist/NOTICES.txt")).toContain(notice);
  }
});

test("index.html runs from a file too", async ({ page }) => {
  await page.goto(pathToFileURL(path.join(repo, "dist/index.html")).href);
  expect(await (await new Meander(page).ready()).verdict()).toBe("symmetric");
});

test("without WebGL2 the page outlives resizing, turning and presenting, and still drags and plays @sweep", async ({ page, open }) => {
  const m = await open(SQUARE_LINK);
  await m.drag("a", "c"); // which tries to start the canvas
  await m.$("#undo").click();
  for (const [width, height] of [
    [390, 844],
    [844, 390],
    [1100, 700],
  ]) {
    await page.setViewportSize({ width, height });
    expect(blue(await m.pixels())).toBeGreaterThan(300);
  }
  await m.more("Present");
  await m.button("Play").click();
  await expect(page).toHaveURL(/step=theorem/);
  await m.button("Pause").click();
  await m.drag("a", "c");
  expect(await m.verdict()).toBe("not-in-kernels");
  await expect(m.$("#failure")).toBeHidden();
});

test("without WebGL2 the same scenes are drawn as SVG @webgl @sweep", async ({ page, open }) => {
  const m = await open();
  const canvas = await m.pixels();
  await page.addInitScript(() => Object.assign(HTMLCanvasElement.prototype, { getContext: () => null }));
  await page.reload();
  await m.ready();
  await expect(m.$("html")).toHaveAttribute("data-renderer", "svg");
  expect(differing(canvas, await m.pixels())).toBeLessThan(blue(canvas) / 5);
  await m.drag("a1", "b2");
  expect(differing(canvas, await m.pixels())).toBeGreaterThan(blue(canvas) / 2);
});

test("a lost WebGL context costs neither the picture nor the history @webgl @sweep", async ({ open }) => {
  const m = await open(SQUARE_LINK);
  await m.drag("a", "c");
  await m.$("canvas").evaluate((c) => c.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
  await expect(m.$("html")).toHaveAttribute("data-renderer", "svg");
  await m.$("#undo").click();
  expect(await m.verdict()).toBe("symmetric");
  expect(blue(await m.pixels())).toBeGreaterThan(1000);
});

test("a panic is reported, and a reload has the problem intact @webgl @sweep", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await m.drag("a", "c");
  const text = await m.text();
  // Go panics when a browser call throws. Ebiten's leftover timer then finds the program gone.
  page.removeAllListeners("pageerror");
  await page.evaluate(() => Object.assign(document.getElementById("help"), { showModal: () => null.broken }));
  await m.more("Help");
  await expect(m.$("#failure")).toContainText("Your problem is safe");
  await Promise.all([page.waitForEvent("load"), m.button("Reload").click()]);
  await m.ready();
  expect(await m.text()).toBe(text);
});
