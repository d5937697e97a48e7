import { Gantt } from "./charts.js";

/** The board on which operations are moved, in its own tab or in a lesson. */
export class Hand {
  /** @param {import("@playwright/test").Page} page */
  constructor(page) {
    this.root = page.getByTestId("hand");
    this.chart = new Gantt(page);
    this.remark = this.root.getByTestId("remark");
    this.inspector = this.root.getByTestId("inspector");
  }

  /** @param {"Hint" | "Lift" | "Put down" | "Put back" | "Undo" | "Redo"} name */
  button(name) {
    return this.root.getByRole("button", { name, exact: true });
  }

  async takeHint() {
    await this.button("Hint").click();
    await this.button("Put down").click();
  }
}
