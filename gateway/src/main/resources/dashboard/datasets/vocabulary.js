import { words } from "../ui/format.js";

/** @typedef {{ label: string, hint: string, columns: string[] }} Kind The first column is the one to plot. */

const PLACE = ["lat", "lon", "height_m", "altitude_m"];
const WIND = ["wind_speed_m_s", "wind_from_deg"];
const AIR = ["temperature_k", "pressure_hpa"];

/** @type {Record<string, Kind>} */
export const KINDS = {
  "in-situ": {
    label: "Methane along a track",
    hint: "An analyser on an aircraft, a drone or a car.",
    columns: ["ch4_ppm", ...PLACE, ...WIND, ...AIR, "co2_ppm", "h2o_ppm", "boundary_layer_m"],
  },
  positions: {
    label: "Positions",
    hint: "A GPS track or flight log, for an analyser that records no place.",
    columns: ["lat", "lon", "height_m", "altitude_m", ...WIND, ...AIR],
  },
  wind: {
    label: "Wind",
    hint: "A mast, a lidar or a weather model.",
    columns: [...WIND, ...PLACE, ...AIR, "boundary_layer_m", "station"],
  },
  "shaft-sensors": {
    label: "A shaft's sensors",
    hint: "Methane and air flow, as the mine records them.",
    columns: ["ch4_percent", "airflow_m3_min", ...AIR],
  },
  "shaft-rates": {
    label: "A shaft's emission rates",
    hint: "Rates that the mine has worked out itself.",
    columns: ["rate_kg_h", "sigma_kg_h", "end"],
  },
  "column-track": {
    label: "Airborne methane columns",
    hint: "Column anomalies along a flight.",
    columns: ["column_anomaly_molec_cm2", ...PLACE, "boundary_layer_m"],
  },
  "column-station": {
    label: "A ground spectrometer's columns",
    hint: "XCH₄ from one or more stations.",
    columns: ["xch4_ppb", "station", "lat", "lon", "altitude_m", ...AIR],
  },
  satellite: {
    label: "Satellite soundings",
    hint: "XCH₄, such as TROPOMI's.",
    columns: ["xch4_ppb", "lat", "lon", "altitude_m", "pressure_hpa"],
  },
  isotopes: {
    label: "Isotope samples",
    hint: "Methane with its δ¹³C or δ²H.",
    columns: ["ch4_ppm", "d13c_permil", "d2h_permil", ...PLACE],
  },
  spectra: { label: "Spectra", hint: "Measured spectra, or their table of weighting functions.", columns: [] },
  transport: { label: "A transport model's output", hint: "Each station's sensitivity to each source.", columns: [] },
};

/** @param {string} kind */
export const kindLabel = (kind) => KINDS[kind]?.label ?? words(kind);

/** @param {string} kind */
export const isShaftData = (kind) => kind.startsWith("shaft-");

/** @type {Record<string, [label: string, unit?: string]>} */
const COLUMNS = {
  time: ["Time", "UTC"],
  start: ["Start", "UTC"],
  end: ["End", "UTC"],
  lat: ["Latitude", "°"],
  lon: ["Longitude", "°"],
  height_m: ["Height above ground", "m"],
  altitude_m: ["Altitude above sea", "m"],
  ch4_ppm: ["Methane", "ppm"],
  co2_ppm: ["Carbon dioxide", "ppm"],
  h2o_ppm: ["Water vapour", "ppm"],
  wind_speed_m_s: ["Wind speed", "m/s"],
  wind_from_deg: ["Wind from", "°"],
  wind_east_m_s: ["Eastward wind", "m/s"],
  wind_north_m_s: ["Northward wind", "m/s"],
  temperature_k: ["Temperature", "K"],
  pressure_hpa: ["Pressure", "hPa"],
  boundary_layer_m: ["Boundary layer", "m"],
  cnr_db: ["Lidar signal", "dB"],
  ch4_percent: ["Methane", "%"],
  airflow_m3_min: ["Air flow", "m³/min"],
  rate_kg_h: ["Emission rate", "kg/h"],
  sigma_kg_h: ["Error of the rate", "kg/h"],
  column_anomaly_molec_cm2: ["Column anomaly", "molec/cm²"],
  xch4_ppb: ["XCH₄", "ppb"],
  d13c_permil: ["δ¹³C", "‰"],
  d2h_permil: ["δ²H", "‰"],
  sensitivity_ppb_per_kg_h: ["Sensitivity", "ppb per kg/h"],
  wavelength_nm: ["Wavelength", "nm"],
  solar_zenith_deg: ["Solar zenith angle", "°"],
  ground_elevation_m: ["Ground elevation", "m"],
};

/** @param {string} canonical */
export function columnOf(canonical) {
  const [label, unit = ""] = COLUMNS[canonical] ?? [words(canonical)];
  return { label, unit };
}

/** @typedef {{ name: string | null, campaign: string | null, fileName?: string | null, kind: string }} Labels */

/** @param {Labels} dataset */
export const datasetName = ({ name, fileName, kind }) => name ?? fileName ?? kindLabel(kind);

/** @param {Labels} dataset Only its labels can say so, by starting with the word. */
export const isSimulated = ({ name, campaign, fileName }) =>
  [name, campaign, fileName].some((label) => /^simulated/i.test(label ?? ""));
