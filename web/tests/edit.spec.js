import { differing, expect, SQUARE, SQUARE_LINK, test } from "./fixtures.js";
import { tabTo } from "./focus.js";
import { longProblem } from "./problems.js";

test("a mouse drag previews, breaks the hypothesis, and one click repairs it", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  const before = await m.pixels();
  await m.carry("d", await m.centre(m.chip("b")));
  await expect(m.$("#aside")).toContainText("Preview");
  expect(differing(before, await m.pixels())).toBeGreaterThan(1000);
  expect(await m.text()).toBe(SQUARE);
  await page.mouse.up();
  expect(await m.text()).toContain("f: a b d | c\nh: a | b c d\n");
  expect(await m.call("result")).toMatchObject({ verdict: "not-in-kernels", commute: false });
  await expect(m.$("#aside button")).toHaveText(["Mend the word", "Swap with b instead"]);

  await m.$("[aria-label^='Missing corner']").hover();
  await expect(m.$("#caption")).toContainText("c and b share a column, and b and a share a row");
  await m.$("#hypothesis button").click();
  await m.button("Add 1 missing corner").click();
  await expect(m.$("#hypothesis")).toContainText("The hypothesis holds");
  await m.more("New word");
  expect(await m.verdict()).toBe("symmetric");

  for (let i = 0; i < 3; i++) await page.keyboard.press("Control+z");
  expect(await m.text()).toBe(SQUARE);
  await page.keyboard.press("Control+Shift+z");
  expect(await m.verdict()).toBe("not-in-kernels");
});

test("labels and + take drops; Escape and the outside cancel", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  const a = await m.centre(m.chip("a"));
  const pitch = (await m.centre(m.chip("b"))).x - a.x;
  const cell = (column, row) => ({ x: a.x + column * pitch, y: a.y + row * pitch });
  await m.carry("a", cell(1, 1));
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await m.carry("a", { x: 800, y: 300 });
  await page.mouse.up();
  expect(await m.text()).toBe(SQUARE);
  for (const [target, want] of [
    [cell(-1, 1), "f: b | c d a\nh: a d | b c\n"],
    [cell(2, -1), "f: a b | c d\nh: d | b c | a\n"],
  ]) {
    await m.carry("a", target);
    await page.mouse.up();
    expect(await m.text()).toContain(want);
    await m.$("#undo").click();
    await m.settle();
  }
});

test("a pen drags", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  const cdp = await page.context().newCDPSession(page);
  for (const [type, name] of [
    ["mousePressed", "a"],
    ["mouseMoved", "c"],
    ["mouseReleased", "c"],
  ]) {
    await cdp.send("Input.dispatchMouseEvent", {
      type,
      ...(await m.centre(m.chip(name))),
      button: "left",
      buttons: 1,
      clickCount: 1,
      pointerType: "pen",
    });
  }
  await expect.poll(m.text).toContain("f: b | c d a\n");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger drags, and two taps do the same", async ({ open, page }) => {
    const m = await open(SQUARE_LINK);
    const before = await m.pixels();
    await m.$("#board").scrollIntoViewIfNeeded();
    await m.touch([await m.centre(m.chip("a"))], [await m.centre(m.chip("c"))]);
    await expect(m.$("#verdict")).toContainText("cancels neither");
    const dragged = await m.text();
    expect(dragged).toContain("f: b | c d a\n");
    expect(differing(before, await m.pixels())).toBeGreaterThan(300);
    await m.$("#undo").tap();
    await m.settle();
    await m.chip("a").tap();
    await m.chip("c").tap();
    await expect.poll(m.text).toBe(dragged);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test("a pinch zooms a long word", async ({ open }) => {
    const m = await open();
    await m.call("load", longProblem(60));
    const { x, y } = await m.centre(m.$("#stage"));
    await m.touch(
      [-15, 15].map((d) => ({ x: x + d, y })),
      [-150, 150].map((d) => ({ x: x + d, y })),
    );
    await expect(m.$("[data-letter]").first()).toBeAttached();
  });
});

test("the keyboard alone moves, renames, adds and deletes", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  const press = async (keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
    await m.settle();
  };
  const focused = () => page.evaluate(() => document.activeElement.dataset.element);
  await tabTo(m.chip("a"), 50);
  await press("Space ArrowDown ArrowRight Space");
  expect(await m.text()).toContain("f: b | c d a\nh: d | b c a\n");
  await expect(m.$("#speech")).toContainText(/^g cancels neither by rows nor by columns\. .* a moved to another row and another column\./);
  expect(await focused()).toBe("a");
  await press("F2 b Enter");
  await expect(m.$("#name-mistake")).toContainText("named b already");
  await press("2 Enter");
  expect(await m.text()).toContain("word: b2 b^-1");
  await press("Delete");
  await m.button("More").focus();
  await press("Enter Tab Enter x Enter");
  expect(await m.text()).toBe("f: b | c d | x\nh: d | b c | x\nword: b^-1 c d^-1\n");
});

test("a row is renamed and a column deleted from their labels", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await m.$('[data-fibre="f:2"]').dblclick();
  await m.$("#name").fill("even");
  await page.keyboard.press("Enter");
  expect(await m.text()).toMatch(/^rows: .*even$/m);
  await m.$('[data-fibre="h:2"]').press("Delete");
  expect(await m.text()).toContain("h: a d\n");
});

test("the word field and the text follow the board, and keep mistakes", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await m.more("Type f and h");
  await m.$("#word").fill("");
  await page.keyboard.type("[a/b, a/d]");
  await expect(m.$("#text")).toHaveValue(/word: b a\^-1 d a\^-1 a b\^-1 a d\^-1/);
  await expect(m.$("#read-as")).toContainText("as in GAP");
  await page.keyboard.type(" <b>");
  await expect(m.$("#word-mistake mark")).toHaveText("<");
  expect(await m.verdict()).toBe("symmetric");
  await page.reload();
  await m.ready();
  await expect(m.$("#word")).toHaveValue("[a/b, a/d] <b>");
  await m.$("#word").fill("a x");
  await m.button("Add x as an element").click();
  await expect(m.chip("x")).toBeVisible();

  await m.$("#text").fill("title: <img src=x onerror=alert(1)>\nf: p q\nh: p q\nword: p/q");
  await expect(m.chip("q")).toBeVisible();
  await expect(m.$("#word")).toHaveValue("p q^-1");
  await expect(page).toHaveTitle(/^<img src=x/);
});

test("a word pasted from GAP may wrap inside a number", async ({ open, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const m = await open("#f=a1,a12&h=a1,a12&w=");
  await page.evaluate(() => navigator.clipboard.writeText("a1*a1\\\n2^-\\\n1\n"));
  await m.$("#word").click();
  await page.keyboard.press("Control+v");
  await expect.poll(m.text).toContain("word: a1 a12^-1\n");
});

test("a board of 400 elements scrolls during a drag @sweep", async ({ open, page }) => {
  await page.setViewportSize({ width: 1280, height: 600 });
  const m = await open();
  await m.call("load", longProblem(200, 20));
  await m.settle();
  const board = await m.$("#board").boundingBox();
  await expect(m.$("#how")).toHaveText("Scroll to see all 20 rows and 20 columns.");
  await m.carry("a1", { x: board.x + 150, y: board.y + board.height - 8 });
  await expect(m.$("#aside")).toContainText("a new row");
  await page.mouse.up();
  expect(await m.text()).toContain("a400 | a1\nh:");
});

test("seeded random clicks, drags and keys raise no error @sweep", async ({ open, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const m = await open("#example=choices");
  let seed = 7;
  const random = (n) => {
    seed = (seed * 48271) % 2147483647;
    return seed % n;
  };
  const keys = "ArrowRight ArrowRight ArrowLeft ArrowDown PageDown End Escape Space Control+z Control+y + -".split(" ");
  const texts = new Set();
  for (let i = 0; i < 200; i++) {
    const boxes = await page.evaluate(() =>
      [...document.querySelectorAll("main button:not([data-do^=ask])")]
        .map((b) => b.getBoundingClientRect().toJSON())
        .filter((r) => r.width && r.bottom < innerHeight),
    );
    const { x, y, width, height } = boxes[random(boxes.length)];
    await page.mouse.move(x + width / 2, y + height * 0.8);
    await page.mouse.down();
    if (random(3) === 0) await page.mouse.move(random(400), 80 + random(340), { steps: 2 });
    await page.mouse.up();
    await page.keyboard.press((await m.$("dialog[open]").count()) ? "Escape" : keys[random(keys.length)]);
    texts.add(await m.text());
  }
  expect(texts.size).toBeGreaterThan(5);
  await expect(m.$("#failure")).toBeHidden();
});

test("a drop is told in the caption, and the old word can be kept", async ({ open }) => {
  const m = await open("#example=tour&follow=1");
  await m.carry("a", await m.centre(m.chip("r")));
  await expect(m.$("#caption")).toContainText("breaks the blue arc from a to b−1 and the orange arc from a to u−1");
  await m.page.mouse.up();
  await expect(m.$("#caption")).toContainText("it becomes c a−1 p");
  await m.button("Keep my word").click();
  await expect(m.$("#word")).toHaveValue("a b^-1 q r^-1 w u^-1");
  await expect(m.$("#verdict")).toContainText("cancels neither");
});

test("a problem is made from nothing, by clicks and by keys", async ({ open, page }) => {
  const m = await open();
  await m.$("#examples").selectOption("new");
  for (const cell of ["1:1", "1:3", "3:1", "2:2", "2:2"]) await m.$(`[data-cell="${cell}"]`).click();
  await m.$('[data-cell="3:2"]').focus();
  for (const key of ["ArrowRight", "Space"]) await page.keyboard.press(key);
  await expect(m.$("#text")).toHaveValue(/^f: p q \| r s\nh: p r \| q s\nword: \w/);
  await m.button("Done").click();
  await expect(m.$("[data-element]")).toHaveCount(4);
  expect(await m.verdict()).toBe("symmetric");
});

test("a note on the reading stays through Play until it is closed", async ({ open }) => {
  const m = await open(SQUARE_LINK);
  await m.$("#word").fill("[a/b, a/d]");
  await m.$("#play").click();
  await m.$("#next").click();
  await expect(m.$("#read-as")).toContainText("as in GAP");
  await m.$("#read-as button").click();
  await expect(m.$("#read-as")).toBeEmpty();
});
