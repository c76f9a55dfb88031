import { differing, expect, SQUARE_LINK, test } from "./fixtures.js";

test("two letters are re-paired, and the choice is saved and undone", async ({ open }) => {
  const m = await open("#example=choices&step=kernel-h");
  await expect(m.$("#caption")).toContainText("2 curves");
  await m.$("[data-letter='2']").click();
  await expect(m.$("#aside button").first()).toHaveText("letter 6");
  await m.$("[data-letter='5']").click();
  await expect(m.$("#caption")).toContainText("3 curves");
  expect(await m.text()).toContain("pair-h: 3-6\n");
  await m.$("#undo").click();
  await expect(m.$("#caption")).toContainText("2 curves");
});

test("a word is built from squares, inverted, conjugated and multiplied", async ({ open }) => {
  const m = await open(SQUARE_LINK);
  const pick = async (names) => {
    for (const name of names) await m.chip(name).click();
  };
  await m.$("#paper").selectOption("2.9");
  await m.button("Build your own from squares").click();
  await m.button("Start from a square").click();
  await pick("bcadc"); // c is not in the row of b, so that click is ignored
  await expect(m.$("#word")).toHaveValue("b a^-1 d c^-1");
  await m.button("Invert").click();
  await expect(m.$("#word")).toHaveValue("c d^-1 a b^-1");
  await m.$("#operand").fill("a");
  await m.button("Conjugate by u").click();
  await expect(m.$("#pane tr")).toHaveText(["gaac", "gbad", "gcaa", "gdab", /Change/]);
  await m.button("Multiply by a square").click();
  await pick("abcd");
  await expect(m.$("#pane tr:first-child td")).toHaveCount(9);
  expect(await m.verdict()).toBe("symmetric");
});

test("board and stage light each other, by pointer and by focus", async ({ open, page }) => {
  const m = await open();
  const [stage, board] = [await m.pixels(), await m.pixels("#board")];
  await m.chip("a1").hover();
  expect(differing(stage, await m.pixels())).toBeGreaterThan(1000);
  await page.mouse.move(600, 5);
  expect(differing(stage, await m.pixels())).toBe(0);
  await m.$("[data-letter='0']").focus();
  await page.keyboard.press("ArrowRight");
  await expect(m.$("[data-letter='1']")).toBeFocused();
  expect(differing(board, await m.pixels("#board"))).toBeGreaterThan(50);
});

test("the verdicts without the hypothesis carry their evidence", async ({ open }) => {
  const m = await open("#example=hexagon&pane=extension");
  await expect(m.$("#caption")).toContainText("This word has 1 of the one and 0 of the other");
  await m.$("#verdict button").click();
  await expect(m.chip("a")).toHaveAccessibleName(/weight 1/);
  await expect(m.$("#pane")).toContainText("not a double extension");
  await m.$("#examples").selectOption("stuck");
  await m.$("#verdict button").click();
  await expect(m.$("#caption")).toContainText("the lit level gives 1");
  await m.$("#hypothesis button").click();
  await m.button("Add 3 missing corners").click();
  await expect(m.$("#verdict")).toContainText("g is symmetric");
  await expect(m.$("#pane")).toContainText("makes this a double extension");
});

test("the opening screen has at most 15 controls besides the board and the timeline, and says symmetric once", async ({ open }) => {
  const m = await open();
  const controls = await m.$(":is(button, select, input, a):not(#chips *, #letters *, #timeline *):visible").count();
  expect(controls).toBeGreaterThan(8);
  expect(controls).toBeLessThanOrEqual(15);
  expect((await m.$("#app").innerText()).match(/symmetric\./gi).length - 1).toBe(1); // the other is for screen readers
  await expect(m.button("Play")).toBeInViewport({ ratio: 1 });
});

for (const [rows, columns] of [
  [12, 12],
  [1, 14],
]) {
  test(`a board of ${rows} by ${columns} is seen whole`, async ({ open }) => {
    const m = await open();
    const range = (n) => [...Array(n).keys()];
    const grid = range(rows).map((r) =>
      range(columns)
        .map((c) => `a${r * columns + c}`)
        .join(" "),
    );
    await m.call("load", `board:\n${grid.join("\n")}\nword:`);
    await m.settle();
    await expect(m.$("#chips")).toBeInViewport({ ratio: 0.999 });
  });
}

test("on a phone, a link into the proof keeps the board and buttons in view", async ({ open, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const m = await open("#example=square&step=loops.2");
  await expect(m.chip("c")).toBeInViewport({ ratio: 1 });
  await m.call("goTo", "overview");
  expect((await m.$("[data-letter]").first().boundingBox()).height).toBeGreaterThanOrEqual(43.9);
  await m.chip("a").click();
  await expect(m.$("#aside").getByText("Cancel")).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Escape");
  await m.more("Type f and h");
  await expect(m.$("#text")).toBeInViewport({ ratio: 0.9 });
});
