import { expect } from "@playwright/test";

/** The Watch tab, as a person uses it. */
export class Watch {
  /** @param {import("@playwright/test").Page} page */
  constructor(page) {
    this.page = page;
    this.move = page.getByTestId("watch-move");
    this.stage = page.getByTestId("watch-stage");
    this.best = page.getByTestId("watch-best");
    this.verdict = page.getByTestId("verdict");
    this.litLine = page.getByRole("list", { name: "Pseudocode" }).locator("[aria-current]");
    this.speed = page.getByRole("slider", { name: "Speed" });
  }

  /** @param {"The start" | "Move by move" | "Charts"} part */
  async show(part) {
    const link = this.page.getByRole("link", { name: part, exact: true });
    await link.click();
    await expect(link).toHaveAttribute("aria-current", "page");
  }

  /**
   * Presses a button of the transport, and waits for the move that it should lead to.
   * @param {string} name
   * @param {number} move
   */
  async press(name, move) {
    await this.page.getByRole("button", { name, exact: true }).click();
    await this.expectMove(move);
  }

  /** @param {number} move */
  async expectMove(move) {
    await expect(this.move).toHaveText(move.toLocaleString("en"));
  }

  /** @param {"ready" | "accepted" | "rejected" | "ended"} outcome */
  async expectOutcome(outcome) {
    await expect(this.verdict).toHaveAttribute("data-outcome", outcome);
  }

  /** All that is shown of the last move. */
  async read() {
    return this.page.evaluate(() => {
      const find = (id) => document.querySelector(`[data-testid=${id}]`);
      const number = (element) => Number(element.textContent.replace("−", "-"));
      const side = (id) => ({
        makespan: number(find(id).querySelector(".list-makespan b")),
        cells: [...find(id).querySelectorAll(".cells li")].map((cell) => cell.title),
        marked: [...find(id).querySelectorAll(".cells .marked")].map((cell) => cell.title),
      });
      return {
        before: side("before"),
        after: side("after"),
        delta: number(find("gauge-delta")),
        temperature: number(find("gauge-temperature")),
        chance: number(find("gauge-chance")),
        draw: find("gauge-draw").textContent,
        accepted: find("verdict").dataset.outcome === "accepted",
        sentence: document.querySelector(".verdict-sentence").textContent,
        line: document.querySelector(".listing [aria-current]").textContent,
      };
    });
  }
}
