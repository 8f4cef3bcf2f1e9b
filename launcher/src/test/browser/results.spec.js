import { readFile } from "node:fs/promises";
import { expect, expectSoundPage, test } from "./dashboard.js";
import { DRONE, droneFlight, isotopeSamples, spectra, weightingTable } from "./simulated-files.js";

/** The plots by which each method is judged. */
const FIGURES = {
  "curtain-mass-balance": ["The track", "The curtains", "Flux by height", "Transects", "Error budget"],
  "binned-mass-balance": ["The track", "The cells", "The vertical shape", "Transects", "Error budget"],
  "single-transect": ["The track", "The vertical shape", "Transects", "Error budget"],
  "kriging-mass-balance": ["The track", "The plane", "The variogram", "Transects", "Error budget"],
  "inverse-gaussian": ["The track", "The plane", "Measured against fitted", "Transects", "Error budget"],
  "column-cross-section": ["The tracks", "Each track's flux", "Transects", "Error budget"],
  "column-network-inversion": ["Observed and modelled", "The L-curve", "Averaging kernels", "Error budget"],
  "wind-assigned-anomaly": ["Anomaly maps", "The fit", "With one choice changed", "Error budget"],
  "keeling-plot": ["Keeling plot of δ¹³C"],
  "wfm-doas": ["The columns on the map", "The spectrum with the most methane", "Scaling factors"],
};

/** A job of the method: the demo's, or else a new one. */
async function jobOf(method, admin) {
  const { items } = await admin("GET", "/jobs?status=successful");
  const oldest = items.findLast((job) => job.method === method);
  const upload = async (kind, text, options = "") =>
    (await admin("POST", `/datasets?kind=${kind}&name=Simulated+${kind}${options}`, text)).id;
  if (oldest) return oldest;
  if (method === "keeling-plot")
    return admin("POST", "/jobs", { method, datasets: [await upload("isotopes", isotopeSamples())] });
  if (method === "wfm-doas") {
    const datasets = [await upload("spectra", spectra()), await upload("spectra", weightingTable())];
    return admin("POST", "/jobs", {
      method,
      datasets,
      parameters: { backgroundColumnMolecCm2: 3.8e19, conversionFactor: 0.7 },
    });
  }
  const shaft = { ...DRONE, lon: 5 };
  await admin("PUT", "/facilities/simulated-crossings", { name: "Simulated crossings", simulated: true });
  await admin("PUT", "/sources/simulated-crossings", {
    name: "Simulated shaft",
    facility: "simulated-crossings",
    type: "ventilation-shaft",
    lat: shaft.lat,
    lon: shaft.lon,
  });
  const flight = await upload(
    "in-situ",
    droneFlight(shaft),
    "&column.ch4_ppm=%235&unit.ch4_ppm=ppb&dateOrder=dmy&timezone=UTC",
  );
  return admin("POST", "/jobs", {
    method,
    sources: ["simulated-crossings"],
    datasets: [flight],
    parameters: { windSpeedMPerS: 5, windFromDeg: 270 },
  });
}

test("every method's result shows its plots, and its form gives the same job again", async ({ page, admin }) => {
  const methods = (await admin("GET", "/methods")).items.map(({ id }) => id);
  expect(methods.toSorted()).toEqual(Object.keys(FIGURES).toSorted());

  for (const method of methods) {
    await test.step(method, async () => {
      const job = await jobOf(method, admin);
      await page.goto(`/#/jobs/${job.id}`);
      await expect(page.getByRole("region", { name: "Provenance" })).toContainText(job.id);
      for (const name of FIGURES[method]) {
        await expect(page.getByRole("figure", { name }).locator("fd-plot path").first()).toBeAttached();
      }
      await expect(page.getByRole("region", { name: "Result" })).toContainText(/flag/);
      await expectSoundPage(page);

      // The request is caught on its way, so that nothing runs twice.
      await page.getByRole("link", { name: "Change and run again" }).click();
      await page.route("**/api/v1/jobs", (route) => route.fulfill({ json: job }), { times: 1 });
      const sent = page.waitForRequest("**/api/v1/jobs");
      await page.getByRole("button", { name: "Run", exact: true }).click();
      const request = (await sent).postDataJSON();
      const { properties } = (await admin("GET", `/methods/${method}`)).parameters;
      const defaults = Object.entries(properties).map(([name, schema]) => [name, schema.default ?? null]);
      expect({ ...Object.fromEntries(defaults), ...request.parameters }).toEqual(job.parameters);
      expect(request.datasets.toSorted()).toEqual(job.datasets.toSorted());
      await expect(page).toHaveURL(new RegExp(`${job.id}$`));
    });
  }
});

test("a plot's values can be saved, and the Keeling line gives the source's signature", async ({ page, admin }) => {
  await page.goto(`/#/jobs/${(await jobOf("keeling-plot", admin)).id}`);
  await expect(page.locator(".big-figure")).toContainText(/−(55\.[01]|54\.9)/);
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "as CSV" }).click();
  const lines = (await readFile(await (await download).path(), "utf8")).split("\n");
  expect(lines[0]).toContain("1 / methane (1/ppm),δ¹³C (‰)");
  expect(lines.filter((line) => /,(Sample|Outlier),/.test(line))).toHaveLength(14);
});
