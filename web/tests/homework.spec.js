// A student's work is kept in their tab, and summed up truly.
import { expect, test } from "./fixtures.js";

test.use({ viewport: { width: 375, height: 553 }, hasTouch: true, isMobile: true });
test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: "reduce" }));

const tap = async (m, control) => {
  await control.tap();
  await m.settle();
};

async function reload(m, page) {
  await page.reload();
  await page.evaluate(() => window.meander.ready);
  await m.settle();
}

test("a run of practice is finished by touch, through a reload, and its summary says what was done @sweep", async ({ open, page }) => {
  const m = await open("#practice=2.7");
  const onward = m.$("#onward");
  await tap(m, m.button("It cannot be done"));
  await tap(m, m.button("Show me"));
  await expect(m.$("#reply")).not.toContainText("Right");
  await tap(m, onward);
  await tap(m, m.button("Hint"));
  for (let stop = 2; stop < 7; stop++) await tap(m, onward);

  // One of the last two words is symmetric and the other is not, so Yes is right for just one of them.
  const outcomes = [];
  for (let stop = 7; stop <= 8; stop++) {
    await tap(m, m.button("Yes"));
    const isRight = (await m.call("exercise")).solved;
    if (!isRight) await tap(m, m.button("No"));
    outcomes.push(isRight ? /right first time\./ : /right after 2 tries\./);
    await reload(m, page);
    expect((await m.call("exercise")).solved).toBe(true);
    await tap(m, onward);
  }
  await reload(m, page);
  await expect(m.$("#caption li")).toHaveText([
    /shown, after one wrong try\./,
    /skipped, with 1 hint\./,
    ...Array(4).fill(/skipped\./),
    ...outcomes,
  ]);
  await expect(m.$("#caption")).toContainText("You got 1 of 8 exercises right first time");
  await tap(m, m.button("Copy"));
  await expect(m.$("#notice")).toContainText(/Copied|selected/);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(m.$("#sheet li")).toHaveCount(8);

  await tap(m, m.$("#back"));
  expect((await m.call("exercise")).solved).toBe(true);
  await expect(page).toHaveURL(/tried=/);
  await tap(m, m.button("Share"));
  await expect(m.$("#link")).not.toHaveValue(/tried=/);
});

test("the lesson is finished by touch, and a reload keeps what was done @sweep", async ({ open, page }) => {
  const m = await open("#lesson=squares");
  await tap(m, m.chip("p"));
  await tap(m, m.chip("u"));
  await tap(m, m.$("#onward"));
  await reload(m, page);
  await tap(m, m.$("#back"));
  await expect(m.$("#onward")).toHaveAttribute("data-done");
  while ((await m.$("#onward").textContent()) !== "Finish") {
    if (await m.button("Show me").isVisible()) await tap(m, m.button("Show me"));
    await expect(m.$("#onward")).toHaveAttribute("data-done");
    await tap(m, m.$("#onward"));
  }
  await tap(m, m.$("#onward"));
  await expect(page).not.toHaveURL(/lesson=/);
});

test("the end of Play offers to fill in y, and any y that obeys the rules unfolds into its table", async ({ open }) => {
  const m = await open("#example=paper&step=result");
  await tap(m, m.button("Fill in y yourself"));
  // The word is z u⁻¹ p q⁻¹ t v⁻¹. This y keeps to the middle row, where the paper's own keeps to the top one.
  for (const name of "uusttv") await tap(m, m.chip(name));
  await expect(m.$("#reply")).toContainText("Rule 2 fails");
  await tap(m, m.button("Hint"));
  await tap(m, m.chip("s"));
  expect(await m.call("exercise")).toEqual({ kind: "rules", solved: true });
  expect(await m.call("squares")).toHaveLength(3);
});

test("a phone scrolls to each new reply, and back to the top for the next stop", async ({ open, page }) => {
  const m = await open("#lesson=squares");
  await m.chip("p").evaluate((chip) => chip.scrollIntoView({ block: "end" }));
  await tap(m, m.chip("p"));
  await expect(m.$("#reply")).toContainText("Now choose the corner opposite");
  await expect(m.$("#reply")).toBeInViewport({ ratio: 0.95 });
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await tap(m, m.$("#onward"));
  expect(await page.evaluate(() => scrollY)).toBe(0);
});
