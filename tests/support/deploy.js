import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test as base } from "./fixtures.js";
import { DIST, serve } from "./server.js";

/** A copy of the built site on a server of its own, which a test can take down and deploy to. */
class Host {
  constructor(folder) {
    this.folder = folder;
    cpSync(DIST, folder, { recursive: true, dereference: true });
  }

  async start() {
    this.server = await serve(this.folder, this.url ? Number(new URL(this.url).port) : 0);
    this.url = this.server.url;
  }

  stop() {
    this.server.close();
  }

  /** The name of the deployed build's folder. */
  get build() {
    return readdirSync(this.folder).find((name) => name.startsWith("build-"));
  }

  /** Replaces the site by the same program under another id, which is all that tells two builds apart. */
  deploy(build) {
    const old = this.build;
    renameSync(join(this.folder, old), join(this.folder, build));
    for (const file of ["index.html", "service-worker.js"].map((name) => join(this.folder, name))) {
      writeFileSync(file, readFileSync(file, "utf8").replaceAll(old, build));
    }
  }
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  host: async ({}, use, testInfo) => {
    const host = new Host(testInfo.outputPath("site"));
    await host.start();
    await use(host);
    host.stop();
  },
});
