import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { findBrowser } from "../support/browser.js";

/** The page in the installed Firefox. Playwright drives only its own patched one, so this speaks WebDriver BiDi. */
export class Firefox {
  /** @param {string} downloads A folder for the files that the page saves. */
  static async launch(downloads) {
    mkdirSync(downloads, { recursive: true });
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: process.env.FJSP_FIREFOX ?? findBrowser(["firefox-esr", "firefox"]),
      defaultViewport: { width: 1366, height: 768 },
      timeout: 120_000,
      extraPrefsFirefox: {
        "browser.download.dir": downloads,
        "browser.download.folderList": 2,
        "browser.download.alwaysOpenPanel": false,
        "browser.download.viewableInternally.enabledTypes": "",
      },
    });
    return new Firefox(browser, await browser.newPage(), downloads);
  }

  constructor(browser, page, downloads) {
    Object.assign(this, { browser, page, downloads, faults: [] });
    page.setDefaultTimeout(120_000);
    page.on("pageerror", (error) => this.faults.push(String(error)));
  }

  async open(url) {
    await this.page.goto(url);
    await this.text("instance-summary");
  }

  text(testId) {
    return this.page
      .locator(`[data-testid=${testId}]`)
      .map((element) => element.value ?? element.textContent)
      .wait();
  }

  async click(name) {
    await this.page
      .locator(
        `::-p-xpath(//*[self::button or self::a][@aria-label="${name}" or normalize-space()="${name}"])`,
      )
      .click();
  }

  async upload(path, name) {
    await (await this.page.$(".shop-bar input[type=file]")).uploadFile(path);
    await expect.poll(() => this.text("instance-name")).toBe(name);
  }

  async configure(settings) {
    for (const [label, value] of Object.entries(settings)) {
      const field = await this.page.waitForSelector(
        `::-p-xpath(//*[@id=//label[normalize-space()="${label}"]/@for])`,
      );
      await field.evaluate((element) => element.closest("details")?.setAttribute("open", ""));
      await field.asLocator().fill(String(value));
    }
  }

  /** As `Lab.solve`. */
  async solve(settings) {
    await this.configure(settings);
    const runs = () => this.page.$$eval("[data-testid=recent-runs] tbody tr", (rows) => rows.length);
    const before = await runs();
    await this.click("Run");
    await expect.poll(runs, { timeout: 120_000 }).toBe(before + 1);
    return Number(await this.text("makespan"));
  }

  async link() {
    await this.click("Share");
    const link = await this.text("share-url");
    await this.click("Close");
    return link;
  }

  async export(button, extension) {
    await this.click("Export");
    await this.click(button);
    // Firefox writes to NAME.part beside an empty NAME, and swaps them at the end.
    const read = () => {
      const name = readdirSync(this.downloads).find((file) => file.endsWith(extension));
      return name ? readFileSync(join(this.downloads, name)) : Buffer.alloc(0);
    };
    await expect.poll(() => read().length).toBeGreaterThan(0);
    await this.click("Close");
    return read();
  }
}
