// The page holds up under what readers, their browsers and hosts do to it.
import { PNG } from "pngjs";
import { expect, Meander, read, SQUARE_LINK, test, visit } from "./fixtures.js";

const shot = async (page, locator) => PNG.sync.read(await page.screenshot({ clip: await locator.boundingBox() }));
const lightness = ({ data }) => Array.from({ length: data.length / 4 }, (_, i) => (data[4 * i] + data[4 * i + 1] + data[4 * i + 2]) / 3);
const share = (picture, is) => lightness(picture).filter(is).length / (picture.width * picture.height);
const light = (picture) => share(picture, (l) => l > 110);

const DARKENING = "* { background-color: #111 !important; color: #eee !important; }";
const darkeners = {
  "forced colours": (page) => page.emulateMedia({ forcedColors: "active", colorScheme: "dark" }),
  "a darkening style sheet": (_, frame) => frame.addStyleTag({ content: DARKENING }),
  "the browser's own darkening": async (page) => {
    await page.emulateMedia({ colorScheme: "dark" });
    await (await page.context().newCDPSession(page)).send("Emulation.setAutoDarkModeOverride", { enabled: true });
  },
};

async function expectInkOnPaper(page, locator) {
  const picture = await shot(page, locator);
  expect(light(picture)).toBeGreaterThan(0.8);
  expect(share(picture, (l) => l < 90)).toBeGreaterThan(0.0003);
}

for (const [name, darken] of Object.entries(darkeners)) {
  test(`a light embed's pictures can be read under ${name} @webgl @sweep`, async ({ page, open }) => {
    const m = await open(`${SQUARE_LINK}&embed=1&theme=light`);
    await darken(page, page);
    for (const id of ["#stage", "#board"]) await expectInkOnPaper(page, m.$(id));
    await m.drag("a", "c");
    await expect(m.$("html")).toHaveAttribute("data-renderer", "canvas");
    for (const id of ["#stage", "#board"]) await expectInkOnPaper(page, m.$(id));
  });

  test(`a snippet's pictures can be read under ${name}`, async ({ page, open, site, host }) => {
    const m = await open(SQUARE_LINK);
    await m.button("Share").click();
    await visit({ page, site, host }, await m.$("#snippet").inputValue());
    const poster = page.frames()[1];
    await darken(page, poster);
    for (const id of ["#s", "#b"]) await expectInkOnPaper(page, poster.locator(id));
  });
}

for (const name of ["forced colours", "a darkening style sheet"]) {
  test(`the timeline, the marks and the stops show under ${name}`, async ({ page, open }) => {
    const m = await open(`${SQUARE_LINK}&theme=light&step=result.2&follow=1`);
    await darkeners[name](page, page);
    const part = async (selector, area) => {
      const box = await m.$(selector).boundingBox();
      return light(PNG.sync.read(await page.screenshot({ clip: { ...box, ...area } })));
    };
    expect.soft(await part("#chapter-word", { height: 15 })).toBeGreaterThan(0.08);
    expect.soft(await m.$("#play").evaluate((play) => getComputedStyle(play).color)).toMatch(/^rgb\(2\d\d, /); // light on dark
    expect.soft(await part("#verdict b", { width: 11 })).toBeGreaterThan(0.04);
    await page.evaluate(() => location.replace("#lesson=2&theme=light"));
    await expect(m.$("#stops > [aria-current]")).toBeVisible();
    expect.soft(await part("#stops > [aria-current]")).toBeGreaterThan(0.03);
  });
}

test("a host's own missing files do not reload the page", async ({ page, site }) => {
  const added = '<script src="stats.js"></script><script src="/assets/app-0123abcd.js"></script><link rel="stylesheet" href="brand.css">';
  site.pages["/some/folder/hosted.html"] = read("dist/index.html").replace("</head>", `${added}</head>`);
  const visits = [];
  page.on("request", (request) => request.isNavigationRequest() && visits.push(request.url()));
  await page.goto(`${site.url}hosted.html`, { waitUntil: "commit" });
  await expect(page.locator("#verdict")).toContainText("g is symmetric");
  expect(visits).toHaveLength(1);
});

test("a host of the same origin still reaches the frame after an export", async ({ page, site }) => {
  // With this header Chromium heeds document.domain, as other browsers always do.
  const headers = { "Content-Type": "text/html", "Origin-Agent-Cluster": "?0" };
  const frame = `<iframe src="index.html${SQUARE_LINK}" width="1200" height="680"></iframe>`;
  await page.route("**/course.html", (route) => route.fulfill({ headers, body: frame }));
  await page.route("**/index.html", (route) => route.fulfill({ headers, body: read("dist/index.html") }));
  await page.goto(`${site.url}course.html`);
  const m = await new Meander(page, page.frames()[1]).ready();
  await m.button("Share").click();
  await m.download("Save as text");
  await expect(m.$("#instead")).toBeHidden();
  expect(await page.evaluate(() => frames[0].meander.text())).toContain("word:");
});

test("a sandbox that keeps the page's origin is noticed", async ({ page, site, host }) => {
  const frame = `<iframe src="${site.url}index.html${SQUARE_LINK}" width="1200" height="680" sandbox="allow-scripts allow-same-origin">`;
  await visit({ page, site, host }, `${frame}</iframe>`);
  const m = await new Meander(page, page.frames()[1]).ready();
  await m.button("Share").click();
  await m.button("Save as text").click();
  await expect(m.$("#instead-text")).toHaveValue(/word:/);
});

// Follows a link in the running page, which is quicker than opening it.
async function follow(m, link) {
  await m.frame.evaluate(
    (link) =>
      new Promise((done) => {
        addEventListener("hashchange", done, { once: true });
        location.hash = link;
      }),
    link,
  );
  await m.settle();
}

const LONG_NAME = "averyveryverylongname";
const VIEWS = [
  ...["algorithm", "conjugates", "squares", "extension", "text"].map((pane) => `example=paper&step=loops.3&pane=${pane}`),
  ...[1, 2, 3, 4, 5, 6, 7].map((stop) => `lesson=${stop}`),
  ...["meander&step=loops.3", "meander&step=result", "hexagon", "tour&push=1", "square&stpe=1"].map((rest) => `example=${rest}`),
  ...["example=meander", "example=tour&push=1", "lesson=2"].flatMap((link) => [`${link}&present=1`, `${link}&embed=1`]),
  `f=${LONG_NAME},b;c,d&h=${LONG_NAME},d;b,c&w=${LONG_NAME}/b.c/d&step=result&pane=squares`,
  "example=square&typed=a%20b%20nonsense",
];

// Lists what scrolls sideways, and the controls that lie past the edge. Only the board and a pane's table may.
const tooWide = () => {
  const scrolling = [...document.querySelectorAll("html, dialog[open], #words")].filter((e) => e.scrollWidth > e.clientWidth);
  const controls = [...document.querySelectorAll("button, select, input, a")].filter((e) => !e.closest("#chips, #letters, #pane, #stops"));
  const outside = controls.filter((e) => e.getBoundingClientRect().right > innerWidth + 0.5);
  return [...scrolling, ...outside].map((e) => e.id || e.ariaLabel || e.tagName);
};

test("nothing scrolls sideways at 320 px", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize({ width: 320, height: 640 });
  const m = await open();
  expect.soft(await page.evaluate(tooWide), "the bare page").toEqual([]);
  for (const name of ["Share", "More", "Help", "Add an element"]) {
    await (["Share", "More"].includes(name) ? m.button(name).click() : m.more(name));
    expect.soft(await page.evaluate(tooWide), name).toEqual([]);
    await page.keyboard.press("Escape");
  }
  for (const link of VIEWS) {
    await follow(m, link);
    expect.soft(await page.evaluate(tooWide), link).toEqual([]);
  }
});

// Lists the text that a translator would be given, and that matches a pattern.
const translatable = (pattern) => {
  const found = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    const open =
      parentElement.closest("[translate]")?.getAttribute("translate") !== "no" && !parentElement.closest("#speech, style, script");
    if (open && (new RegExp(pattern).test(data) || parentElement.closest("i"))) found.push(data);
  }
  return found;
};

test("a translator is given no element's name", async ({ page, open, site, host }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const [link, names] = ["f=cat,dog;hen,fox&h=cat,fox;dog,hen&w=cat/dog.hen/fox", "\\b(cat|dog|hen|fox|cot)\\b"];
  const m = await open(`#${link}&embed=1`);
  await expect(m.$("#drawing")).toContainText("cat");
  expect.soft(await page.evaluate(translatable, names)).toEqual([]);
  for (const keys of ["step=kernel-f.2&pane=conjugates", "push=1", "typed=cot", "w=cot", "step=result&pane=squares", "step=loops.2"]) {
    await follow(m, `${link}&${keys}`);
    expect.soft(await page.evaluate(translatable, names), keys).toEqual([]);
  }
  await m.chip("cat").press("F2");
  await m.$("#name").fill("dog");
  await m.button("OK").click();
  await expect(m.$("#name-mistake")).toContainText("dog");
  expect.soft(await page.evaluate(translatable, names), "renaming").toEqual([]);
  await page.keyboard.press("Escape");
  expect(await m.$("#caption").evaluate((caption) => caption.translate)).toBe(true);
  await m.button("Share").click();
  await visit({ page, site, host }, await m.$("#snippet").inputValue());
  expect(await page.frames()[1].evaluate(translatable, names)).toEqual([]);
});

test("the menu shows any speed that a link gives", async ({ open }) => {
  const m = await open(`${SQUARE_LINK}&speed=8`);
  const shown = () => m.$("#speeds [aria-pressed=true]:not([hidden])").textContent();
  expect(await shown()).toBe("8×");
  await m.more("½×");
  await m.settle();
  expect(await shown()).toBe("½×");
  await follow(m, "example=square&speed=0.25");
  expect(await shown()).toBe("0.25×");
});

test("a misspelt key gets a note, and the link opens", async ({ open }) => {
  const m = await open(`${SQUARE_LINK}&stpe=loops.2`);
  expect(await m.$("#notice").textContent()).toContain("Did you mean “step”?");
  await expect(m.$("#verdict")).toContainText("g is symmetric");
});
