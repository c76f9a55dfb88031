// However Ebiten fails, the page goes on as SVG.
import { blue, expect, Meander, SQUARE, SQUARE_LINK, test } from "./fixtures.js";

const faults = {
  "a context that is lost as soon as it is made": () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (...args) {
      const context = getContext.apply(this, args);
      context.getExtension?.("WEBGL_lose_context")?.loseContext();
      window.hasFailed = true;
      return context;
    };
  },
  "a shader that does not link": () => {
    WebGL2RenderingContext.prototype.linkProgram = () => {
      window.hasFailed = true;
    };
  },
};

async function expectToWorkOnSVG(m) {
  await expect(m.$("html")).toHaveAttribute("data-renderer", "svg");
  await m.drag("b", "d");
  expect(await m.verdict()).toBe("not-in-kernels");
  expect(blue(await m.pixels("#app"))).toBeGreaterThan(100);
  await expect(m.$("html")).toHaveAttribute("data-renderer", "svg");
}

for (const [name, fault] of Object.entries(faults)) {
  test(`the page outlives ${name} @webgl @sweep`, async ({ page, site }) => {
    await page.addInitScript(fault);
    await page.goto(`${site.url}index.html${SQUARE_LINK}`);
    const m = await new Meander(page).ready();
    await m.until(() => window.hasFailed === true);
    await m.settle();
    expect(await m.$("html").getAttribute("data-renderer")).toBe("svg");
    await expectToWorkOnSVG(m);
  });
}

test("the page and its problem outlive a panic in Ebiten @webgl @sweep", async ({ open, page, problems }) => {
  const m = await open(SQUARE_LINK);
  await m.drag("a", "c");
  const edited = await m.text();
  expect(edited).not.toBe(SQUARE);
  const reloaded = page.waitForEvent("load");
  await m.$("canvas").evaluate((canvas) => {
    // Ebiten reads these in each frame, and panics if they are not numbers.
    Object.defineProperty(canvas.getContext("webgl2"), "drawingBufferWidth", { value: null });
    Object.defineProperty(canvas, "width", { get: () => null, set() {} });
  });
  await page.setViewportSize({ width: 1200, height: 700 });
  await reloaded;
  await m.ready();
  problems.length = 0; // The dead program's listeners threw.
  expect(await m.text()).toBe(edited);
  await expectToWorkOnSVG(m);
});
