// The board holds still, and what is dragged lands where it was aimed.
import { Finger } from "./finger.js";
import { expect, test } from "./fixtures.js";

// Returns a function that picks from a list, the same way for the same seed.
function picker(seed) {
  let state = seed;
  return (list) => {
    state = (state * 48271) % 2147483647;
    return list[state % list.length];
  };
}

function allSteps() {
  return [...document.querySelectorAll("#timeline button")].flatMap(({ id }) => {
    const chapter = id.replace("chapter-", "");
    meander.goTo(chapter);
    const count = Number(document.getElementById("scrub").getAttribute("aria-valuetext").split(" ").pop());
    return Array.from({ length: count }, (_, k) => `${chapter}.${k + 1}`);
  });
}

function reachableElements() {
  const isOnTop = (chip) => {
    const { x, y, width, height } = chip.getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + height / 2) === chip;
  };
  return [...document.querySelectorAll("[data-element]")].filter(isOnTop).map((chip) => chip.dataset.element);
}

// The numbers of an element's row and column.
async function cellOf(m, name) {
  const text = await m.text();
  const fibres = (map) => text.match(new RegExp(`^${map}: (.*)`, "m"))[1].split(" | ");
  return ["f", "h"].map((map) => fibres(map).findIndex((fibre) => fibre.split(" ").includes(name)));
}

// Each of these carries something from one point to another, and returns a function that lets it go.
const carriers = {
  async mouse(page, from, to) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 4 });
    return () => page.mouse.up();
  },
  async touch(page, from, to) {
    const finger = await Finger.on(page);
    await finger.press(from);
    finger.rest();
    await finger.move(to);
    finger.rest();
    return () => finger.lift();
  },
};

async function expectDragToLand(m, way, pick, step) {
  const names = await m.frame.evaluate(reachableElements);
  const name = pick(names);
  const onto = pick(names.filter((other) => other !== name));
  const drag = `${name} onto ${onto} at ${step}`;
  const boxes = () => Promise.all([m.$("#board").boundingBox(), m.chip(onto).boundingBox()]);
  const before = await boxes();
  const letGo = await carriers[way](m.page, await m.centre(m.chip(name)), await m.centre(m.chip(onto)));
  await expect(m.$("html"), drag).toHaveAttribute("data-dragging");
  await m.settle();
  expect(await boxes(), drag).toEqual(before);
  await letGo();
  await expect(m.$("html"), drag).not.toHaveAttribute("data-dragging");
  expect(await cellOf(m, name), drag).toEqual(await cellOf(m, onto));
}

for (const [way, place, width, height, settings] of [
  ["mouse", "the page", 1280, 720, ""],
  ["mouse", "Present", 1024, 768, "&present=1"],
  ["mouse", "an embed", 720, 560, "&embed=1"],
  ["touch", "the page", 390, 844, ""],
  ["touch", "Present", 1024, 768, "&present=1"],
  ["touch", "an embed", 358, 560, "&embed=1"],
]) {
  test.describe(`by ${way} in ${place}`, () => {
    test.use({ viewport: { width, height }, hasTouch: way === "touch", isMobile: way === "touch" });

    for (const [example, drags, tag] of [
      ["paper", 5, place === "the page" ? [] : "@sweep"],
      ["paper", 30, "@sweep"],
      ["meander", 30, "@sweep"],
    ]) {
      test(`${drags} random drags at random steps of ${example} land, on a board that holds still`, { tag }, async ({ open, page }) => {
        await page.emulateMedia({ reducedMotion: "reduce" });
        const m = await open(`#example=${example}${settings}`);
        const pick = picker(width + drags);
        const steps = await page.evaluate(allSteps);
        const problem = await m.text();
        const board = await m.$("#board").boundingBox();
        for (let n = 0; n < drags; n++) {
          const step = pick(steps);
          await m.call("goTo", step);
          await m.settle();
          expect(await m.$("#board").boundingBox(), step).toEqual(board);
          await expectDragToLand(m, way, pick, step);
          if ((await m.text()) !== problem) await page.keyboard.press("Control+z");
        }
      });
    }
  });
}

for (const [state, width, height, link, prepare] of [
  ["a phone's page is scrolled to its end", 390, 667, "#example=paper&step=goal", (m) => m.frame.evaluate(() => scrollTo(0, 9999))],
  ["a hole is shown", 1280, 720, "#example=hexagon&hole=1", () => {}],
]) {
  test(`taking up an element leaves the board where it is, when ${state}`, async ({ open, page }) => {
    await page.setViewportSize({ width, height });
    const m = await open(link);
    await prepare(m);
    await m.settle();
    const board = await m.$("#board").boundingBox();
    await m.carry(m.$("[data-element]").first(), await m.centre(m.$("#board")));
    await expect(m.$("html")).toHaveAttribute("data-dragging");
    await m.settle();
    expect(await m.$("#board").boundingBox()).toEqual(board);
  });
}
