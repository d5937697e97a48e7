// What the browser benchmarks share. They measure the site in $FJSP_DIST, by default dist/.

import { chromium } from "@playwright/test";
import { Lab } from "../../tests/pages/lab.js";
import { launchOptions } from "../../tests/support/browser.js";
import { DIST, serve } from "../../tests/support/server.js";

/**
 * Opens the page, and prints what `measure` returns as one JSON object.
 * @param {(lab: Lab, browser: import("@playwright/test").Browser) => Promise<object>} measure
 */
export async function report(measure) {
  const site = await serve(DIST);
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
    const lab = new Lab(page);
    await lab.open(site.url);
    const figures = await measure(lab, browser);
    console.log(JSON.stringify({ browser: `Chromium ${browser.version()}`, ...figures }, null, 2));
  } finally {
    await browser.close();
    site.close();
  }
}
