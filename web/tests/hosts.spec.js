// Hosts that refuse the program, change it or cut it short.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, read, test } from "./fixtures.js";
import { repo } from "./harness.js";

test.use({ coldStart: true });

const SIGN_IN = { contentType: "text/html", body: "<!doctype html><title>Sign in</title>" };

test("the site is at most 60 files, with endings that every host serves", () => {
  const files = readdirSync(path.join(repo, "dist"), { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  expect(files.length).toBeLessThanOrEqual(60);
  const fetched = read("dist/index.html").match(/(?<=(src|href|data-(program|runtime|fallback|formulas))="[\w-]+)\.[\w.]+(?=")/g);
  expect(new Set(fetched.map((name) => path.extname(`x${name}`)))).toEqual(new Set([".js", ".css", ".bin", ".html", ".txt"]));
});

test("the notices give the terms of the unpacker's licence", () => {
  const notice = read("dist/NOTICES.txt").split("==== xz-decompress ====")[1];
  expect(notice).toMatch(/Igalia.*Permission is hereby granted.*WITHOUT WARRANTY/s);
});

test("a host that unpacks the program on the way", async ({ page, open }) => {
  await page.route("**/*.bin", (route) => route.fulfill({ path: path.join(repo, "build/meander.wasm") }));
  expect(await (await open()).verdict()).toBe("symmetric");
});

test("the program may be packed with gzip, as make run does", async ({ page, open }) => {
  const body = gzipSync(readFileSync(path.join(repo, "build/meander.wasm")), { level: 1 });
  await page.route("**/*.bin", (route) => route.fulfill({ body }));
  expect(await (await open()).verdict()).toBe("symmetric");
});

for (const [what, answer] of [
  ["refuses the program", (route) => route.fulfill({ status: 404 })],
  ["answers with a page of its own", (route) => route.fulfill(SIGN_IN)],
  ["answers with nothing", (route) => route.fulfill({ body: "" })],
  ["drops the request", (route) => route.abort()],
]) {
  test(`where a host ${what}, its copy in a script runs`, async ({ page, open }) => {
    await page.route("**/*.bin", answer);
    expect(await (await open()).verdict()).toBe("symmetric");
  });
}

test("a host that has neither is reported", async ({ page, site }) => {
  await page.route("**/*.{bin,wasm.js}", (route) => route.fulfill({ status: 404 }));
  await page.goto(`${site.url}index.html`);
  await expect(page.locator("#failure")).toContainText(/the file meander-\w+\.wasm\.js could not be loaded/);
});

test("a host that sends something else for both is reported", async ({ page, site }) => {
  await page.route("**/*.{bin,wasm.js}", (route) => route.fulfill({ body: "" }));
  await page.goto(`${site.url}index.html`);
  await expect(page.locator("#failure")).toContainText("the host sent something else");
});

test("a download that is cut short is reported in plain words", async ({ page, site }) => {
  await page.route("**/*.bin", async (route) => route.fulfill({ body: (await (await route.fetch()).body()).subarray(0, 500_000) }));
  await page.goto(`${site.url}index.html`);
  await expect(page.locator("#failure")).toContainText("its download was cut short");
});

test("the unpacker's memory is let go once the program runs", async ({ page, context, open }) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    window.memories = [];
    WebAssembly.instantiate = async (...args) => {
      const made = await instantiate(...args);
      if (made.instance) window.memories.push(new WeakRef(made.instance.exports.memory));
      return made;
    };
  });
  await open();
  const devtools = await context.newCDPSession(page);
  const kept = async () => {
    await devtools.send("HeapProfiler.collectGarbage");
    return page.evaluate(() => window.memories.map((memory) => memory.deref() !== undefined));
  };
  await expect.poll(kept).toEqual([false]);
});
