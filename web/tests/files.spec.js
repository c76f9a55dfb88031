import { writeFile } from "node:fs/promises";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { blue, expect, printed, read, SQUARE, SQUARE_LINK, test, WRITTEN_LINK } from "./fixtures.js";

const sample = (extension) => read(`internal/render/figure/testdata/v1/sample.${extension}`);

test("the address holds the state, and a changed fragment is followed", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await m.drag("a", "b");
  await page.keyboard.press("ArrowRight");
  const edited = await m.text();
  await page.reload();
  await m.ready();
  expect(await m.text()).toBe(edited);
  await expect(m.$("#chapter-theorem")).toHaveAttribute("aria-current");

  await page.evaluate((link) => Object.assign(window, { stayed: true }).location.assign(link), sample("link"));
  await expect.poll(m.text).toBe(sample("txt"));
  await expect(m.$("#scrub")).toHaveAttribute("aria-valuetext", /Loops, step 2 /);
  expect(await page.evaluate(() => window.stayed)).toBe(true);
  await m.$("#undo").click();
  expect(await m.text()).toBe(edited);
});

test("a damaged link leaves its text to mend", async ({ open, page }) => {
  const m = await open(SQUARE_LINK.slice(0, -2));
  await expect(m.$("#notice")).toContainText("exponent is missing");
  expect(blue(await m.pixels())).toBe(0);
  await expect(page).toHaveURL(/d\^$/);
  await m.$("#text").fill(`${(await m.$("#text").inputValue()).trim()}-1`);
  expect(await m.text()).toBe(SQUARE);
});

test("Share gives a link, a titled snippet and a QR code that scans", async ({ open, site }) => {
  const m = await open(`${SQUARE_LINK}&step=copy`);
  await m.button("Share").click();
  const link = `${site.url}index.html${WRITTEN_LINK}&step=copy`;
  await expect(m.$("#link")).toHaveValue(link);
  await expect(m.$("#snippet")).toHaveValue(/^<iframe src=".*embed=1" title="Meander: /);
  await m.$("#embed-board").click();
  await expect(m.$("#snippet")).toHaveValue(/embed=1&amp;board=0"/);
  await expect(m.$("#warning")).toContainText("will not work for others");
  await expect(m.$("#plain")).not.toHaveValue(/srcdoc/);
  expect((await m.download("Save the QR code")).toString()).toMatch(/^<svg xmlns/);
  await m.$("#qr").click();
  const code = await m.pixels("#qr");
  expect(code.width).toBeGreaterThan(550);
  expect(jsQR(new Uint8ClampedArray(code.data), code.width, code.height).data).toBe(link);
});

test("a problem comes back from its text file, by picker, and from its SVG, by drop", async ({ open, page }) => {
  const m = await open(sample("link").replace("index.html", ""));
  await m.button("Share").click();
  const [text, svg] = [await m.download("Save as text"), await m.download("SVG")];
  expect(svg.toString()).toBe(await m.call("svg"));
  expect(blue(PNG.sync.read(await m.download("PNG")))).toBeGreaterThan(3000);
  expect((await m.download("TikZ")).toString()).toMatch(/^\\begin\{tikzpicture\}.*% http:.*step=loops\.2/s);
  expect((await m.download("Chapter as Beamer frame")).toString()).toContain("\\only<2>");
  expect((await m.download("LaTeX")).toString()).toContain("g_d =");
  expect((await m.download("GAP program")).toString()).toContain("FreeGroup");

  await m.call("load", SQUARE);
  const [picker] = await Promise.all([page.waitForEvent("filechooser"), m.button("Open a file…").click()]);
  await picker.setFiles({
    name: "notepad.txt",
    mimeType: "text/plain",
    buffer: Buffer.from(`\ufeff${text}`.replaceAll("\n", "\r\n"), "utf16le"),
  });
  await expect.poll(m.text).toBe(sample("txt"));
  await m.$("#undo").click();
  expect(await m.text()).toBe(SQUARE);

  const file = test.info().outputPath("figure.svg");
  await writeFile(file, svg);
  const cdp = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await cdp.send("Input.dispatchDragEvent", { type, x: 800, y: 200, data: { items: [], files: [file], dragOperationsMask: 1 } });
  }
  await expect.poll(m.text).toBe(sample("txt"));
  await expect(page).toHaveURL(/step=loops\.2/);
});

test("printing the page gives the picture and its caption", async ({ open, page }) => {
  await open("#example=paper&step=loops.4");
  const text = await printed(page);
  for (const part of ["pairedbyh", "TestPair"]) expect(text).toContain(part);
  expect(text).not.toContain("Share");
});

test("printing the sample notes gives all three pictures", async ({ page, site }) => {
  await page.goto(`${site.url}notes.html`);
  expect(page.frames()).toHaveLength(4);
  const text = await printed(page);
  expect(text.match(/pairedbyh/g)).toHaveLength(2);
  expect(text).toContain("Nofewerwilldo");
  expect(text).toContain("Thiswordhas1oftheone");
  expect(text).toContain(`${site.url}index.html#v=1&example=hexagon`);
});

test("a chapter is saved as a GIF, which can be cancelled on the way", async ({ open }) => {
  const m = await open("#example=paper&step=loops");
  await m.button("Share").click();
  await m.button("Chapter as GIF").click();
  await expect(m.$("#recorded")).toBeVisible();
  await m.$("#recording button").click();
  await expect(m.$("#recorded")).toBeHidden();
  await m.call("goTo", "pair");
  const file = await m.download("Chapter as GIF");
  expect(file.subarray(0, 6).toString()).toBe("GIF89a");
  expect(file.toString("latin1").split("\x21\xf9\x04").length).toBeGreaterThan(9);
});

test("a cancelled GIF leaves the keys with the dialog, and closing it says that the GIF is lost", async ({ open, page }) => {
  const m = await open("#example=paper&step=loops.2");
  await m.button("Share").click();
  await m.button("Chapter as GIF").click();
  await m.$("#recording button").click();
  for (const key of ["ArrowRight", "?"]) await page.keyboard.press(key);
  await expect(m.button("Chapter as GIF")).toBeFocused();
  await expect(m.$("#help")).toBeHidden();
  await expect(page).toHaveURL(/step=loops\.2/);
  await m.button("Chapter as GIF").click();
  await page.keyboard.press("Escape");
  await expect(m.$("#notice")).toContainText("The GIF was not finished");
});
