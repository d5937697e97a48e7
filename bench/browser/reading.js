// The seconds until the page has opened or refused a file, and its main thread's longest task meanwhile.
// Usage: node bench/browser/reading.js FILE

import { parse } from "node:path";
import { report } from "./session.js";
import { longestTaskOf } from "./tasks.js";

const file = process.argv[2];

await report(async (lab, browser) => {
  const { page } = lab;
  // The importer is then loaded.
  await lab.openShop("small", "1 1\n1 1 1 3\n");
  let answer = { outcome: "", seconds: 0 };
  const tasks = await longestTaskOf(browser, page, async () => {
    // Playwright's own waiting would add tasks to the page.
    const awaited = await page.evaluateHandle((name) => {
      const outcome = () => {
        if (document.querySelector("[data-testid=instance-name]")?.textContent === name) return "read";
        const alerts = [...document.querySelectorAll("[role=alert]")];
        return alerts.some((alert) => alert.textContent) ? "refused" : undefined;
      };
      /** @type {Promise<{outcome: string, seconds: number}>} */
      const answered = new Promise((done) => {
        const watch = (/** @type {Event} */ { timeStamp }) => {
          const found = outcome();
          if (found) done({ outcome: found, seconds: (performance.now() - timeStamp) / 1000 });
          else setTimeout(watch, 20, { timeStamp });
        };
        addEventListener("change", watch, { capture: true, once: true });
      });
      return { answered };
    }, parse(file).name);
    await page.locator(".shop-bar input[type=file]").first().setInputFiles(file);
    answer = await awaited.evaluate(({ answered }) => answered);
    // Storing the shop follows.
    await page.waitForTimeout(1_500);
  });
  return { ...answer, ...tasks };
});
