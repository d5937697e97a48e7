// Screenshots of the built page, on a laptop and a phone, light and dark.
// Usage: node scripts/screenshots.js FOLDER ['#/route' [NAME...]]
// Each NAME is a button, link, radio button or folded section to click first.

import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/support/browser.js";
import { DIST, serve } from "../tests/support/server.js";

const SCREENS = { desktop: { width: 1366, height: 768 }, phone: { width: 360, height: 740 } };

const [folder = "test-results", route = "", ...names] = process.argv.slice(2);
const stem = route.replace(/\W+/g, " ").trim().replaceAll(" ", "-").slice(0, 40) || "solve";
const site = await serve(DIST);
const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({ viewport: SCREENS.desktop, serviceWorkers: "block" });
  page.on("pageerror", (error) => console.error(error));
  await page.goto(site.url + route);
  await page.getByTestId("instance-summary").waitFor();
  for (const name of names) {
    const roles = /** @type {const} */ (["button", "link", "radio"]);
    const summary = page.locator("summary", { hasText: name });
    await roles
      .reduce((any, role) => any.or(page.getByRole(role, { name })), summary)
      .first()
      .click();
    await page.waitForTimeout(500);
    await page.locator("[data-state=running]").waitFor({ state: "detached", timeout: 120_000 });
  }
  for (const [screen, size] of Object.entries(SCREENS)) {
    await page.setViewportSize(size);
    for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
      await page.emulateMedia({ colorScheme });
      await page.waitForTimeout(400);
      const path = join(folder, `${stem}-${screen}-${colorScheme}.png`);
      await page.screenshot({ path, fullPage: screen === "phone" });
      console.log(path);
    }
  }
} finally {
  await browser.close();
  site.close();
}
