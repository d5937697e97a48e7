// Finds Chromium: $FJSP_CHROMIUM, else one on PATH, else Playwright's own.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const folders = (process.env.PATH ?? "").split(delimiter);
const installed = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);

export const launchOptions = { executablePath: process.env.FJSP_CHROMIUM ?? installed };
