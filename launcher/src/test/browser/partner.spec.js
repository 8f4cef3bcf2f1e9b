import { readFile } from "node:fs/promises";
import { button, expect, expectSoundPage, signIn, test } from "./dashboard.js";
import { DRONE, droneFlight } from "./simulated-files.js";

const HOSTILE_NAME = `<img src=x onerror=alert(1)>'&amp;\${1} Łódź.csv`;

const result = (page) => page.getByRole("region", { name: "Result" });
const rateShown = async (page) => Number(/\d+/.exec(await result(page).locator(".big-figure").innerText()));

async function uploadAsTheDemosPartner(page) {
  await page.goto("/");
  await page.getByRole("navigation").getByRole("link", { name: "Upload" }).click();
  await button(page, "Continue as a partner").click();
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.getByText("Drop a file here").dispatchEvent("drop", { dataTransfer });
}

/** The field that a refusal points to: it has the keyboard's focus, and the message describes it. */
async function fieldAtFault(page, label, message) {
  const field = page.getByLabel(label, { exact: true });
  await expect(field).toHaveAccessibleDescription(message);
  await expect(field).toBeFocused();
  return field;
}

test("a newcomer gets from an ambiguous file with a hostile name to a result", async ({ page, refusals, admin }) => {
  refusals.push("422 /api/v1/datasets", "422 /api/v1/jobs");
  const stored = async () =>
    (await admin("GET", "/datasets")).items.filter(({ fileName }) => fileName === HOSTILE_NAME);
  await uploadAsTheDemosPartner(page);
  await drop(page, HOSTILE_NAME, droneFlight());

  await (await fieldAtFault(page, "Methane: column", /No column is recognised/)).selectOption("<i>Gas</i>");
  await (await fieldAtFault(page, "Methane: unit in the file", /which unit/)).selectOption("ppb");
  await (await fieldAtFault(page, "Order of dates", /day or the month/)).selectOption("dmy");
  await (await fieldAtFault(page, "Time zone", /zone/)).fill("Europe/Warsaw");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("region", { name: "What was understood" })).toContainText(
    /4\sMay\s2023, 09:00 to 09:16\sUTC/,
  );
  await expect(page.locator("main :is(img, i)")).toHaveCount(0);
  await expectSoundPage(page);
  expect(await stored()).toHaveLength(0);

  await button(page, "Upload").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(HOSTILE_NAME);
  await expect(page.locator("main :is(img, i)")).toHaveCount(0);
  await expectSoundPage(page);
  const download = page.waitForEvent("download");
  await button(page, "Download the original").click();
  expect(await readFile(await (await download).path(), "utf8")).toBe(droneFlight());

  await page.getByRole("link", { name: "Run a method" }).click();
  await page.getByRole("radio", { name: "Kriging mass balance" }).check();
  await page.getByLabel("Name of the mine").fill("Simulated <b>mine</b>");
  await page.getByLabel("It is made up").check();
  await page.getByLabel("Name of the shaft").fill("=Szyb Łączny");
  await page.getByLabel("Latitude").fill("54,200");
  await page.getByLabel("Longitude").fill(String(DRONE.lon));
  await button(page, "Register the shaft").click();
  await (await fieldAtFault(page, "Latitude (°)", /could mean two numbers/)).fill("54,2");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("checkbox", { name: "=Szyb Łączny" })).toBeChecked();

  await button(page, "Check first").click();
  await (await fieldAtFault(page, "Wind speed (m/s)", /There is no wind/)).fill("500");
  await page.getByLabel("Wind from").fill("270");
  await button(page, "Run").click();
  await (await fieldAtFault(page, "Wind speed (m/s)", /60/)).fill("5");
  await button(page, "Check first").click();
  await expect(page.getByText(/A plane of 10 legs/)).toBeVisible();
  await expectSoundPage(page);
  await button(page, "Run").click();

  await expect(result(page)).toContainText("=Szyb Łączny");
  expect(Math.abs((await rateShown(page)) / DRONE.kgPerHour - 1)).toBeLessThan(0.05);
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Simulated");
  await expect(page.getByRole("region", { name: "Provenance" })).toContainText((await stored())[0].sha256);
  await expect(result(page)).toContainText("Not published");
  await expect(page.getByText("Publish it")).toHaveCount(0);
});

test("the example gives a result, a leg is left out, and a regulator publishes the new run", async ({
  page,
  admin,
}) => {
  await uploadAsTheDemosPartner(page);
  await button(page, "Try a simulated helicopter flight").click();
  await button(page, "Upload").click();
  await page.getByRole("link", { name: "Run a method" }).click();
  await button(page, "Register the shaft").click();
  await expect(page.getByRole("checkbox", { name: "Simulated example shaft" })).toBeChecked();
  await button(page, "Run").click();
  const first = await rateShown(page);
  expect(Math.abs(first / 1500 - 1)).toBeLessThan(0.25);

  await page.getByRole("checkbox", { name: "Leave out leg 7" }).check();
  await button(page, "Run again").click();
  await expect(result(page).getByRole("link", { name: String(first) })).toBeVisible();
  await expect(page.getByRole("row", { name: "Leave out leg 7" })).toContainText("Left out by choice");
  expect(await rateShown(page)).not.toBe(first);

  await page.getByLabel("Demo, as").selectOption("regulator");
  await page.getByText("Publish it").click();
  await page.getByLabel("Reason").fill("The legs were checked.");
  await button(page, "Publish").click();
  await expect(page.getByText("Withdraw it")).toBeVisible();
  const [published] = (await admin("GET", "/estimates?source=simulated-example-shaft")).items;
  expect(published.publishedAt).not.toBeNull();
  expect(Math.round(published.rateKgPerHour)).toBe(await rateShown(page));

  await page.getByText("Withdraw it").click();
  await page.getByLabel("Reason").fill("It was only a trial.");
  await button(page, "Withdraw").click();
  await expect(result(page)).toContainText("Not published");
  await result(page)
    .getByRole("link", { name: String(first) })
    .click();
  await expect(result(page)).toContainText("A later run has replaced this estimate");
});

test("a running job can be cancelled", async ({ page, admin }) => {
  const { items } = await admin("GET", "/jobs");
  const { method, sources, datasets, parameters } = items.find((job) => job.method === "column-network-inversion");
  await signIn(page, process.env.FIREDAMP_KEY);
  const slow = await admin("POST", "/jobs", {
    method,
    sources,
    datasets,
    parameters: { ...parameters, particlesPerHour: 20_000 },
  });
  await page.goto(`/#/jobs/${slow.id}`);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel the job").click();
  await expect(page.getByText("The job was cancelled")).toBeVisible();
  expect((await admin("GET", `/jobs/${slow.id}`)).status).toBe("dismissed");
});

test("a partner with its own key asks an admin for a shaft, and then sends its records", async ({
  page,
  refusals,
  admin,
}) => {
  refusals.push("422 /api/v1/datasets");
  const { key } = await admin("POST", "/keys", { organisation: "Simulated company", role: "partner" });
  const records = "time,CH4 [%],Air flow [m3/min]\n2023-05-04T09:00Z,0.2,9000\n2023-05-04T09:01Z,0.3,9100\n";
  async function offerRecords() {
    await signIn(page, key);
    await page.goto("/#/upload");
    await page
      .getByLabel("Choose a file")
      .setInputFiles({ name: "shaft.csv", mimeType: "text/csv", buffer: Buffer.from(records) });
    await page.getByLabel("What it holds").selectOption("shaft-sensors");
    return fieldAtFault(page, "Shaft", /source/);
  }

  await offerRecords();
  await page.getByText("The shaft is not listed").click();
  await page.getByLabel("Name of the mine").fill("Simulated colliery");
  await page.getByLabel("It is made up").check();
  await page.getByLabel("Name of the shaft").fill("Simulated upcast");
  await button(page, "Make a request for an admin").click();
  const link = await page.getByText("#/register").innerText();

  await signIn(page, process.env.FIREDAMP_KEY);
  await page.goto(link);
  await button(page, "Register the shaft").click();
  await expect(page.getByText("Simulated upcast is registered")).toBeVisible();

  await (await offerRecords()).selectOption("simulated-upcast");
  await button(page, "Upload").click();
  await expect(page.getByText("The file is stored")).toBeVisible();
});

test("a wrong key is refused, and a viewer is offered nothing that it may not do", async ({
  page,
  refusals,
  admin,
}) => {
  refusals.push("401 /api/v1/keys/current");
  await page.goto("/#/sign-in");
  await page.getByLabel("Your key").fill("not-a-key");
  await page.keyboard.press("Enter");
  await fieldAtFault(page, "Your key", /unknown or revoked/);

  await signIn(page, (await admin("POST", "/keys", { organisation: "The public", role: "viewer" })).key);
  await expect(page.getByRole("navigation", { name: "Main" })).not.toContainText(/Upload|Datasets|Jobs/);
  await page.goto("/#/upload");
  await expect(page.getByText("A viewer cannot upload data")).toBeVisible();
});

test("a wind file that was taken for methane is read as wind with one click", async ({ page, refusals }) => {
  refusals.push("422 /api/v1/datasets");
  await uploadAsTheDemosPartner(page);
  await drop(
    page,
    "mast.csv",
    "time,lat,lon,height_m,wind_speed_m_s,wind_from_deg\n2023-05-04T09:00Z,54.2,6.1,10,5.5,270\n",
  );
  await button(page, "Read it as “Wind”").click();
  await expect(page.getByLabel("What it holds")).toHaveValue("wind");
  await expect(page.getByRole("region", { name: "What was understood" })).toContainText("wind_speed_m_s");
});
