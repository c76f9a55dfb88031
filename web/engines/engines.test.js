// A short run in the engines that the Chromium suite does not cover. It leaves screenshots in build/.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { repo, serve } from "../tests/harness.js";
import { firefox, webkit } from "./drivers.js";

const site = await serve({ "/": "dist" });
after(() => site.close());

for (const start of [webkit, firefox]) {
  test(start.name, async (t) => {
    const browser = await start();
    t.after(() => browser.close());
    t.diagnostic(browser.version);

    const until = async (expression) => {
      for (let i = 0; i < 300 && !(await browser.evaluate(`Boolean(${expression})`)); i++) await sleep(200);
      assert.ok(await browser.evaluate(`Boolean(${expression})`), expression);
    };
    const says = (id, text, doc = "document") => until(`${doc}?.getElementById("${id}")?.textContent.includes("${text}")`);
    const centre = (selector) =>
      browser.evaluate(`((r) => ({ x: Math.round(r.x + r.width / 2), y: Math.round(r.y + r.height / 2) }))(
        document.querySelector('${selector}').getBoundingClientRect())`);
    const stroke = async (...selectors) => {
      await sleep(500);
      await until(`!document.documentElement.hasAttribute("data-moving")`);
      const points = [];
      for (const selector of selectors) points.push(await centre(selector));
      await browser.stroke(points);
    };
    const open = async (path, ready = `document.querySelector("#chips > button")`) => {
      await browser.open("about:blank");
      await browser.open(`http://127.0.0.1:${site.port}/${path}`);
      await until(ready);
    };
    const look = async (name) => {
      await sleep(1000);
      writeFileSync(`${repo}build/${start.name}-${name}.png`, await browser.screenshot());
    };

    await t.test("a drag", async () => {
      await open("index.html#example=tour&follow=1");
      await stroke("[data-element=a]", "[data-element=q]", "[data-element=r]");
      await until(`meander.text().includes("word: c a^-1 p b^-1 q r^-1 w u^-1")`);
      await look("drag");
      t.diagnostic(`drawn by ${await browser.evaluate("document.documentElement.dataset.renderer")}`);
    });

    await t.test("a push", async () => {
      await open("index.html#example=tour&push=1");
      for (const leg of ["f:3-4", "f:5-6"]) await stroke(`[data-leg="${leg}"]`, "[data-element=b]");
      await says("caption", "The word has gone");
    });

    await t.test("the lesson", async () => {
      await open("index.html");
      await stroke("#learn");
      for (let k = 1; k < 17; k++) {
        await says("stop-count", `${k} of 17`);
        if (await browser.evaluate(`document.getElementById("show-me").offsetWidth > 0`)) {
          await stroke("#show-me");
          await until(`document.getElementById("onward").hasAttribute("data-done")`);
        }
        await stroke("#onward");
      }
      await says("stop-title", "The paper’s three rules");
      await look("lesson");
    });

    await t.test("waking an embed", async () => {
      const poster = `document.querySelector("iframe").contentDocument`;
      await open("notes.html", `${poster}?.links.length`);
      await browser.evaluate(`document.querySelector("iframe").scrollIntoView()`);
      const entries = await browser.evaluate("history.length");
      await stroke("iframe");
      await until(`${poster}.body.className === "awake"`);
      await says("caption", "the shortest found, has 1", `${poster}.querySelector("iframe").contentDocument`);
      assert.equal(await browser.evaluate("history.length"), entries);
      await look("embed");
    });
  });
}
