// The main thread's longest task during a run, and how soon Pause and Stop take effect, in milliseconds.
// Usage: node bench/browser/latency.js [--seconds 4]

import { parseArgs } from "node:util";
import { randomShop, standardText } from "../../tests/support/instances.js";
import { report } from "./session.js";
import { longestTaskOf } from "./tasks.js";

/** @typedef {import("../../tests/pages/lab.js").Lab} Lab */

const { values } = parseArgs({ options: { seconds: { type: "string", default: "4" } } });

const SHOPS = { mk10: standardText("brandimarte/mk10.txt"), "5000-operations": randomShop(250, 40, 20) };
/** @type {Record<string, string | number>[]} */
const SEARCHES = [
  { Algorithm: "paper", Stages: 10_000_000 },
  { Algorithm: "memetic", "Time limit": 600, Workers: 2 },
];

/**
 * The time from a click until the page has drawn its next frame and every worker has the request.
 * @param {Lab} lab
 * @param {"Pause" | "Stop"} request
 */
async function answerTime(lab, request) {
  const listen = (/** @type {string} */ awaited) => ({
    heard: new Promise((heard) =>
      addEventListener("message", ({ data }) => data === awaited && heard(Date.now())),
    ),
  });
  const listeners = await Promise.all(lab.solvers().map((worker) => worker.evaluateHandle(listen, request)));
  const [clicked, drawn] = await lab.button(request).evaluate(async (/** @type {HTMLElement} */ button) => {
    const before = Date.now();
    button.click();
    await new Promise((frame) => requestAnimationFrame(() => setTimeout(frame)));
    return [before, Date.now()];
  });
  const heard = await Promise.all(listeners.map((listener) => listener.evaluate(({ heard }) => heard)));
  return Math.max(drawn, ...heard.map(Number)) - clicked;
}

await report(async (lab, browser) => {
  const runs = [];
  for (const [instance, text] of Object.entries(SHOPS)) {
    await lab.openShop(instance, text);
    for (const search of SEARCHES) {
      await lab.configure({ Seed: 1, ...search });
      const run = await lab.button("Run").elementHandle();
      const tasks = await longestTaskOf(browser, lab.page, async () => {
        await run?.evaluate((/** @type {HTMLElement} */ button) => button.click());
        await lab.page.waitForTimeout(Number(values.seconds) * 1000);
      });
      const pause = await answerTime(lab, "Pause");
      await lab.button("Resume").click();
      await lab.page.waitForTimeout(500);
      runs.push({
        instance,
        algorithm: search.Algorithm,
        ...tasks,
        pause,
        stop: await answerTime(lab, "Stop"),
      });
    }
  }
  return { runs };
});
