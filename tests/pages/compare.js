/** The Compare tab. */
export class Compare {
  constructor(page) {
    this.page = page;
    this.schedules = page.locator(".compare-schedule h3");
    this.makespans = page.getByTestId("outcomes").locator("tr").first().locator("td");
    this.differing = page.getByTestId("differing-settings").locator("th");
    this.curves = page.getByTestId("plot");
  }

  run(label) {
    return this.page.getByRole("checkbox", { name: label });
  }
}
