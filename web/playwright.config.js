import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tests/harness.js";

export default defineConfig({
  testDir: "tests",
  workers: 2,
  fullyParallel: true,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  reporter: "list",
  // Software WebGL slows every frame of the browser that has it, so only tests with the tag @webgl get it.
  // In the others the page draws the same scenes as SVG.
  projects: [
    { name: "svg", grepInvert: /@webgl/, use: { launchOptions: { ...launchOptions, args: ["--disable-gpu", "--disable-3d-apis"] } } },
    { name: "webgl", grep: /@webgl/, use: { launchOptions }, workers: 1 },
  ],
  use: { viewport: { width: 1280, height: 720 }, actionTimeout: 60_000 },
});
