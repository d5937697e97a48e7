// Memory and workers over one long run and many short ones. Each series should level off.
// Usage: node bench/browser/soak.js [--minutes 10] [--runs 200]

import { parseArgs } from "node:util";
import { standardText } from "../../tests/support/instances.js";
import { report } from "./session.js";

const SAMPLES = 10;

const { values } = parseArgs({
  options: { minutes: { type: "string", default: "10" }, runs: { type: "string", default: "200" } },
});

/** A started module answers a second start with its exports. */
const PAGE_MEMORY = `import(performance.getEntriesByType("resource").find(({ name }) => name.endsWith("/app.js")).name)
  .then((app) => app.default()).then(({ memory }) => memory.buffer.byteLength)`;
const WORKER_MEMORY = "wasm_bindgen().then(({ memory }) => memory.buffer.byteLength)";

/** @param {unknown} bytes */
const megabytes = (bytes) => Number((Number(bytes) / 1e6).toFixed(1));

await report(async (lab) => {
  const devtools = await lab.page.context().newCDPSession(lab.page);
  const sample = async () => {
    await devtools.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await devtools.send("Memory.getDOMCounters");
    const workers = await Promise.all(lab.solvers().map((worker) => worker.evaluate(WORKER_MEMORY)));
    return {
      heap_mb: megabytes((await devtools.send("Runtime.getHeapUsage")).usedSize),
      page_wasm_mb: megabytes(await lab.page.evaluate(PAGE_MEMORY)),
      workers_wasm_mb: megabytes(workers.reduce((sum, bytes) => Number(sum) + Number(bytes), 0)),
      workers: lab.page.workers().length,
      nodes,
      listeners: jsEventListeners,
    };
  };

  await lab.openShop("mk10", standardText("brandimarte/mk10.txt"));
  await lab.configure({ Algorithm: "memetic", Workers: 2, "Time limit": 2 * 60 * Number(values.minutes) });
  await lab.button("Run").click();
  const long = [];
  for (let part = 1; part <= SAMPLES; part++) {
    const minutes = Number(values.minutes) / SAMPLES;
    await lab.page.waitForTimeout(minutes * 60_000);
    long.push({ minute: Number((part * minutes).toFixed(2)), ...(await sample()) });
  }
  await lab.button("Stop").click();

  const short = [];
  await lab.configure({ "Time limit": 0.05 });
  for (let run = 1; run <= Number(values.runs); run++) {
    // Workers come and go as their number changes.
    await lab.solve({ Seed: run, Workers: 2 - (run % 2) });
    if (run % Math.ceil(Number(values.runs) / SAMPLES) === 0) short.push({ run, ...(await sample()) });
  }
  return { long, short };
});
