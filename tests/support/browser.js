// Finds Chromium: $FJSP_CHROMIUM, else one on PATH, else Playwright's own.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @param {string[]} names The first of these that is on PATH wins. */
export function findBrowser(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export const launchOptions = {
  executablePath: process.env.FJSP_CHROMIUM ?? findBrowser(["chromium", "chromium-browser", "google-chrome"]),
};
