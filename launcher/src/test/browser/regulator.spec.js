import { readFile } from "node:fs/promises";
import { button, expect, expectSoundPage, signIn, test } from "./dashboard.js";

const region = (page, name) => page.getByRole("region", { name, exact: true });
const figure = (page, name) => page.getByRole("figure", { name });
const row = (within, text) => within.getByRole("row").filter({ hasText: text });

async function downloaded(page, control) {
  const download = page.waitForEvent("download");
  await control.click();
  return (await readFile(await (await download).path(), "utf8")).trim().split("\n");
}

test("a newcomer gets from the front page to a printed report", async ({ page, admin }) => {
  const report = await admin("GET", "/facilities/simulated-north/report");
  await page.goto("/");
  await expect(row(region(page, "Ranking"), "Pniówek")).toContainText("Consistent");
  await expect(region(page, "Ranking").getByRole("table")).not.toContainText("Simulated");
  await expectSoundPage(page);

  await page.getByLabel("Area").selectOption("Simulated basin");
  await expect(region(page, "Ranking").getByRole("row")).toContainText(["Rank", "Higher", "Consistent", "No verdict"]);
  await page.locator(".map-surface .symbol.direct").last().click({ force: true });
  await page.getByRole("link", { name: "Open the report" }).click();

  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Simulated North mine Simulated");
  await expect(region(page, "Verdict")).toContainText(report.headline);
  await expect(region(page, "Checks")).toContainText("Higher than reported, indicative");
  await expect(row(region(page, "Files"), "Records of").first()).toContainText(/[0-9a-f]{64}/);
  await expectSoundPage(page);

  // The first shaft has one gap, so its line has two pieces.
  const records = figure(page, "Shaft records and top-down estimates");
  const outline = await records.locator("fd-plot").first().locator("path[stroke='var(--blue)']").getAttribute("d");
  expect(outline.match(/M/g)).toHaveLength(2);

  await page.getByLabel("Zoom to a measurement").selectOption({ index: 1 });
  await expect(page).toHaveURL(/from=.*to=/);
  await page.reload();
  await expect(records).toContainText("hourly means");
  const { start, rateKgPerHour } = report.topDown.find(({ sources }) => sources[0] === report.sources.at(-1).id);
  const [hour] = (await admin("GET", `/sources/${report.sources.at(-1).id}/hourly?from=${start}&limit=1`)).items;
  const drawn = (await downloaded(page, records.getByRole("button", { name: /as CSV/ }))).join("\n");
  expect(drawn).toContain(`${new Date(start).toISOString()},${hour.rateKgPerHour}`);
  expect(drawn).toContain(`,${rateKgPerHour}\n`);
  expect((await downloaded(page, button(page, "Download CSV"))).at(-1)).toContain("simulated-north");

  await page.evaluate(() => (window.print = () => document.body.classList.add("printed")));
  await button(page, "Print the report").click();
  await expect(page.locator("body.printed")).toBeVisible();
  const sheets = (await page.pdf({ preferCSSPageSize: true }))
    .toString("latin1")
    .match(/MediaBox \[0 0 59[45]\S* 84[12]/g);
  expect(sheets.length).toBeGreaterThan(1);
  expect(sheets.length).toBeLessThan(7);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(":is(nav, button, select, input):visible")).toHaveCount(0);
});

test("a regulator publishes and withdraws with a reason, and a viewer sees only what is published", async ({
  page,
  admin,
}) => {
  const [name, campaign] = [`Simulated "<i>pit</i>" \\ ${Date.now()}`, `simulated <b>/?#%+ ${Date.now()}`];
  const id = `simulated-pit-${Date.now()}`;
  await admin("PUT", `/facilities/${id}`, { name, simulated: true });
  await admin("PUT", `/sources/${id}`, { name, facility: id, type: "ventilation-shaft" });
  const table = `source,start,rate_kg_h,sigma_kg_h\n${id},2024-03-01T10:00:00Z,4321,100\n`;
  await admin("POST", `/estimates?campaign=${encodeURIComponent(campaign)}`, table);
  const viewer = await admin("POST", "/keys", { organisation: "public", role: "viewer" });
  const evidence = region(page, "Top-down evidence");

  await page.goto("/#/?area=*simulated&year=2024");
  await page.getByLabel("Find a mine").fill(name.toUpperCase());
  await expect(row(page, name)).toContainText(/No verdict.*No\s*position/s);
  await page.getByRole("link", { name }).click();
  await expect(region(page, "Verdict")).toContainText("No verdict is no clearance");
  await expect(page.locator("main :is(h1, td) :is(i, b)")).toHaveCount(0);
  await row(evidence, "4321").getByRole("checkbox").check();
  await button(page, "Publish").click();
  await expect(page.getByLabel("Reason")).toBeFocused();
  await page.getByLabel("Reason").fill(`Checked ${id}`);
  await button(page, "Publish").click();
  await expect(evidence.getByRole("status")).toHaveText("1 estimate published.");
  await page.getByRole("link", { name: "Audit log" }).click();
  await expect(row(page, `Checked ${id}`)).toContainText("Estimate published");

  await signIn(page, viewer.key);
  await page.goto(`/#/facilities/${id}`);
  await expect(row(evidence, "4321")).toContainText("Published");
  await expect(page.getByRole("checkbox")).toHaveCount(0);
  await evidence.getByRole("link", { name: campaign }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(campaign);
  await button(page, "Sign out").click();

  await page.getByText("1 estimate, of which 1 published").click();
  await page.getByLabel("Tick all").check();
  await page.getByLabel("Reason").fill("The wind was wrong");
  await button(page, "Withdraw").click();
  await expect(page.getByText("1 estimate withdrawn.")).toBeVisible();
  await signIn(page, viewer.key);
  await page.goto(`/#/facilities/${id}?year=2024`);
  await expect(evidence).toContainText("No estimates");
});

test("the campaign and basin pages give the papers' figures", async ({ page }) => {
  await page.goto("/#/campaigns");
  await page.getByRole("link", { name: "mtg-poland-2022" }).click();
  // Förster et al. (2025), Table 3.
  await expect(row(region(page, "Statistics"), "Mean difference")).toContainText("−12.1 kg/h");
  await expect(row(region(page, "Statistics"), "t-test")).toContainText("0.856");
  const points = figure(page, "Top-down against bottom-up").locator("fd-plot .symbol");
  await expect(points).toHaveCount(15);
  await page.getByLabel("One pair for each").selectOption("Shaft");
  await expect(points).toHaveCount(4);
  await expect(page).toHaveURL(/per=shaft/);
  await expectSoundPage(page);

  await page.goto("/#/basins/upper-silesia?year=2018");
  const totals = figure(page, "Totals for 2018");
  // Tu et al. (2022), and Andersen et al. (2023), Table C1: 5.48 kt for each of 59 shafts.
  await expect(totals).toContainText(/\(TROPOMI\)\s+479/);
  await expect(totals).toContainText(/Gaussian, mean shaft\s+323/);
  await page.getByLabel("Ventilation shafts in the region").fill("100");
  await page.keyboard.press("Enter");
  await expect(totals).toContainText(/Gaussian, mean shaft\s+548/);
  await expect(row(region(page, "Ranking"), "Pniówek")).toContainText("54.7");
  await expectSoundPage(page);
});

test("an admin rejects a proposed link, and undoes that", async ({ page, admin }) => {
  const ids = ["a", "b"].map((letter) => `simulated-twin-${letter}-${Date.now()}`);
  for (const id of ids) await admin("PUT", `/facilities/${id}`, { name: id, simulated: true });
  const link = await admin("POST", "/links", { facilities: ids });
  await admin("POST", `/links/${link.id}/undo`);

  await signIn(page, process.env.FIREDAMP_KEY);
  await page.getByRole("link", { name: "Links" }).click();
  await page.getByLabel("Reason for the audit log").fill("Two companies");
  await button(row(page, ids[0]), "Reject").click();
  await expect(row(page, ids[0])).toContainText("Rejected");
  expect(await admin("GET", `/links/${link.id}`)).toMatchObject({ status: "rejected", reason: "Two companies" });
  await button(row(page, ids[0]), "Undo").click();
  await expect(button(row(page, ids[0]), "Confirm")).toBeVisible();
});
