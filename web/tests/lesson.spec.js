import { expect, SQUARE, SQUARE_LINK, test, violations } from "./fixtures.js";

const spills = (m) =>
  m.frame.evaluate(() =>
    ["asking", "transport"].filter((id) => {
      const box = document.getElementById(id);
      return box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
    }),
  );

const STOPS = 17;

// Each way does what a reader would: choose a control, or take one to another. A move by keys is so many rows up.
const ways = {
  mouse: { choose: (_, control) => control.click(), move: (m, control, onto) => m.slide(control, onto) },
  keys: {
    choose: (_, control) => control.press("Enter"),
    async move(m, control, _, rows) {
      for (const key of ["Space", ...Array(rows).fill("ArrowUp"), "Space"]) await control.press(key);
      await m.settle();
    },
  },
  touch: {
    choose: (_, control) => control.tap(),
    async move(m, control, onto) {
      await m.$("#board").evaluate((board) => board.scrollIntoView({ block: "center" }));
      await m.touch([await m.centre(control)], [await m.centre(onto)]);
      await m.settle();
    },
  },
};

// What there is to do at each stop: names to choose, or [what, onto, rows up] to move.
const tasks = {
  "Cancelling by rows and by columns": [["t", "q", 1]],
  Squares: ["p", "u"],
  "The top half of the table": ["Fold it"],
  "A push makes a square": [["f:2-5", "q", 1]],
  Curves: [..."qtuzvp"],
  "There is always somewhere to land": [..."qrrp"],
  "More than one curve": [
    ["f:2-7", "p", 1],
    ["f:4-5", "k", 1],
  ],
  "If the blue arcs are not nested": [
    ["f:3-4", "q", 1],
    ["f:5-6", "q", 2],
  ],
  "Why the hypothesis is needed": [["f:2-5", "q", 1]],
  "What it is good for": ["Swap them", "Drop it out", "Drop it out"],
};

for (const [way, { choose, move }] of Object.entries(ways)) {
  test.describe(`by ${way}`, () => {
    if (way === "touch") test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

    test("the lesson is done task by task, and leads on to the paper's proof @sweep", async ({ open, page }) => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      const m = await open();
      const named = (name) => (name.includes(":") ? m.leg(name) : name.length > 1 ? m.button(name) : m.chip(name));
      await expect(m.$("#argument")).toContainText("Which words cancel both ways?");
      await choose(m, m.button("Lesson"));
      let done = 0;
      for (let k = 1; k < STOPS; k++) {
        await expect(m.$("#stop-count")).toHaveText(`${k} of ${STOPS}`);
        await m.settle();
        const task = tasks[await m.$("#stop-title").textContent()];
        await expect(m.$("#onward[data-done]")).toHaveCount(task ? 0 : 1);
        for (const step of task ?? []) {
          await (Array.isArray(step) ? move(m, named(step[0]), named(step[1]), step[2]) : choose(m, named(step)));
        }
        await expect(m.$("#onward"), `stop ${k}`).toHaveAttribute("data-done");
        done += task ? 1 : 0;
        await choose(m, m.$("#onward"));
      }
      expect(done).toBe(Object.keys(tasks).length);
      await expect(m.$("#aside button")).toHaveText(["Watch the proof", "Practise"]);
      await choose(m, m.button("Watch the proof"));
      await expect(m.$("#caption")).toContainText("three corners");
      await expect(page).toHaveURL(/example=nested.*play=1/);
    });
  });
}

test("a wrong landing place gets a reason, and the walk is told arc by arc", async ({ open }) => {
  const m = await open("#lesson=landing");
  await m.chip("w").click();
  await expect(m.$("#reply")).toContainText("Not w");
  await m.chip("q").click();
  await expect(m.$("#reply")).toContainText("three corners");
});

test("the pushes give the table that rewrite gives", async ({ open }) => {
  const m = await open("#lesson=proof");
  expect(await m.call("squares")).toEqual((await m.call("result")).squares);
});

for (const [width, height] of [
  [375, 553],
  [390, 664],
]) {
  test.describe(`at ${width}×${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch: true, isMobile: true });

    test("swipes reach the whole board, and only the page scrolls @sweep", async ({ open, page }) => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      const m = await open("#lesson=1");
      for (const stop of ["push", "landing", "blocks"]) {
        await page.evaluate((stop) => location.replace(`#lesson=${stop}`), stop);
        await m.settle();
        for (let swipes = 0; swipes < 2; swipes++) await m.touch([{ x: 30, y: height - 90 }], [{ x: 30, y: 40 }]);
        const covered = await m.$("#chips > :is([data-element], [data-leg])").evaluateAll((controls) => {
          const foot = document.getElementById("transport").getBoundingClientRect().top;
          return controls.filter((c) => c.getBoundingClientRect().top < 0 || c.getBoundingClientRect().bottom > foot).length;
        });
        expect(covered, stop).toBe(0);
        for (const id of ["#board", "#reading", "#asking"]) {
          expect(await m.$(id).evaluate((box) => box.scrollHeight - box.clientHeight), `${stop} ${id}`).toBeLessThan(2);
        }
      }
    });
  });
}

test("Next keeps its place on a stop with only words", async ({ open, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  const m = await open();
  const lesson = "## One\nLook.\n\n```meander\n#example=square\n```\n\n## Two\nOnly words.\n\n## Three\n```meander\n#example=square\n```\n";
  await m.$("#file").setInputFiles({ name: "lesson.md", mimeType: "text/markdown", buffer: Buffer.from(lesson) });
  await expect(m.$("#stop-title")).toHaveText("One");
  const place = await m.$("#onward").boundingBox();
  await m.$("#onward").click();
  await expect(m.$("html")).toHaveAttribute("data-words-only");
  expect(await m.$("#onward").boundingBox()).toEqual(place);
});

test("the browser's Back undoes Leave", async ({ open, page }) => {
  const m = await open("#lesson=landing");
  await m.button("Leave the lesson").click();
  await expect(page).not.toHaveURL(/lesson=/);
  await page.goBack();
  await expect(m.$("#stop-title")).toHaveText("There is always somewhere to land");
});

test("Next alone gets through, axe passes at every stop, and the reader's problem comes back @sweep", async ({ open, page }) => {
  const m = await open(SQUARE_LINK);
  await page.addStyleTag({ content: "canvas, #drawing { display: none !important }" });
  await m.more("Help");
  await m.button("Take the lesson").click();
  for (let k = 1; k <= STOPS; k++) {
    await expect(m.$("#stop-count")).toHaveText(`${k} of ${STOPS}`);
    await m.settle();
    expect(await violations(page), `stop ${k}`).toEqual([]);
    await m.$("#onward").click();
  }
  expect(await m.text()).toBe(SQUARE);
});

for (const [width, height, settings] of [
  [390, 844, "&present=1"],
  [1280, 720, ""],
  [1024, 768, "&present=1"],
  [720, 560, "&embed=1"],
  [343, 560, "&embed=1"],
]) {
  test(`Show me does each stop in view, at ${width}×${height}${settings} @sweep`, async ({ open, page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    const m = await open(`#lesson=1${settings}`);
    for (let k = 1; k <= STOPS; k++) {
      await expect(m.$("#stop-count")).toHaveText(`${k} of ${STOPS}`);
      if (await m.button("Show me").isVisible()) await m.button("Show me").click();
      await expect(m.$("#onward")).toHaveAttribute("data-done");
      expect(await spills(m), `stop ${k}`).toEqual([]);
      for (const id of ["#stage", "#board", "#asking"]) await expect(m.$(id)).toBeInViewport({ ratio: 0.99 });
      await m.$("#onward").click();
    }
  });
}

test("a clicker finishes the lesson, gets the reader's work back, and can return", async ({ open, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const m = await open(`${SQUARE_LINK}&lesson=1&present=1`);
  const replied = new Set();
  for (let clicks = 0; clicks < 80 && (await m.$("#stop-title").isVisible()); clicks++) {
    if (await m.$("#words[data-done] #reply").isVisible()) replied.add(await m.$("#stop-title").textContent());
    await page.keyboard.press("PageDown");
    await m.settle();
  }
  expect([...replied]).toEqual(Object.keys(tasks));
  expect(await m.text()).toBe(SQUARE);
  for (const [stop, done] of [
    [STOPS, 1],
    [STOPS - 1, 1],
    [STOPS - 1, 0],
  ]) {
    await page.keyboard.press("PageUp");
    await expect(m.$("#stop-count")).toHaveText(`${stop} of ${STOPS}`);
    await expect(m.$("#onward[data-done]")).toHaveCount(done);
  }
});

test("a clicker can take the proof by key moments", async ({ open, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const m = await open("#present=1");
  await m.button("Key moments").click();
  for (let i = 0; i < 11; i++) await page.keyboard.press("PageDown");
  await expect(m.$("#caption")).toContainText("The fourth corner");
  for (let i = 0; i < 5; i++) await page.keyboard.press("PageDown");
  await expect(m.$("#caption")).toContainText("g is symmetric");
});
