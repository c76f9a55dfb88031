import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { PNG } from "pngjs";
import { extractText } from "unpdf";
import { repo, serve } from "./harness.js";

export { expect };
export const SQUARE = "f: a b | c d\nh: a d | b c\nword: a b^-1 c d^-1\n";
export const SQUARE_LINK = "#v=1&f=a,b|c,d&h=a,d|b,c&w=a*b^-1*c*d^-1";
// The same, as Meander writes it.
export const WRITTEN_LINK = "#v=1&until=end&f=a,b;c,d&h=a,d;b,c&w=a/b.c/d&end";

export const read = (name) => readFileSync(path.join(repo, name), "utf8");

// Runs axe on a page with no frames. The builder loads axe anew each time, which is slow, so it makes only the first run.
export async function violations(page) {
  const options = { resultTypes: ["violations"] };
  const found =
    (await page.evaluate(async (options) => (await window.axe?.run(options))?.violations, options)) ??
    (await new AxeBuilder({ page }).setLegacyMode().options(options).analyze()).violations;
  return found.map((v) => `${v.id}: ${v.nodes.map((n) => n.target)}`);
}

// The recipes are taken from the manual, so that it cannot drift from what works.
export const recipes = (language) =>
  [...read("docs/embedding.md").matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map((m) => m[1]);

export const printed = async (page) => (await extractText(new Uint8Array(await page.pdf()), { mergePages: true })).text.replace(/\s/g, "");

// Opens some HTML on another origin, with the site in place of the manual's address.
export async function visit({ page, site, host }, body) {
  const html = `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Notes</title>${body}`;
  host.pages["/notes.html"] = html.replaceAll("https://example.org/meander/", site.url);
  await page.goto(`${host.url}notes.html`, { timeout: 170_000 });
}

// Drives Meander in a page, or in one of its frames, as a user would.
export class Meander {
  constructor(page, frame = page.mainFrame()) {
    Object.assign(this, { page, frame });
  }
  async ready() {
    await this.frame.waitForFunction(() => window.meander, null, { polling: 25 });
    await this.frame.evaluate(() => window.meander.ready);
    return this;
  }
  $ = (selector) => this.frame.locator(selector);
  button = (name) => this.frame.getByRole("button", { name, exact: true });
  // Presses a button of the menu.
  async more(name) {
    await this.button("More").click();
    await this.button(name).click();
  }
  chip = (name) => this.$(`[data-element="${name}"]`);
  leg = (name) => this.$(`[data-leg="${name}"]`);
  call = (method, ...args) => this.frame.evaluate(([m, a]) => window.meander[m](...a), [method, args]);
  text = () => this.call("text");
  verdict = async () => (await this.call("result")).verdict;
  // Waits until something holds in the frame. Left alone, expect leaves up to a second between two looks.
  until = (holds) => expect.poll(() => this.frame.evaluate(holds), { intervals: [25], message: String(holds) }).toBe(true);
  async settle() {
    await this.frame.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await this.until(() => !document.documentElement.hasAttribute("data-moving"));
  }
  // Scrolls to a control in a frame. For a moment afterwards, Chromium aims the pointer by where the frames were.
  async reach(control) {
    await (await this.frame.frameElement()).scrollIntoViewIfNeeded();
    await expect(async () => {
      await control.hover();
      expect(await control.evaluate((c) => c.matches(":hover"))).toBe(true);
    }).toPass();
  }
  async centre(locator) {
    const box = await locator.boundingBox();
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }
  async carry(what, to) {
    const from = await this.centre(typeof what === "string" ? this.chip(what) : what);
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 4 });
  }
  drag = (name, onto) => this.slide(this.chip(name), this.chip(onto));

  async slide(control, onto) {
    await this.carry(control, await this.centre(onto));
    await this.page.mouse.up();
    await this.settle();
  }
  async touch(from, to) {
    const cdp = await this.page.context().newCDPSession(this.page);
    await cdp.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: from });
    for (let k = 1; k <= 8; k++) {
      const touchPoints = from.map((p, i) => ({ x: p.x + ((to[i].x - p.x) * k) / 8, y: p.y + ((to[i].y - p.y) * k) / 8 }));
      await cdp.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints });
    }
    // A finger that lifts in motion starts a fling, and Chromium takes the next tap for stopping it.
    await this.page.waitForTimeout(150);
    await cdp.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }
  // Soon after start-up, the program's drawing replaces the poster and its fonts replace the system's.
  // Either would count as a change between two pictures. An embed keeps its poster until it is used.
  async drawsForItself() {
    await this.until(() => document.documentElement.matches("[data-renderer], [data-embed]"));
    await this.until(() => document.fonts.size > 0 && document.fonts.status === "loaded");
  }
  async pixels(selector = "#stage") {
    await this.drawsForItself();
    await this.settle();
    return PNG.sync.read(await this.$(selector).screenshot());
  }
  async download(name) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    return readFileSync(await file.path());
  }
}

const count = (picture, test) => {
  let n = 0;
  for (let i = 0; i < picture.data.length; i += 4) if (test(i)) n++;
  return n;
};
// Counts the pixels in the blue of f's arcs.
export const blue = (p) => count(p, (i) => p.data[i + 2] > p.data[i] + 70 && p.data[i + 2] > p.data[i + 1] + 25);
const unlike = (a, i, b, j) => [0, 1, 2].some((c) => Math.abs(a.data[i + c] - b.data[j + c]) > 110);
// Counts the pixels that differ plainly.
export const differing = (a, b) => count(a, (i) => unlike(a, i, b, i));
// The same, but for a pixel's slip up or down: CSS snaps a background picture to whole pixels.
export const displaced = (a, b) => count(a, (i) => [-1, 0, 1].every((dy) => unlike(a, i, b, i + 4 * dy * b.width)));

const FOLDER = "/some/folder/";
const PROGRAM = readdirSync(path.join(repo, "dist")).find((name) => name.endsWith(".bin"));
const unpacked = readFileSync(path.join(repo, "build/meander.wasm"));

// Opens a context, with a tab that holds the compiled program. Later tabs share that tab's process, and so its compiled code.
async function warmUp(browser, { viewport, actionTimeout }) {
  const context = await browser.newContext({ viewport });
  context.setDefaultTimeout(actionTimeout);
  const server = await serve({});
  Object.assign(server.pages, { "/keeper.html": "<!doctype html>", "/program": unpacked });
  const keeper = await context.newPage();
  await keeper.goto(`http://127.0.0.1:${server.port}/keeper.html`);
  await keeper.evaluate(async () => {
    const program = new Response((await fetch("program")).body, { headers: { "Content-Type": "application/wasm" } });
    Object.assign(window, { compiled: await WebAssembly.compileStreaming(program) });
  });
  server.close();
  return { context, keeper };
}

export const test = base.extend({
  // A test about starting sets this. It gets a new context, and must unpack and compile the program as a first visitor does.
  coldStart: [false, { option: true }],
  warm: [
    async ({ browser }, use, { project }) => {
      const warm = await warmUp(browser, project.use);
      await use(warm);
      await warm.context.close();
    },
    { scope: "worker" },
  ],
  // Each test has its own tab, so it shares neither the program's state nor the history with another.
  context: async ({ context, warm, coldStart, viewport, hasTouch, isMobile, javaScriptEnabled }, use, { project }) => {
    const isUsualDevice = isDeepStrictEqual(viewport, project.use.viewport) && !hasTouch && !isMobile && javaScriptEnabled;
    if (coldStart || !isUsualDevice) return use(context);
    await use(warm.context);
    for (const page of warm.context.pages()) if (page !== warm.keeper) await page.close();
    await warm.context.clearPermissions();
    await warm.context.setOffline(false);
  },
  // The site is in a sub-folder, on a host with the wrong MIME type for its program.
  // Each test has its own port, so it finds the storage and the cache empty.
  site: async ({ coldStart }, use) => {
    const server = await serve({ [FOLDER]: "dist" });
    if (!coldStart) server.pages[FOLDER + PROGRAM] = unpacked;
    await use({ ...server, url: `http://127.0.0.1:${server.port}${FOLDER}` });
    server.close();
  },
  // Another origin, for pages that embed it.
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const server = await serve({ "/reveal/": "web/node_modules/reveal.js/dist" });
    await use({ ...server, url: `http://localhost:${server.port}/` });
    server.close();
  },
  // Every test fails on an uncaught error, or on a request to any other host.
  problems: [
    async ({ page }, use) => {
      const problems = [];
      page.on("pageerror", (error) => problems.push(error.message));
      page.on("request", (r) => /^(file|data|blob):|^http:\/\/(127\.0\.0\.1|localhost):/.test(r.url()) || problems.push(r.url()));
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
  open: async ({ page, site }, use, { tags }) => {
    await use(async (fragment = "") => {
      await page.goto(`${site.url}index.html${fragment}`);
      const m = await new Meander(page).ready();
      // Pictures are compared pixel by pixel, so the canvas must not take over between two of them.
      if (tags.includes("@webgl")) await page.waitForFunction(() => document.querySelector("html[data-embed], html[data-renderer=canvas]"));
      return m;
    });
  },
});
