// Prints the figures of docs/performance.md. Run it with make bench; names such as "start" pick out some parts.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions, repo, serve } from "../tests/harness.js";
import { holedProblem, longProblem } from "../tests/problems.js";
import { measureCore, median } from "./native.js";
import { frameRate, instrument, runFloor } from "./probes.js";

/** @typedef {import("@playwright/test").Page} Page */

const site = await serve({ "/": "dist" });
const runtime = readdirSync(`${repo}dist`).find((name) => name.startsWith("wasm_exec"));
const floorProgram = gzipSync(readFileSync(`${repo}build/floor.wasm`), { level: 9 });
site.pages["/floor.wasm.gz"] = floorProgram;
site.pages["/floor.html"] = `<!doctype html><body><script src="${runtime}"></script><script>(${runFloor})()</script>`;
site.pages["/host.html"] =
  '<!doctype html><iframe src="index.html#embed=1&play=1" width="900" height="560"></iframe><p style="height:9000px">';
const browser = await chromium.launch(launchOptions);

/** @type {(what: string, figure: string, met: boolean | undefined) => void} */
const report = (what, figure, met) => console.log(`${met === undefined ? "      " : met ? "met   " : "MISSED"} ${what}: ${figure}`);
/** @type {(ms: number[]) => string} */
const spread = (ms) => `${median(ms).toFixed(0)} ms (${Math.min(...ms).toFixed(0)} to ${Math.max(...ms).toFixed(0)})`;
/** @type {(bytes: number) => string} */
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;

/**
 * Opens a page with an empty cache, over a line of some megabits a second, or at the speed of loopback.
 * @param {string} name
 * @param {number} [megabits]
 */
async function arrive(name, megabits) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(instrument);
  if (megabits) {
    const cdp = await page.context().newCDPSession(page);
    const bytesASecond = (megabits * 1e6) / 8;
    await cdp.send("Network.enable");
    await cdp.send("Network.emulateNetworkConditions", {
      offline: false,
      latency: 40,
      downloadThroughput: bytesASecond,
      uploadThroughput: -1,
    });
  }
  await page.goto(`http://127.0.0.1:${site.port}/${name}`, { waitUntil: "domcontentloaded" });
  return page;
}

/**
 * Opens a page with an empty cache, and measures something there.
 * @template T
 * @param {string} name
 * @param {(page: Page, readyAt: number) => Promise<T> | T} measure
 */
async function visit(name, measure) {
  const page = await arrive(name);
  const readyAt = await page.evaluate(() => window.meander?.ready.then(() => performance.now()));
  const result = await measure(page, readyAt);
  await page.close();
  return result;
}

/** @type {(page: Page, letters: number, size?: number) => Promise<void>} */
const load = (page, letters, size) => page.evaluate((text) => meander.load(text), longProblem(letters, size));

/**
 * Clicks a button as soon as the page is there, and returns when some words were in the caption.
 * @param {string} id
 * @param {string} words
 * @param {number} [megabits]
 */
async function untilAnswered(id, words, megabits) {
  const page = await arrive("index.html", megabits);
  const { x, bottom } = await page.evaluate(
    ([id, words]) => {
      const answered = new Promise((done) => {
        const check = () => caption.textContent.includes(words) && done(performance.now());
        new MutationObserver(check).observe(caption, { childList: true });
      });
      Object.assign(window, { answered });
      return document.getElementById(id).getBoundingClientRect().toJSON();
    },
    [id, words],
  );
  await page.mouse.click(x + 10, bottom - 6);
  const at = await page.evaluate(() => window.answered);
  await page.close();
  return at;
}

/** @param {number} [megabits] */
async function untilFloorDraws(megabits) {
  const page = await arrive("floor.html", megabits);
  const at = await page.evaluate(() => meander.ready.then(() => performance.now()));
  await page.close();
  return at;
}

/** @param {Page} page */
async function untilCanvas(page) {
  const at = await page.waitForFunction(() => document.documentElement.dataset.renderer === "canvas" && performance.now());
  return at.jsonValue();
}

async function start() {
  const sizes = await visit("index.html", (page) =>
    page.evaluate(() => performance.getEntries().map((e) => [e.name, e.encodedBodySize ?? 0])),
  );
  const [all, first] = [sizes, sizes.filter(([name]) => !/wasm_exec|\.bin$/.test(name))].map((list) =>
    list.reduce((sum, [, n]) => sum + n, 0),
  );
  report("Bytes sent", `${all}: ${(all / floorProgram.length).toFixed(2)}× the floor's ${floorProgram.length}`, all <= 3_400_000);
  report("Bytes before the opening picture", `${first}`, first <= 80e3);
  const needsProgram = { what: "a click is answered", id: "chapter-kernel-f", words: "Under each letter" };
  const hasPreview = { what: "Play is answered", id: "play", words: "three corners" };
  for (const { click, line, megabits, visits, goal } of [
    { click: needsProgram, line: "on loopback", visits: 7, goal: 1.25 },
    { click: needsProgram, line: "at 10 Mbit/s", megabits: 10, visits: 5, goal: 1 },
    { click: needsProgram, line: "at 1.6 Mbit/s", megabits: 1.6, visits: 3, goal: 0.9 },
    { click: hasPreview, line: "at 10 Mbit/s", megabits: 10, visits: 5, goal: 0.3 },
  ]) {
    const floors = [];
    const ours = [];
    for (let i = 0; i < visits; i++) {
      floors.push(await untilFloorDraws(megabits));
      ours.push(await untilAnswered(click.id, click.words, megabits));
    }
    const ratio = median(ours) / median(floors);
    report(`Time until ${click.what}, ${line}`, `${spread(ours)}: ${ratio.toFixed(2)}× the floor's ${spread(floors)}`, ratio <= goal);
  }
}

async function embeds() {
  const problem = (k) => `#example=paper&step=loops.${k + 1}`;
  const snippets = [...Array(20).keys()].map((k) => execFileSync(`${repo}build/meander`, ["embed", problem(k)], { encoding: "utf8" }));
  site.pages["/twenty.html"] = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${snippets.join("")}`;
  const page = await browser.newPage();
  const bodies = [];
  page.on("response", (response) => bodies.push(response.body()));
  await page.goto(`http://127.0.0.1:${site.port}/twenty.html`, { waitUntil: "networkidle" });
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + body.length, 0);
  report("Twenty embeds, none used", `${bytes} bytes in ${bodies.length} request`, bytes < 600e3);
  await page.close();
}

async function frames() {
  const floor = await visit("floor.html", (page) => page.waitForTimeout(2000).then(() => page.evaluate(frameRate, 8000)));
  for (const [what, letters, goal] of [
    ["the paper's example", 0, 0.85],
    ["2,000 letters", 2000, 0.7],
  ]) {
    const rates = await visit("index.html", async (page) => {
      if (letters) await load(page, letters);
      const rates = [];
      for (const chapter of ["kernel-f", "kernel-h", "copy", "loops", "result"]) {
        await page.evaluate((step) => meander.goTo(step), `${chapter}.3`);
        await page.click("#play");
        rates.push(await page.evaluate(frameRate, 6000));
      }
      return rates;
    });
    const worst = Math.min(...rates);
    report(
      `Frames a second, ${what}`,
      `${rates.map(Math.round)} by chapter; the worst is ${(worst / floor).toFixed(2)}× the floor's ${floor.toFixed(0)}`,
      worst >= goal * floor,
    );
  }
}

/** @type {(page: Page, act: () => Promise<unknown>) => Promise<number>} */
async function scriptTime(page, act) {
  await page.waitForTimeout(600);
  const before = await page.evaluate(() => probe.script);
  await act();
  await page.waitForTimeout(300);
  return (await page.evaluate(() => probe.script)) - before;
}

/** @type {(what: string, ms: number[]) => void} */
const reportFrame = (what, ms) =>
  report(`Script time for ${what}`, `median ${median(ms).toFixed(1)} ms, worst ${Math.max(...ms).toFixed(1)} ms`, median(ms) <= 1000 / 60);

async function decide() {
  await visit("index.html", async (page) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.evaluate((text) => meander.load(text), holedProblem(200));
    await page.waitForTimeout(2000);
    await page.hover("[data-element=spare]");
    await page.mouse.down();
    const times = [];
    for (let i = 0; i < 15; i++) {
      const { x, y } = await page
        .locator("[data-element]")
        .nth(2 * i + 1)
        .boundingBox();
      times.push(await scriptTime(page, () => page.mouse.move(x + 8, y + 8)));
    }
    await page.mouse.up();
    reportFrame("a drag's new verdict and holes", times);
    const longest = [];
    for (const text of [holedProblem(200), longProblem(200), longProblem(2000)]) {
      await page.evaluate((text) => meander.load(text), text);
      await page.evaluate(() => Object.assign(probe, { longestTimer: 0 }));
      await page.waitForTimeout(15_000);
      longest.push(await page.evaluate(() => probe.longestTimer));
    }
    report("Longest block during the search", `${longest.map(Math.round).join(", ")} ms`, Math.max(...longest) <= 50);
  });
}

async function latency() {
  await visit("index.html", async (page) => {
    await page.emulateMedia({ reducedMotion: "reduce" }); // so that the next frame is the whole new picture
    await load(page, 200);
    await untilCanvas(page);
    const cost = (act) => scriptTime(page, act);
    /**
     * @param {boolean} follows whether the word is mended when a drop breaks it
     * @param {string} step
     */
    const drops = async (follows, step) => {
      await page.click('[data-arg="more"]');
      await page.setChecked("#follow", follows);
      await page.keyboard.press("Escape");
      const times = [];
      for (let i = 0; i < 15; i++) {
        await page.evaluate((step) => meander.goTo(step), step);
        await page.hover(`[data-element=a${i + 1}]`);
        await page.mouse.down();
        await page.hover(`[data-element=a${i + 30}]`, { force: true });
        times.push(await cost(() => page.mouse.up()));
        await page.click("#undo");
      }
      return times;
    };
    const times = {
      drop: await drops(false, "overview"),
      "drop in Loops": await drops(false, "loops.40"),
      "drop that the word follows": await drops(true, "overview"),
      keystroke: [],
    };
    await page.evaluate(() => meander.goTo("overview"));
    await page.focus("#word");
    await page.keyboard.press("End");
    await page.keyboard.type(" a1^");
    for (let i = 0; i < 15; i++) {
      times.keystroke.push(await cost(() => page.keyboard.press(`${i % 2}`)));
      await page.keyboard.press("Backspace");
    }
    for (const [what, ms] of Object.entries(times)) reportFrame(`a ${what}`, ms);
  });
}

async function idle() {
  const system = await browser.newBrowserCDPSession();
  const gpuSeconds = async () => (await system.send("SystemInfo.getProcessInfo")).processInfo.find((p) => p.type === "GPU").cpuTime;
  for (const [what, name] of [
    ["Paused", "index.html"],
    ["Playing off screen", "host.html"],
  ]) {
    await visit(name, async (page) => {
      await page.waitForLoadState();
      const cdp = await page.context().newCDPSession(page);
      await cdp.send("Performance.enable");
      const seconds = async () =>
        (await cdp.send("Performance.getMetrics")).metrics.find((m) => m.name === "ProcessTime").value + (await gpuSeconds());
      const frame = page.frames().at(-1);
      await frame.waitForFunction(() => probe.draws > 0);
      await page.evaluate(() => scrollTo(0, 5000));
      await page.waitForTimeout(15_000);
      const [draws, cpu] = [await frame.evaluate(() => probe.draws), await seconds()];
      await page.waitForTimeout(50_000);
      const [share, more] = [((await seconds()) - cpu) * 2, (await frame.evaluate(() => probe.draws)) - draws];
      report(what, `${more} draw calls, ${share.toFixed(2)}% of a core`, more === 0 && share < 1);
    });
  }
}

async function memory() {
  for (const [what, letters, limit] of [
    ["the example", 0, 128e6],
    ["the page's limits", 10_000, 256e6],
  ]) {
    await visit("index.html", async (page) => {
      await page.setViewportSize({ width: 400, height: 300 }); // each edit waits for a frame, which software WebGL is slow to fill
      if (letters) await load(page, letters, 20);
      const sizes = await page.evaluate(async () => {
        const [text, sizes] = [meander.text(), []];
        const chapters = [...document.querySelectorAll("#timeline button")].map((b) => b.id.replace("chapter-", ""));
        for (let edit = 1; edit <= 1000; edit++) {
          meander.load(`# a new problem each time\n${text.replace(/^title:.*\n/, "")}title: Edit ${edit}`);
          if (edit % 10 === 0) meander.goTo(chapters[(edit / 10) % chapters.length]);
          await new Promise(requestAnimationFrame);
          if (edit % 250 === 0) sizes.push(probe.memory.buffer.byteLength);
        }
        return sizes;
      });
      report(
        `Wasm memory on ${what}`,
        `${sizes.map(megabytes).join(", ")} after each 250 edits`,
        sizes[3] < limit && sizes[3] - sizes[1] <= Math.max(2e6, 0.05 * sizes[1]),
      );
    });
  }
}

console.log(`${cpus().length} × ${cpus()[0].model}; Chromium ${browser.version()} with software WebGL; 1280×720`);
for (const [name, part] of Object.entries({ start, embeds, frames, latency, decide, idle, memory, core: () => measureCore(report) })) {
  if (process.argv.length === 2 || process.argv.includes(name)) await part();
}
await browser.close();
site.close();
