import { Chart, Gantt } from "./pages/charts.js";
import { expectAccessible } from "./support/axe.js";
import { expect, test } from "./support/fixtures.js";
import { randomShop } from "./support/instances.js";
import { openSmallShop } from "./support/small-shop.js";

test.use({ reducedMotion: "reduce" });

test("a mouse reads an operation, follows a job, zooms and pans", async ({ lab, page }) => {
  await openSmallShop(lab);
  const gantt = new Gantt(page);
  const at = await gantt.places(2, 11);

  await page.mouse.move(at(2, 6).x, at(2, 6).y);
  await expect(gantt.tooltip).toHaveText(/O2,1.*M2.*5 to 7/);
  await expect.poll(() => gantt.vividJobs()).toEqual([2]);
  await page.mouse.click(at(1, 1).x, at(1, 1).y);
  await page.mouse.move(0, 0);
  await expect(gantt.jobs.first()).toHaveAttribute("aria-pressed", "true");
  await expect.poll(() => gantt.vividJobs()).toEqual([1]);
  await gantt.jobs.first().click();
  await expect.poll(() => gantt.vividJobs()).toEqual([1, 2]);

  await page.mouse.move(at(1, 0.1).x, at(1, 0.1).y);
  await page.keyboard.down("Control");
  for (let turn = 0; turn < 3; turn++) await page.mouse.wheel(0, -120);
  await page.keyboard.up("Control");
  await page.mouse.move(0, 0);
  await expect.poll(() => gantt.vividJobs()).toEqual([1]);
  for (let pull = 0; pull < 3; pull++) {
    await gantt.pull(at(1, 10.9), at(1, 0));
    await page.mouse.up();
  }
  await page.mouse.move(0, 0);
  await expect(gantt.slider).toHaveValue("1");
  await expect.poll(() => gantt.vividJobs()).toEqual([2]);
  await lab.button("Whole schedule").click();
  await expect.poll(() => gantt.vividJobs()).toEqual([1, 2]);
});

test("the keyboard and the table reach every operation", async ({ lab, page }) => {
  await openSmallShop(lab);
  const gantt = new Gantt(page);
  await expect(gantt.canvas).toHaveAccessibleName(/2 jobs, 2 machines, 4 operations; makespan 11/);
  await gantt.press("ArrowRight", "ArrowRight", "ArrowDown");
  await expect(gantt.spoken).toHaveText("O2,1. Machine: M2. Time: 5 to 7. Duration: 2.");
  await gantt.press("Enter", "+");
  await expect.poll(() => gantt.vividJobs()).toEqual([2]);
  await expect(gantt.slider).toBeVisible();
  await gantt.press("Escape", "0");
  await expect(gantt.slider).toBeHidden();

  await gantt.toggleTable();
  await expect(gantt.rows).toHaveText(["O1,1M10364%", "O2,2M171164%", "O1,2M23536%", "O2,1M25736%"]);
  await page.getByRole("radio", { name: "Jobs" }).check();
  await page.getByLabel("Critical path", { exact: true }).check();
  await expect(gantt.rows.nth(1)).toHaveText("O1,2M23545%Critical: yes");
  await expectAccessible(page);
});

test("the convergence chart tells a run's values", async ({ lab, page }) => {
  await lab.open();
  const makespan = await lab.solve({ Algorithm: "paper", Seed: 1 });
  const plot = new Chart(page.getByTestId("plot"));
  await plot.press("End");
  await expect(plot.spoken).toContainText(`Best: ${makespan}.`);
  await plot.canvas.hover();
  await expect(plot.tooltip).toHaveText(/Iteration.*Best.*Current.*Temperature/);
  await plot.toggleTable();
  await expect(plot.rows.first().getByRole("rowheader")).toHaveText("0");
});

test("a large shop scrolls inside the chart, and its table has pages", async ({ lab, page }) => {
  await lab.open();
  await lab.openShop("large", randomShop(110, 60, 5));
  const gantt = new Gantt(page);
  await expect(gantt.root).toContainText("and 10 more");
  await gantt.face.evaluate((face) => face.scrollTo(0, face.scrollHeight));
  await gantt.press("Home");
  await expect(gantt.tooltip).toHaveText(/Machine\s*M1Time/);
  await expect.poll(() => gantt.face.evaluate((face) => face.scrollTop)).toBe(0);
  await gantt.toggleTable();
  await lab.button("Next rows").click();
  await expect(gantt.root).toContainText("Rows 101 to 200 of 550");
});

test("names stay text", async ({ lab, page }) => {
  const [job, machine] = ["<img src=x onerror=alert(1)>", "תנור 🔥"];
  await lab.open();
  await lab.upload("names.csv", `job,operation,machine,time\n${job},1,${machine},4\n`);
  const gantt = new Gantt(page);
  await expect(gantt.jobs).toHaveText([`J1 ${job}`]);
  await gantt.toggleTable();
  await gantt.press("Home");
  for (const text of [gantt.tooltip, gantt.rows]) await expect(text).toContainText(machine);
  await expect(gantt.tooltip).toContainText(job);
  await expect(gantt.root.locator("img")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, deviceScaleFactor: 3, hasTouch: true });

  test("a tap follows a job and a pinch zooms", async ({ lab, page }) => {
    await openSmallShop(lab);
    const gantt = new Gantt(page);
    const at = await gantt.places(2, 11);
    await page.touchscreen.tap(at(1, 9).x, at(1, 9).y);
    await expect(gantt.tooltip).toContainText("O2,2");
    await expect.poll(() => gantt.vividJobs()).toEqual([2]);

    await gantt.swipe([at(2, 5), at(2, 3)], [at(2, 7), at(2, 9)]);
    await expect(gantt.slider).toBeVisible();
    await gantt.swipe([at(2, 0.5), at(2, 10.9)]);
    await gantt.swipe([at(2, 0.5), at(2, 10.9)]);
    await expect(gantt.slider).toHaveValue("0");
  });

  test("the canvas follows the screen's density, width and theme, and prints on white", async ({
    lab,
    page,
  }) => {
    await lab.open();
    const gantt = new Gantt(page);
    const density = () =>
      gantt.canvas.evaluate((canvas) => canvas.width / canvas.getBoundingClientRect().width);
    await expect.poll(density).toBeCloseTo(3, 1);
    await page.setViewportSize({ width: 700, height: 360 });
    await expect.poll(density).toBeCloseTo(3, 1);

    const corner = () =>
      gantt.canvas.evaluate(
        (canvas) => `rgb(${canvas.getContext("2d").getImageData(0, 0, 1, 1).data.slice(0, 3).join(", ")})`,
      );
    await page.emulateMedia({ colorScheme: "dark" });
    const panel = await page
      .locator(".panel", { has: gantt.root })
      .evaluate((it) => getComputedStyle(it).backgroundColor);
    await expect.poll(corner).toBe(panel);
    await page.emulateMedia({ media: "print" });
    await expect.poll(corner).toBe("rgb(255, 255, 255)");
  });
});
