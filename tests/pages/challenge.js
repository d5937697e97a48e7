/** The Challenge tab, and the student's way to answer. */
export class Challenge {
  /** @param {import("./lab.js").Lab} lab */
  constructor(lab) {
    this.lab = lab;
    this.url = lab.page.getByTestId("challenge-url");
    this.answers = lab.field("Your students’ links");
    this.rows = lab.page.getByTestId("ranking").locator("tbody tr");
    this.names = this.rows.getByRole("rowheader");
  }

  /** Returns the student's link. */
  async handIn(name) {
    await this.lab.button("Hand in").click();
    await this.lab.field("Your name").fill(name);
    const link = await this.lab.page.getByTestId("answer-url").inputValue();
    await this.lab.button("Close").click();
    return link;
  }

  async csv() {
    return (await this.lab.download(() => this.lab.button("Ranking as CSV").click())).text;
  }
}
