import { defineConfig } from "@playwright/test";
import { launchOptions, onPath } from "./tests/harness.js";

// The headless shell opens a tab several times sooner than the whole browser does.
const executablePath = process.env.CHROMIUM || onPath("chromium-headless-shell") || launchOptions.executablePath;
// Tabs of one site share a process, and so the compiled program. See warmUp in tests/fixtures.js.
const launchedWith = (args) => ({ launchOptions: { executablePath, args: [...args, "--process-per-site"] } });

export default defineConfig({
  testDir: "tests",
  workers: 2,
  fullyParallel: true,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  reporter: "list",
  // Software WebGL slows every frame of the browser that has it, so only tests with the tag @webgl get it.
  // In the others the page draws the same scenes as SVG. WebGL has one worker, so it starts first and runs beside them.
  projects: [
    { name: "webgl", grep: /@webgl/, use: launchedWith(launchOptions.args), workers: 1 },
    { name: "svg", grepInvert: /@webgl/, use: launchedWith(["--disable-gpu", "--disable-3d-apis"]) },
  ],
  use: { viewport: { width: 1280, height: 720 }, actionTimeout: 60_000 },
});
