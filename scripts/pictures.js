// Draws the PNG icons and the link preview from public/icons/icon.svg: node scripts/pictures.js

import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/support/browser.js";

const icon = readFileSync("public/icons/icon.svg", "utf8");
const { theme_color: colour } = JSON.parse(readFileSync("public/manifest.json", "utf8"));

/**
 * Square to its edges, with the bars inside the circle that a phone may cut it to.
 * @param {number} size
 */
function tile(size) {
  return {
    path: `public/icons/icon-${size}.png`,
    width: size,
    height: size,
    html: `<div style="width: 88%">${icon}</div>`,
  };
}

const preview = {
  path: "public/preview.png",
  width: 1200,
  height: 630,
  html: `<div style="width: 520px; margin-left: -60px">${icon}</div>
    <div style="width: 540px; color: white; font: 44px/1.25 Liberation Sans, Arial, sans-serif">
      <b style="display: block; font-size: 108px">FJSP Lab</b>
      Flexible job-shop scheduling in your browser
    </div>`,
};

const BODY = `margin: 0; height: 100vh; display: flex; align-items: center; justify-content: center; background: ${colour}`;

const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage();
  for (const { path, width, height, html } of [tile(192), tile(512), preview]) {
    await page.setViewportSize({ width, height });
    await page.setContent(`<body style="${BODY}">${html}</body>`);
    await page.screenshot({ path });
  }
} finally {
  await browser.close();
}
