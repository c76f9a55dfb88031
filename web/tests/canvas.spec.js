// Ebiten's canvas has a painter of its own, so it is compared with the SVG of the same scene.
import { expect, test } from "./fixtures.js";

const TILE = 8;
// The canvas snaps its glyphs to whole pixels, which may move some ink from one tile to the next.
const MOST_UNLIKE = 5;

// Averages each colour over one tile, which hides the different ways in which the two soften an edge.
function meanOfTile(picture, left, top, channel) {
  let sum = 0;
  for (let y = top; y < top + TILE; y++) {
    for (let x = left; x < left + TILE; x++) sum += picture.data[4 * (y * picture.width + x) + channel];
  }
  return sum / TILE ** 2;
}

function countUnlikeTiles(a, b) {
  let count = 0;
  for (let top = 0; top + TILE <= a.height; top += TILE) {
    for (let left = 0; left + TILE <= a.width; left += TILE) {
      if ([0, 1, 2].some((channel) => Math.abs(meanOfTile(a, left, top, channel) - meanOfTile(b, left, top, channel)) > 24)) count++;
    }
  }
  return count;
}

for (const link of ["#example=paper&step=loops.4", "#example=nested&step=theorem.2"]) {
  test(`the canvas draws ${link} as SVG does @webgl`, async ({ open }) => {
    const m = await open(link);
    await expect(m.$("html")).toHaveAttribute("data-renderer", "canvas");
    const onCanvas = { stage: await m.pixels("#stage"), board: await m.pixels("#board") };
    await m.$("canvas").evaluate((canvas) => canvas.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
    await expect(m.$("html")).toHaveAttribute("data-renderer", "svg");
    for (const [id, drawn] of Object.entries(onCanvas)) {
      expect(countUnlikeTiles(drawn, await m.pixels(`#${id}`)), id).toBeLessThanOrEqual(MOST_UNLIKE);
    }
  });
}
