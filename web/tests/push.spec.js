import { blue, differing, expect, test } from "./fixtures.js";
import { tabTo } from "./focus.js";

const TOUR = "#example=tour&push=1";

async function expectGone(m) {
  await expect(m.$("#caption")).toContainText("The word has gone");
  expect(await m.call("pushed")).toBe("a b^-1 b c^-1 c a^-1");
  expect(await m.text()).toContain("word: a b^-1 q r^-1 w u^-1\n");
}

test("the mouse pushes a tour to nothing, which can be undone and shared @webgl", async ({ open, page }) => {
  const m = await open("#example=tour");
  await m.button("Prove it by hand").click();
  await expect(m.$("#timeline")).toBeHidden();
  await m.settle();
  await m.slide(m.leg("f:3-4"), m.chip("b"));
  expect(await m.call("pushed")).toBe("a b^-1 b c^-1 w u^-1");
  await page.keyboard.press("Control+z");
  expect(await m.call("pushed")).toBe("a b^-1 q r^-1 w u^-1");
  await page.keyboard.press("Control+y");
  await m.settle();
  await m.slide(m.leg("f:5-6"), m.chip("b"));
  await expectGone(m);
  await expect(page).toHaveURL(/push=1&pushes=f3:b:c,f5:c:a/);
  await page.reload();
  await expectGone(await m.ready());
  expect(await m.call("svg")).toContain("pushes=f3:b:c,f5:c:a");
  const folded = await m.pixels();
  await m.button("Unfold").click();
  const unfolded = await m.pixels();
  expect(differing(folded, unfolded)).toBeGreaterThan(2000);
  expect(blue(unfolded)).toBeGreaterThan(500); // only the last push's arcs are at full strength
});

test("the keys do the same", async ({ open, page }) => {
  const m = await open(TOUR);
  for (const [name, keys] of [
    ["f:3-4", "Space ArrowUp Space"],
    ["f:5-6", "Enter ArrowUp ArrowUp Enter"],
  ]) {
    await tabTo(m.leg(name), 60);
    for (const key of keys.split(" ")) await page.keyboard.press(key);
    await m.settle();
  }
  await expectGone(m);
});

test("no leg of the hexagon can be pushed, and the hint gives the decision", async ({ open }) => {
  const m = await open("#example=hexagon&push=1");
  for (const [name, onto] of [
    ["f:1-2", "c"],
    ["f:1-2", "p"],
    ["h:2-3", "a"],
  ]) {
    await m.slide(m.leg(name), m.chip(onto));
    await expect(m.$("#aside")).toContainText("and there is none");
    expect(await m.call("pushed")).toBe("a b^-1 c d^-1 p q^-1");
  }
  await m.button("Hint").click();
  await expect(m.$("#aside")).toContainText("is not symmetric");
});

test("the word follows a drag and its preview, and one undo takes back both", async ({ open, page }) => {
  const m = await open();
  await m.button("More").click();
  await m.$("#follow").check();
  await page.keyboard.press("Escape");
  await m.$("#examples").selectOption("tour");
  const [text, before] = [await m.text(), await m.pixels()];
  await m.carry("a", await m.centre(m.chip("r")));
  await expect(m.$("#aside")).toContainText("Preview");
  expect(differing(before, await m.pixels())).toBeGreaterThan(1000);
  await page.mouse.up();
  await expect(m.$("#word")).toHaveValue("c a^-1 p b^-1 q r^-1 w u^-1");
  await m.$("#undo").click();
  expect(await m.text()).toBe(text);
  await m.button("More").click();
  await m.$("#follow").uncheck();
  await page.keyboard.press("Escape");
  await m.drag("a", "r");
  expect(await m.verdict()).toBe("not-in-kernels");
});

test("a label dragged onto another merges two fibres", async ({ open }) => {
  const m = await open("#example=tour");
  await m.slide(m.$('[data-fibre="f:3"]'), m.$('[data-fibre="f:1"]'));
  expect(await m.text()).toContain("f: a b c u v w | p q r\n");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger pushes the tour to nothing", async ({ open }) => {
    const m = await open(TOUR);
    for (const name of ["f:3-4", "f:5-6"]) {
      await m.touch([await m.centre(m.leg(name))], [await m.centre(m.chip("c"))]);
      await m.settle();
    }
    await expectGone(m);
  });

  test("the whole board and the whole stage are in view together @sweep", async ({ open, page }) => {
    const m = await open();
    const names = await page.$$eval("#examples option:enabled:not([value=new])", (options) => options.map((o) => o.value));
    expect(names.length).toBeGreaterThanOrEqual(14);
    for (const name of names) {
      await m.$("#examples").selectOption(name);
      await m.settle();
      for (const id of ["#stage", "#chips"]) await expect(m.$(id), `${name} ${id}`).toBeInViewport({ ratio: 0.999 });
    }
  });
});
