// Starts the worker that the address names: worker.js?name=solver.
// Trunk's own loader would leave a failed fetch unreported.

async function start() {
  const name = encodeURIComponent(new URLSearchParams(location.search).get("name") ?? "");
  importScripts(`./${name}.js`);
  // @ts-expect-error: the script above declares it.
  await wasm_bindgen({ module_or_path: `./${name}_bg.wasm` });
}

start().catch((error) => postMessage({ Failed: String(error) }));
