import { differing, expect, test } from "./fixtures.js";

const tallies = (m) => m.$("#rules li > :last-child");

test("the argument stays while the line changes, and the red arcs run out", async ({ open, page }) => {
  const m = await open("#example=paper&step=goal");
  await expect(m.$("#rules")).toBeHidden();
  const board = await m.chip("z").boundingBox();
  await m.call("goTo", "copy.2");
  const [argument, line] = [await m.$("#argument").textContent(), await m.$("#caption").textContent()];
  await page.keyboard.press("ArrowRight");
  await expect(m.$("#caption")).not.toHaveText(line);
  await expect(m.$("#argument")).toHaveText(argument);
  for (const [step, counts] of Object.entries({
    copy: ["holds", "5 red", "holds"],
    "loops.4": ["holds", "4 red", "1 red"],
    result: ["holds", "holds", "holds"],
  })) {
    await m.call("goTo", step);
    await expect(tallies(m)).toHaveText(counts);
    expect(await m.chip("z").boundingBox()).toEqual(board);
  }
  await m.call("goTo", "loops.4");
  await expect(m.$("#rectangle")).toContainText(/x6.*a6.*x9.*b6.*y9.*b7.*y6.*z/s);
  expect((await m.call("squares"))[0]).toEqual({ a: "a1", b: "b1", c: "a7", d: null, sign: 1 });
});

test("a name, a position or a rule in the words lights the board and the stage", async ({ open, page }) => {
  const m = await open("#example=paper&step=loops.4");
  const [stage, board] = [await m.pixels(), await m.pixels("#board")];
  for (const part of ['#caption [data-point="elements 0"]', '#caption [data-point^="letter 8"]', '#rules [data-point="rule 2"]']) {
    await m.$(part).first().hover();
    expect(differing(stage, await m.pixels()), part).toBeGreaterThan(30);
    expect(differing(board, await m.pixels("#board")), part).toBeGreaterThan(30);
  }
  await page.mouse.move(600, 5);
  expect(differing(stage, await m.pixels())).toBe(0);
});

test("an element, a letter or an arc in the pictures lights the words", async ({ open, page }) => {
  const m = await open("#example=paper&step=loops.4");
  await m.chip("a1").hover();
  await expect(m.$("#caption .lit")).toHaveText(["y6", "a1"]);
  const ninth = await m.centre(m.$('[data-letter="8"]').first());
  await page.mouse.move(ninth.x, ninth.y);
  await expect(m.$("#caption .lit")).toHaveText(["9", "b6"]);
  // The orange arc from 8 to 9 lies somewhere over the gap between them.
  const eighth = await m.centre(m.$('[data-letter="7"]').first());
  for (let up = 30; up < 90 && (await m.$("#rules .lit").count()) === 0; up += 3) {
    await page.mouse.move((eighth.x + ninth.x) / 2, ninth.y - up);
    await m.settle();
  }
  await expect(m.$("#rules .lit")).toHaveAttribute("data-point", "rule 3");
});

test("each statement opens from one list, names itself, and has a link", async ({ open, page }) => {
  const m = await open();
  for (const number of ["1", "2.3", "2.4", "2.5", "2.6", "2.8", "2.9", "2.10", "2.12", "2.11"]) {
    await m.$("#paper").selectOption(number);
    await expect(m.$("#argument cite")).toContainText(number);
    await expect(page).toHaveURL(new RegExp(`paper=${number}$`));
    await expect(m.$("#notice")).toBeEmpty();
  }
  for (let i = 0; i < 3; i++) await m.button("Step forward").click();
  await expect(m.$("#argument")).toContainText("m = 7, l = 9, I = {1, 2, 3, 4, 5, 10");
  await expect(m.$("#argument [aria-current]")).toContainText("TestPair(l)");
  await m.button("Result").click({ position: { x: 20, y: 28 } });
  await expect(m.$("#paper")).toHaveValue("");
});

test("the paper's first figure opens as Observation 2.5, and not as a failure", async ({ open }) => {
  const m = await open();
  await expect(m.$("#examples > option:enabled")).toHaveText(["The paper's example", "The paper's first figure", "Your own problem…"]);
  await m.$("#examples").selectOption("first-figure");
  await expect(m.$("#argument")).toContainText("Observation 2.5");
  await expect(m.$("#status")).toBeHidden();
});

test("the word is typeset until it is edited", async ({ open }) => {
  const m = await open("#example=square");
  await expect(m.$("#word-set")).toHaveText("a b−1 c d−1");
  await m.$("#word").click();
  await expect(m.$("#word-set")).toBeHidden();
});
