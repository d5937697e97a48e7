// Times "Repeat the paper" in Chromium with two workers, from the click to the finished report.
// The target is 10 s. It needs an optimised build in dist/, or in $FJSP_DIST.
// As a command: node bench/browser/repeat-paper.js [REPETITIONS]

import { availableParallelism } from "node:os";
import { chromium } from "@playwright/test";
import { launchOptions } from "../../tests/support/browser.js";
import { DIST, serve } from "../../tests/support/server.js";

const TARGET_SECONDS = 10;
const WORKERS = 2;

/**
 * Runs in the page, so that no polling adds to the time.
 * @param {HTMLElement} button
 * @returns {Promise<number>} Seconds.
 */
function timeInPage(button) {
  return new Promise((resolve, reject) => {
    const started = performance.now();
    const observer = new MutationObserver(() => {
      const failure = document.querySelector("[role=alert]")?.textContent?.trim();
      if (failure) reject(new Error(failure));
      if (document.querySelector("[data-testid=experiment-status][data-state=done]")) {
        observer.disconnect();
        requestAnimationFrame(() => resolve((performance.now() - started) / 1000));
      }
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
    button.click();
  });
}

const repetitions = Number(process.argv[2] ?? 3);
if (!Number.isInteger(repetitions) || repetitions < 1)
  throw new Error("REPETITIONS is a whole number from 1");
const server = await serve(DIST);
const browser = await chromium.launch(launchOptions);
try {
  console.log(`Chromium ${browser.version()}, ${WORKERS} workers, ${availableParallelism()} cores`);
  /** @type {number[]} */
  const times = [];
  while (times.length < repetitions) {
    // Each page has a context of its own, with an empty cache.
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
    await page.goto(`${server.url}#/experiments`);
    await page.getByLabel("Workers", { exact: true }).fill(String(WORKERS));
    const seconds = await page.getByRole("button", { name: "Repeat the paper" }).evaluate(timeInPage);
    console.log(`${seconds.toFixed(2)} s: ${await page.getByTestId("finding").textContent()}`);
    times.push(seconds);
    await page.close();
  }
  const median = times.sort((a, b) => a - b)[Math.floor(times.length / 2)];
  console.log(`Repeat the paper: median ${median.toFixed(2)} s (target: at most ${TARGET_SECONDS} s)`);
  process.exitCode = median <= TARGET_SECONDS ? 0 : 1;
} finally {
  await browser.close();
  server.close();
}
