// Two browsers behind one small interface. Playwright drives only its own builds of them, so each has its own client.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";
import { Builder } from "selenium-webdriver";
import { onPath } from "../tests/harness.js";

/**
 * @typedef {object} Driver
 * @property {string} version
 * @property {(url: string) => Promise<unknown>} open
 * @property {(expression: string) => Promise<any>} evaluate
 * @property {(points: {x: number, y: number}[]) => Promise<unknown>} stroke Presses at the first point, and lets go at the last.
 * @property {() => Promise<Uint8Array>} screenshot
 * @property {() => Promise<unknown>} close
 */

/** @returns {Promise<Driver>} */
export async function firefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: onPath("firefox-esr") ?? onPath("firefox"),
    headless: false,
  });
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 720 });
  return {
    version: await browser.version(),
    open: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    async stroke([first, ...rest]) {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y);
      await page.mouse.up();
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  server.close();
  return port;
}

/** @returns {Promise<Driver>} */
export async function webkit() {
  const address = `http://127.0.0.1:${await freePort()}`;
  const server = spawn("WebKitWebDriver", [`--port=${new URL(address).port}`], { stdio: "ignore" });
  for (let i = 0; i < 50 && !(await fetch(`${address}/status`).catch(() => false)); i++) await sleep(100);
  const browser = await new Builder().usingServer(address).withCapabilities({ browserName: "MiniBrowser" }).build();
  await browser.manage().window().setRect({ width: 1280, height: 760 });
  return {
    version: (await browser.getCapabilities()).getBrowserVersion(),
    open: (url) => browser.get(url),
    evaluate: (expression) => browser.executeScript(`return ${expression}`),
    stroke: ([first, ...rest]) =>
      rest
        .reduce((actions, point) => actions.move(point), browser.actions().move(first).press())
        .release()
        .perform(),
    screenshot: async () => Buffer.from(await browser.takeScreenshot(), "base64"),
    close: () => browser.quit().finally(() => server.kill()),
  };
}
