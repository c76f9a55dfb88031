import { expect, SQUARE, SQUARE_LINK, test, violations } from "./fixtures.js";

const spills = (m) =>
  m.frame.evaluate(() =>
    ["asking", "transport"].filter((id) => {
      const box = document.getElementById(id);
      return box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
    }),
  );

test("the opening screen states the claim, and the lesson can be done task by task", async ({ open, page }) => {
  const m = await open();
  const says = (text) => expect(m.$("#reply")).toContainText(text);
  const next = async () => {
    await expect(m.$("#onward")).toHaveAttribute("data-done");
    await m.button("Next").click();
    await m.settle();
  };
  await expect(m.$("#caption")).toContainText("Which words do both?");
  await expect(m.$("#lines")).toHaveCount(0);
  await m.button("Find out in the lesson").click();
  await m.settle();

  await m.slide(m.chip("t"), m.$("#stage"));
  await says("back where it was");
  await m.drag("t", "p");
  await says("no longer cancels");
  await next();

  for (const name of "pt") await m.chip(name).click();
  await says("flat");
  for (const name of "tz") await m.chip(name).click();
  await says("Not that one");
  await m.chip("u").click();
  await m.button("Flip its sign").click();
  expect(await m.text()).toContain("word: p t^-1 u q^-1 t u^-1 t s^-1\n");
  await next();

  await expect(m.$("#caption")).toContainText("F(A)");
  await m.chip("r").click();
  await says("Not r");
  expect(await spills(m)).toEqual([]);
  await m.chip((await m.call("decision")).squares.at(-1).c).click();
  await next();

  await m.chip("z").click();
  await says("Not z");
  for (const name of "qt") await m.chip(name).click();
  await next();

  await m.slide(m.leg("f:3-4"), m.chip("q"));
  await says("The lit square has opened");
  await m.slide(m.leg("f:5-6"), m.chip("q"));
  await says("that is the hypothesis");
  const pushedByHand = await m.call("squares");
  await next();

  await m.slide(m.leg("f:3-4"), m.chip("q"));
  await says("cannot simply be dropped");
  await next();

  await m.chip("u").click();
  await says("Not u");
  await m.chip("r").click();
  await says("TestPair");
  await m.button("Do the rest").click();
  await says("the very table");
  expect(await m.call("squares")).toEqual(pushedByHand);
  const tour = await m.text();
  await m.button("Watch the proof").click();
  await expect(m.$("#caption")).toContainText("the table’s first two lines");
  await expect(page).toHaveURL(/play=1/);
  expect(await m.text()).toBe(tour);
  expect((await m.call("result")).squares).toEqual(pushedByHand);
});

test("Show me keeps the square that the reader has built", async ({ open }) => {
  const m = await open("#lesson=2");
  for (const name of "qz") await m.chip(name).click();
  const [own] = await m.call("squares");
  await m.button("Show me").click();
  await expect(m.$("#onward")).toHaveAttribute("data-done");
  expect(await m.call("squares")).toEqual([own, expect.anything()]);
});

test("Next alone gets through, axe passes at every stop, and the reader's problem comes back", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await page.addStyleTag({ content: "canvas, #drawing { display: none !important }" });
  await m.more("Help");
  await m.$("#help").getByText("five-minute lesson").click();
  for (let k = 1; k <= 7; k++) {
    await expect(page).toHaveURL(new RegExp(`lesson=${k}`));
    await m.settle();
    expect(await violations(page), `stop ${k}`).toEqual([]);
    await m.$("#onward").click();
  }
  expect(await m.text()).toBe(SQUARE);
});

for (const [width, height, settings] of [
  [390, 844, ""],
  [1280, 720, ""],
  [720, 560, "&embed=1"],
  [343, 560, "&embed=1"],
]) {
  test(`each stop has a link, and Show me does it in view, at ${width}×${height}${settings} @sweep`, async ({ open, page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    const m = await open();
    for (let k = 1; k <= 7; k++) {
      await page.evaluate((hash) => location.assign(hash), `#v=1&lesson=${k}${settings}`);
      await expect(m.$("#stop-count")).toHaveText(`${k} of 7`);
      await m.button("Show me").click();
      await expect(m.$("#onward")).toHaveAttribute("data-done");
      expect(await spills(m), `stop ${k}`).toEqual([]);
      for (const id of ["#stage", "#chips", "#reply"]) await expect(m.$(id)).toBeInViewport({ ratio: 0.99 });
    }
  });
}

test("a clicker shows each task and then moves on, and can take the proof by key moments", async ({ open, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const m = await open("#lesson=1&present=1");
  for (let k = 1; k <= 6; k++) {
    await page.keyboard.press("PageDown");
    await expect(m.$("#onward")).toHaveAttribute("data-done");
    expect(await spills(m), `stop ${k}`).toEqual([]);
    await page.keyboard.press("PageDown");
    await expect(m.$("#stop-count")).toHaveText(`${k + 1} of 7`);
  }
  await page.keyboard.press("PageDown");
  await expect(m.$("#reply")).toContainText("the very table");
  await page.keyboard.press("PageDown");
  await expect(m.$("#play")).toHaveText("Play");
  for (const [stop, done] of [
    ["7 of", true],
    ["7 of", false],
    ["6 of", true],
    ["6 of", false],
    ["5 of", true],
  ]) {
    await page.keyboard.press("PageUp");
    await expect(m.$("#stop-count")).toContainText(stop);
    await expect(m.$("#onward[data-done]")).toHaveCount(Number(done));
  }
  for (let i = 0; i < 5; i++) await page.keyboard.press("PageDown");
  await m.button("Key moments").click();
  for (let i = 0; i < 7; i++) await page.keyboard.press("PageDown");
  await expect(m.$("#caption")).toContainText("The hypothesis gives");
  for (let i = 0; i < 5; i++) await page.keyboard.press("PageDown");
  await expect(m.$("#caption")).toContainText("g is symmetric");
});

test("presented on a phone, each stop and its reply fit, and the last leads out to play", async ({ open, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  const m = await open("#lesson=1&present=1");
  for (let click = 1; click <= 13; click++) {
    await page.keyboard.press("PageDown");
    await m.settle();
    expect(await spills(m), `click ${click}`).toEqual([]);
  }
  await m.button("Go and play").click();
  await expect(m.$("#stop-title")).toBeHidden();
  await expect(m.$("#play")).toHaveText("Play");
});
