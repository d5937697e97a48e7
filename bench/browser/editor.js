// The main thread's processor time for an action in a table of 500 operations on 60 machines, all
// filled, in milliseconds. It includes drawing, and storing the shop.
// Usage: node bench/browser/editor.js

import { Editor } from "../../tests/pages/editor.js";
import { report } from "./session.js";

const REPEATS = 20;
const ACTIONS = {
  arrow: "ArrowRight",
  page_down: "PageDown",
  enter_a_time: "0 Enter",
  undo: "ControlOrMeta+z",
};

await report(async (lab) => {
  await lab.goTo("Edit");
  await lab.button("Generate").click();
  await lab.configure({ Jobs: 50, Machines: 60, "Operations a job": 10, Flexibility: 1 });
  await lab.button("Open this shop").click();
  const editor = new Editor(lab.page);
  await editor.cell(1, 2).click();

  const session = await lab.page.context().newCDPSession(lab.page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async () => {
    await lab.page.waitForTimeout(1000);
    const { metrics } = await session.send("Performance.getMetrics");
    return Number(metrics.find(({ name }) => name === "TaskDuration")?.value) * 1000;
  };
  /** @type {Record<string, number>} */
  const figures = {};
  for (const [action, keys] of Object.entries(ACTIONS)) {
    const before = await busy();
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      await editor.press(keys);
      await lab.page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
    }
    figures[action] = Math.round(((await busy()) - before) / REPEATS);
  }
  return figures;
});
