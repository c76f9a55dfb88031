import { expect, test, violations } from "./fixtures.js";

test("axe notices a fault, on its first run in a page and on later ones @sweep", async ({ open, page }) => {
  await open();
  await page.evaluate(() => document.documentElement.removeAttribute("lang"));
  expect(await violations(page)).toContain("html-has-lang: html");
  await page.evaluate(() => Object.assign(document, { title: "" }));
  expect(await violations(page)).toContain("document-title: html");
});

for (const theme of ["light", "dark", "projector"]) {
  test(`axe finds nothing in the ${theme} theme @sweep`, async ({ open, page }) => {
    const m = await open(`#theme=${theme}`);
    // axe cannot judge the contrast of text under a canvas, transparent or not.
    await page.addStyleTag({ content: "canvas, #drawing { display: none !important }" });
    expect(await violations(page)).toEqual([]);
    for (const dialog of ["Share", "More", "Help"]) {
      await (dialog === "Help" ? m.more(dialog) : m.button(dialog).click());
      expect(await violations(page)).toEqual([]);
      await page.keyboard.press("Escape");
    }
    for (const state of [
      "step=loops.2",
      "step=theorem.2",
      "paper=2.11",
      "paper=2.9",
      "pane=algorithm&step=loops.3",
      "pane=squares",
      "pane=conjugates",
      "pane=extension",
      "pane=text&typed=x&draft=f",
      "push=1",
      "embed=1",
      "present=1",
    ]) {
      await page.evaluate((hash) => location.assign(hash), `#example=corner&theme=${theme}&${state}`);
      await m.settle();
      expect(await violations(page), state).toEqual([]);
    }
    await page.setViewportSize({ width: 390, height: 844 });
    await page.evaluate((hash) => location.assign(hash), `#example=meander&theme=${theme}`);
    await m.settle();
    expect(await violations(page)).toEqual([]);
  });
}

for (const [width, height, settings] of [
  [1280, 720, ""],
  [1024, 768, ""],
  [1024, 768, "&present=1"],
  [390, 844, ""],
  [720, 560, "&embed=1"],
]) {
  test(`no caption or status is clipped at ${width}×${height}${settings} @sweep`, async ({ open, page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open();
    const { clipped, steps } = await page.evaluate((settings) => {
      const found = { clipped: [], steps: 0 };
      const scrub = document.getElementById("scrub");
      for (const { value } of document.querySelectorAll("#examples option:enabled:not([value=new])")) {
        location.hash = `example=${value}${settings}`;
        dispatchEvent(new Event("hashchange"));
        meander.decision(); // so that the shortest answer is on offer
        const chapters = [...document.querySelectorAll("#timeline button")].map(({ id }) => id.replace("chapter-", ""));
        for (const chapter of [...chapters, "longer", "shortest"]) {
          for (let k = 1, last = 1; k <= last; k++, found.steps++) {
            meander.goTo(`${chapter}.${k}`);
            last = Number(scrub.getAttribute("aria-valuetext").split(" ").pop());
            for (const box of ["words", "foot", "transport", "bar"].map((id) => document.getElementById(id))) {
              const spills = box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
              if (spills && box.clientHeight > 1) found.clipped.push(`${value} ${chapter}.${k} #${box.id}`);
            }
          }
        }
      }
      return found;
    }, settings);
    expect(steps).toBeGreaterThan(400);
    expect(clipped).toEqual([]);
  });
}
