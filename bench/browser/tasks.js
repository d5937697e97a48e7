// The longest task of the page's main thread, from Chromium's trace.

/** @typedef {{name: string, pid: number, tid: number, dur?: number, tdur?: number, args: {name?: string}}} Task */

/**
 * In milliseconds, by the clock and in processor time.
 * @param {import("@playwright/test").Browser} browser
 * @param {import("@playwright/test").Page} page
 * @param {() => Promise<unknown>} action
 */
export async function longestTaskOf(browser, page, action) {
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  await action();
  const trace = await browser.stopTracing();
  /** @type {Task[]} */
  const events = JSON.parse(trace.toString()).traceEvents;
  const threads = events.filter((event) => event.args?.name === "CrRendererMain");
  const tasks = events.filter(
    (event) =>
      event.name === "RunTask" && threads.some(({ pid, tid }) => pid === event.pid && tid === event.tid),
  );
  if (tasks.length === 0) throw new Error("the trace holds no task of the page");
  const longest = (/** @type {"dur" | "tdur"} */ clock) =>
    Math.round(tasks.reduce((most, task) => Math.max(most, task[clock] ?? 0), 0) / 1000);
  return { longest_task: longest("dur"), longest_task_cpu: longest("tdur") };
}
