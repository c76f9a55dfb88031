// A frame from another origin has its own process, so focus crosses its edge some time after the key that sent it.
// A key pressed in between goes to the side that focus is leaving. These helpers wait for it to arrive.
import { expect } from "@playwright/test";

// The place of the focused control among a document's elements, or -1 if focus is not on one of its own.
function focusedPlace() {
  const focused = document.activeElement;
  if (!focused || focused.matches("body, iframe")) return -1;
  return [...document.querySelectorAll("*")].indexOf(focused);
}

// Names each control that claims focus. While focus crosses an edge there may be none, or one on each side.
async function claimants(page) {
  const places = await Promise.all(page.frames().map((frame) => frame.evaluate(focusedPlace)));
  return places.flatMap((place, frame) => (place < 0 ? [] : [`frame ${frame}, element ${place}`]));
}

// Presses Tab, and waits until another control, in any frame, is alone in having focus.
export async function tab(page) {
  const before = await claimants(page);
  await page.keyboard.press("Tab");
  await expect(async () => {
    const after = await claimants(page);
    expect(after).toHaveLength(1);
    expect(after).not.toEqual(before);
  }).toPass({ timeout: 30_000 });
}

// Presses Tab until a control of the top page has focus, and fails if that takes over mostPresses.
export async function tabTo(control, mostPresses) {
  const reached = () => control.evaluate((c) => c === document.activeElement);
  for (let presses = 0; presses < mostPresses && !(await reached()); presses++) await tab(control.page());
  await expect(control).toBeFocused();
}

// Waits until keys go to this frame itself, and not to one inside or around it.
export async function keysGoTo(frame) {
  const takesKeys = () => document.hasFocus() && !document.activeElement.matches("iframe");
  await expect.poll(() => frame.evaluate(takesKeys)).toBe(true);
}
