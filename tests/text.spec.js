import { Challenge } from "./pages/challenge.js";
import { Share } from "./pages/share.js";
import { expect, test } from "./support/fixtures.js";

const MARKUP = "<img src=x onerror=alert(1)>";
const NAMES = [
  MARKUP,
  "</text><script>alert(2)</script>",
  "a \"b\" 'c' &amp; ]]>",
  "=1+1",
  "@SUM(A1);-2",
  "bell\u0007 esc\u001b[31m nul\u0000 end",
  "two\nlines\tand a tab",
  "مخرطة ٣",
  "\u202eevil",
  "👩‍🔧 𝒳",
];

// Each job has one operation, on the machine of its own name.
const INSTANCE = {
  format: "fjsp-lab-instance",
  version: 1,
  name: `../${MARKUP}`,
  machines: NAMES.map((name) => ({ name })),
  jobs: NAMES.map((name, index) => ({
    name,
    operations: [{ name, options: [{ machine: index + 1, time: 9 }] }],
  })),
};

/** The rows of CSV by RFC 4180. */
function cells(csv) {
  const rows = [[]];
  for (const [, quoted, plain, end] of csv.matchAll(/(?:"((?:[^"]|"")*)"|([^,\n]*))([,\n])/gy)) {
    rows.at(-1).push(plain ?? quoted.replaceAll('""', '"'));
    if (end === "\n") rows.push([]);
  }
  return rows.slice(0, -1);
}

test("names stay text through the page, a link, SVG and CSV", async ({ lab, page }) => {
  const [share, challenge, alerts] = [new Share(lab), new Challenge(lab), []];
  page.on("dialog", (dialog) => alerts.push(dialog.message()) && dialog.dismiss());
  await lab.open();
  await lab.upload(
    `${MARKUP}.json`,
    JSON.stringify({ format: "fjsp-lab-project", version: 1, instance: INSTANCE }),
  );
  await expect(lab.name).toHaveText(INSTANCE.name);
  await lab.solve({ Algorithm: "ect" });
  const link = await share.link();
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await lab.open(link);
  await expect(share.note).toContainText("is valid");

  expect(JSON.parse((await share.export("Project file as JSON")).text).instance).toEqual(INSTANCE);
  await lab.button("Table: Gantt chart").click();
  expect(await page.getByTestId("gantt").locator("tbody td:nth-of-type(1)").allTextContents()).toEqual(NAMES);

  const csv = await share.export("Schedule as CSV");
  expect(csv.name).toBe("img-src-x-onerror-alert-1-schedule.csv");
  const guarded = NAMES.map((name) =>
    Array(3).fill(/^[=@]/.test(name) ? `'${name}` : name.replace("\0", "\ufffd")),
  );
  expect(
    cells(csv.text)
      .slice(1)
      .map((row) => row.slice(6)),
  ).toEqual(guarded);
  await share.checkFile(`${MARKUP}.csv`, csv.text);
  await expect(share.note).toContainText(`${MARKUP}.csv is valid`);

  const svg = await share.readSvg((await share.export("Gantt chart as SVG")).text);
  expect(svg.elements.filter((name) => ["parsererror", "script", "img"].includes(name))).toEqual([]);
  expect(svg.attributes.filter((name) => name.startsWith("on"))).toEqual([]);
  for (const name of NAMES.filter((name) => !/[\p{Cc}\u202e]/u.test(name))) {
    expect(svg.texts.join("\n")).toContain(name);
  }

  for (const tab of ["Edit", "Watch", "By hand", "Compare", "Experiments", "Challenge"]) {
    await lab.goTo(tab);
    await expect(page.locator("img[src=x], body script:not([src])")).toHaveCount(0);
  }
  await share.follow(await challenge.url.inputValue());
  const senders = [MARKUP, "=1+1", "مخرطة ٣", "👩‍🔧 𝒳"];
  const answers = [];
  for (const sender of senders) answers.push(await challenge.handIn(sender));
  await lab.goTo("Challenge");
  await challenge.answers.fill(answers.join("\n"));
  await expect(challenge.names).toHaveText(senders);
  expect(cells(await challenge.csv()).map((row) => row[1])).toEqual([
    "name",
    MARKUP,
    "'=1+1",
    ...senders.slice(2),
  ]);
  expect(alerts).toEqual([]);
});
