import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tests/support/browser.js";
import { DIST, SUB_PATH } from "./tests/support/server.js";

const port = process.env.FJSP_PORT ?? "4100";
const baseURL = `http://127.0.0.1:${port}${SUB_PATH}`;

export default defineConfig({
  testDir: "tests",
  testMatch: "*.spec.js",
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // No test measures speed, so these only end a test that hangs.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL,
    launchOptions,
    viewport: { width: 1366, height: 768 },
    actionTimeout: 30_000,
    // A service worker would hide requests from `page.route`.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
  },
  webServer: { command: `node tests/support/server.js "${DIST}" ${port}`, url: baseURL },
});
