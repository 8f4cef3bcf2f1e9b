// Small made-up files, from formulas that owe nothing to the methods.

const START_MS = Date.parse("2023-05-04T09:00:00Z");
const METRES_PER_DEGREE = 111_200;

const range = (length) => [...Array(length).keys()];
const csv = (header, rows, separator = ",") => [header, ...rows].map((row) => row.join(separator)).join("\n");
const iso = (second) => new Date(START_MS + 1000 * second).toISOString();
const wobble = (i) => Math.sin(12.9898 * i * i);
const normal = (offset, sigma) => Math.exp(-0.5 * (offset / sigma) ** 2) / (sigma * Math.sqrt(2 * Math.PI));

export const DRONE = { lat: 54.2, lon: 6.5, kgPerHour: 900 };

/** A drone's plane 200 m east of a shaft, saved with local times, an open order of dates, and an unknown gas column. */
export function droneFlight(shaft = DRONE) {
  const [windMPerS, legSeconds] = [5, 100];
  const kgPerM3PerPpm = (1e-6 * 100_000 * 0.016043) / (8.314 * 290);
  const rows = range(10 * legSeconds).map((second) => {
    const leg = Math.floor(second / legSeconds);
    const northM = (leg % 2 ? -1 : 1) * (3 * (second % legSeconds) - 150);
    const heightM = 4 + 8 * leg;
    const spread = normal(northM, 25) * (normal(heightM - 25, 12) + normal(heightM + 25, 12));
    const ppm = 2 + (shaft.kgPerHour / 3600 / windMPerS / kgPerM3PerPpm) * spread + 0.002 * wobble(second);
    const lon = shaft.lon + 200 / METRES_PER_DEGREE / Math.cos((shaft.lat * Math.PI) / 180);
    return [
      `04/05/2023 ${iso(second + 7200).slice(11, 19)}`,
      (shaft.lat + northM / METRES_PER_DEGREE).toFixed(7),
      lon.toFixed(7),
      heightM,
      (1000 * ppm).toFixed(1),
      290,
      1000,
      "ok",
    ];
  });
  return csv(
    ["Time", "Latitude", "Longitude", "Height [m]", "<i>Gas</i>", "T [K]", "p [hPa]", "<img src=x>"],
    rows,
    ";",
  );
}

/** Air of 2 ppm at −47.5 ‰, mixed with a source of −55 ‰. */
export const isotopeSamples = () =>
  csv(
    ["time", "ch4_ppm", "d13c_permil"],
    range(14).map((i) => {
      const ppm = 2 + 0.1 * i * i;
      return [iso(60 * i), ppm.toFixed(3), (-55 + (7.5 * 2) / ppm + 0.15 * wobble(i)).toFixed(2)];
    }),
  );

const WAVELENGTHS_NM = range(200).map((i) => 1600 + 0.25 * i);
const methaneDepth = (nm) => 0.2 * Math.sin(nm / 0.9) ** 8 * (nm > 1625);
const carbonDioxideDepth = (nm) => 0.15 * Math.sin(nm / 0.7) ** 8 * (nm < 1625);

export const weightingTable = () =>
  csv(
    ["solar_zenith_deg", "ground_elevation_m", "wavelength_nm", "reference_radiance", "wf_ch4", "wf_co2"],
    [
      [35, 0],
      [35, 200],
      [45, 0],
      [45, 200],
    ].flatMap((node) =>
      WAVELENGTHS_NM.map((nm) => [
        ...node,
        nm,
        ...[Math.exp(-methaneDepth(nm) - carbonDioxideDepth(nm)), -methaneDepth(nm), -carbonDioxideDepth(nm)].map(
          (value) => value.toFixed(8),
        ),
      ]),
    ),
  );

/** Sixty spectra, with 2 % more methane in the middle. */
export const spectra = () =>
  csv(
    ["time", "lat", "lon", "solar_zenith_deg", "ground_elevation_m", ...WAVELENGTHS_NM.map((nm) => `radiance_${nm}`)],
    range(60).map((i) => {
      const methane = 1 + 0.02 * Math.exp(-(((i - 30) / 4) ** 2));
      const radiance = (nm, pixel) =>
        1e4 * Math.exp(-methane * methaneDepth(nm) - carbonDioxideDepth(nm)) * (1 + 5e-4 * wobble(200 * i + pixel));
      return [
        iso(i),
        (54.5 + i / 2000).toFixed(5),
        6,
        40,
        100,
        ...WAVELENGTHS_NM.map((nm, pixel) => radiance(nm, pixel).toFixed(2)),
      ];
    }),
  );
