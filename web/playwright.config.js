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
  use: { launchOptions, viewport: { width: 1280, height: 720 }, actionTimeout: 60_000 },
});
