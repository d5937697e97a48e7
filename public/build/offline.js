// Installs the service worker, once its downloads can no longer hold up the first schedule.

/** How long a visitor has to start a run before the downloads begin anyway. */
const GRACE_MS = 3000;
const POLL_MS = 250;

async function firstRunIsOver() {
  for (let waited = 0; ; waited += POLL_MS) {
    const state = document.querySelector(".run-status [data-state]")?.getAttribute("data-state");
    if (state === "done" || (waited >= GRACE_MS && state !== "running")) return;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** Tells the service worker which build this page is of, and what it fetched unseen. */
function report() {
  const fetched = performance.getEntriesByType("resource").map(({ name }) => name);
  navigator.serviceWorker.controller?.postMessage({ script: import.meta.url, fetched });
}

async function install() {
  await firstRunIsOver();
  navigator.serviceWorker.addEventListener("controllerchange", report);
  // A fetch may be under way while the service worker takes over.
  new PerformanceObserver(report).observe({ type: "resource" });
  await navigator.serviceWorker.register("service-worker.js");
  report();
}

// Plain HTTP and some private windows have no service workers. The page then works online only.
if ("serviceWorker" in navigator)
  install().catch((error) => console.info(`No offline copy was made: ${error}`));
