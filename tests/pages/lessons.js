import { expect } from "@playwright/test";

/** A lesson's guide, as a student uses it. */
export class Guide {
  /** @param {import("@playwright/test").Page} page */
  constructor(page) {
    this.page = page;
    this.status = page.getByTestId("guide-status");
    this.heading = page.getByRole("region", { name: "Guide" }).getByRole("heading", { level: 3 });
  }

  /** @param {string} key */
  async open(key) {
    await this.page.goto(`./#/lessons/${key}`);
    await expect(this.heading).toHaveText(/^Step 1 of/);
  }

  /**
   * @param {string} name
   * @param {number} [times]
   */
  async press(name, times = 1) {
    for (let count = 0; count < times; count++) {
      await this.page.getByRole("button", { name, exact: true }).click();
    }
  }

  /**
   * @param {string} group
   * @param {string} name
   */
  async choose(group, name) {
    await this.page.getByRole("group", { name: group }).getByRole("button", { name, exact: true }).click();
  }

  /** @param {string} cell Such as `1,1 M4`. */
  async select(cell) {
    await this.page.getByRole("button", { name: cell }).click();
  }

  /** @param {string} words */
  async expectNudge(words) {
    await expect(this.status).toContainText(words);
    await expect(this.status).toHaveAttribute("data-state", "nudge");
  }

  async expectOpen() {
    await expect(this.status).toHaveAttribute("data-state", "open");
  }

  /** Expects the step to be done, and goes on to the next. */
  async proceed() {
    const step = await this.heading.textContent();
    await this.press("Continue");
    await expect(this.heading).not.toHaveText(step);
    await expect(this.heading).toBeFocused();
  }

  async expectComplete() {
    await expect(this.status).toContainText("Task complete.");
  }
}
