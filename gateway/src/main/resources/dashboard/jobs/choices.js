// What a job can be given, the likeliest first.
import { metresBetween } from "../charts/local-map.js";
import { datasetName, isSimulated, kindLabel } from "../datasets/vocabulary.js";
import { distance, period } from "../ui/format.js";
import { simulatedMark } from "../ui/parts.js";
import { methodName } from "./names.js";

/** @import { Source } from "../api/types.js" */
/** @import { Dataset } from "../datasets/types.js" */
/** @import { Choice } from "../ui/form.js" */
/** @import { Method } from "./types.js" */

/** Sources further than this from the data are offered only to a search. */
const NEAR_M = 50_000;
const MOST_SHOWN = 50;
const FIRST_METHODS = ["curtain-mass-balance", "kriging-mass-balance", "inverse-gaussian", "column-cross-section"];

/** @type {(search: string, ...texts: (string | null)[]) => boolean} */
function matches(search, ...texts) {
  /** @param {string} text */
  const plain = (text) => text.toLowerCase().replaceAll("ł", "l").normalize("NFD").replace(/\p{M}/gu, "");
  return plain(texts.join(" ")).includes(plain(search));
}

/** @type {(datasets: Dataset[], first: Dataset[], search: string, chosen: string[]) => Choice[]} Those at the time of the first come next. */
export function datasetChoices(datasets, first, search, chosen) {
  /** @param {Dataset} dataset */
  const rank = (dataset) =>
    first.includes(dataset)
      ? 0
      : first.some(
            ({ start, end }) =>
              Date.parse(dataset.start) <= Date.parse(end) && Date.parse(dataset.end) >= Date.parse(start),
          )
        ? 1
        : 2;
  return datasets
    .filter(
      (dataset) =>
        chosen.includes(dataset.id) || matches(search, datasetName(dataset), dataset.campaign, kindLabel(dataset.kind)),
    )
    .sort((a, b) => rank(a) - rank(b))
    .filter(({ id }, index) => index < MOST_SHOWN || chosen.includes(id))
    .map((dataset) => ({
      value: dataset.id,
      label: datasetName(dataset),
      marks: simulatedMark(isSimulated(dataset)),
      hint: [kindLabel(dataset.kind), period(dataset.start, dataset.end), dataset.campaign].filter(Boolean).join(" · "),
    }));
}

/** @type {(methods: Method[], datasets: Dataset[], chosen: string) => Choice[]} Those that take all the datasets. */
export function methodChoices(methods, datasets, chosen) {
  /** @param {Method} method */
  const rank = ({ id }) => (FIRST_METHODS.includes(id) ? FIRST_METHODS.indexOf(id) : FIRST_METHODS.length);
  /** @param {Method} method */
  function lacking({ inputs }) {
    const kinds = inputs.filter(({ kind, required }) => required && !datasets.some((dataset) => dataset.kind === kind));
    return kinds.length === 0
      ? ""
      : ` It ${datasets.length > 0 ? "also " : ""}needs: ${kinds.map(({ kind }) => kindLabel(kind)).join("; ")}.`;
  }
  return methods
    .filter(
      ({ id, inputs }) =>
        id === chosen || datasets.every((dataset) => inputs.some(({ kind }) => kind === dataset.kind)),
    )
    .sort((a, b) => rank(a) - rank(b))
    .map((method) => ({ value: method.id, label: methodName(method.id), hint: method.description + lacking(method) }));
}

/** @type {(source: Source, datasets: Dataset[]) => number} To the nearest area that was measured in; infinite if unknown. */
export function metresFromData({ lat, lon }, datasets) {
  if (lat === null || lon === null) return Infinity;
  /** @type {(value: number, low: number, high: number) => number} */
  const within = (value, low, high) => Math.max(low, Math.min(high, value));
  return Math.min(
    ...datasets.map(({ bbox, kind }) =>
      bbox && kind !== "wind"
        ? metresBetween({ lat, lon }, { lat: within(lat, bbox[1], bbox[3]), lon: within(lon, bbox[0], bbox[2]) })
        : Infinity,
    ),
  );
}

/** @type {(source: Source, datasets: Dataset[]) => boolean} */
export const isNear = (source, datasets) => metresFromData(source, datasets) <= NEAR_M;

/** @type {(sources: Source[], datasets: Dataset[], search: string, chosen: string[]) => Choice[]} */
export function sourceChoices(sources, datasets, search, chosen) {
  /** @type {(source: Source, metres: number) => string} */
  function where({ lat }, metres) {
    if (metres === Infinity) return lat === null ? "no position" : "";
    return metres === 0 ? "inside the area measured" : `${distance(metres)} from the area measured`;
  }
  return sources
    .map((source) => ({ source, metres: metresFromData(source, datasets) }))
    .filter(
      ({ source, metres }) =>
        chosen.includes(source.id) || (search ? matches(search, source.name, source.id) : metres <= NEAR_M),
    )
    .sort((a, b) => a.metres - b.metres || a.source.name.localeCompare(b.source.name))
    .filter(({ source }, index) => index < MOST_SHOWN || chosen.includes(source.id))
    .map(({ source, metres }) => ({
      value: source.id,
      label: source.name,
      marks: simulatedMark(source.simulated),
      hint: [source.id, where(source, metres)].filter(Boolean).join(" · "),
    }));
}
