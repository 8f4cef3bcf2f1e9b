import { get, getAll, Problem, route, send } from "../api/client.js";
import { EXAMPLE } from "../datasets/example.js";
import { isShaftData, isSimulated } from "../datasets/vocabulary.js";
import { go, href, keepInAddress } from "../shell/address.js";
import { may } from "../shell/session.js";
import { registration } from "../sources/registration.js";
import { Form } from "../ui/form.js";
import { rate } from "../ui/format.js";
import { html, nothing } from "../ui/lit.js";
import { bullets, disclosure, empty, heading, loading, notice, panel, taskButton } from "../ui/parts.js";
import { datasetChoices, isNear, methodChoices, sourceChoices } from "./choices.js";
import { flagsNotice, plainly } from "./names.js";
import { fieldNamedIn, fieldOf, fieldValues, parameterField, parametersOf } from "./parameter-fields.js";

/** @import { Source } from "../api/types.js" */
/** @import { Dataset, ExampleFlight } from "../datasets/types.js" */
/** @import { Job, JobCheck, Method } from "./types.js" */

/** The parameters that only the one who measured can know, and whose defaults can mislead. */
const ASKED_FIRST = ["inletDelayS", "movingAverageS", "backgroundColumnMolecCm2", "conversionFactor"];
const STAND_INS = [
  "windSpeedMPerS",
  "windFromDeg",
  "temperatureK",
  "pressureHpa",
  "boundaryLayerM",
  "groundElevationM",
];
const OF_THE_PRIOR = ["priorYear", "region", "priorSector"];
const SEARCH_FROM = 6;

/** @type {import("../shell/router.js").Page} `?like=` starts from an earlier job. */
export default async function newJobPage(context) {
  const { query, signal, redraw } = context;
  /** @type {[Method[], Dataset[], Source[], { id: string, name: string, withdrawal?: unknown }[], Job | null]} */
  const [methods, uploads, sources, inventories, earlier] = await Promise.all([
    getAll("/methods", {}, signal),
    getAll("/datasets", {}, signal),
    getAll("/sources", {}, signal),
    getAll("/inventories", {}, signal),
    query.like ? get(route`/jobs/${query.like}`, {}, signal) : null,
  ]);
  const datasets = uploads.filter(({ kind }) => !isShaftData(kind));
  const [checking, starting] = [context.task(), context.task()];
  /** @type {JobCheck | null} */
  let check = null;

  const form = new Form(
    {
      datasets: query.datasets ?? earlier?.datasets.join() ?? "",
      method: query.method ?? earlier?.method ?? "",
      sources: query.sources ?? earlier?.sources.join() ?? "",
    },
    changed,
  );
  const searches = new Form({}, redraw);
  const method = () => methods.find(({ id }) => id === form.get("method"));
  const data = () => datasets.filter(({ id }) => form.chosen("datasets").includes(id));
  const firstData = data();
  startFrom(earlier, method(), form);

  /** @type {ExampleFlight | null} */
  const example = firstData.some(({ name }) => name === EXAMPLE.name)
    ? await get("/datasets/example", {}, signal)
    : null;
  const exampleShaft = example && sources.find(({ lat, lon }) => lat === example.lat && lon === example.lon);
  if (example) {
    form.values.method ||= "curtain-mass-balance";
    form.values.sources ||= exampleShaft?.id ?? "";
  }
  const values = example && !exampleShaft ? shaftOf(example) : {};
  const open = firstData.some(({ bbox }) => bbox) && !sources.some((source) => isNear(source, firstData));
  const newShaft = registration(context, { needsPosition: true, values, open }, (source) => {
    sources.push(source);
    form.values.sources = [...form.chosen("sources"), source.id].join();
    changed();
  });

  function changed(name = "") {
    check = null;
    // A typed value changes as a button is pressed, which must not slip away from under the pointer.
    if (!name.includes("parameters.") && !name.includes(":")) form.problem = null;
    keepInAddress({
      like: query.like,
      datasets: form.get("datasets"),
      method: form.get("method"),
      sources: form.get("sources"),
    });
    checking.cancel();
  }

  function request() {
    const chosen = method();
    if (data().length === 0) throw Problem.inField("datasets", "Choose at least one dataset.");
    if (!chosen) throw Problem.inField("method", "Choose a method.");
    const ids = takesSources(chosen) ? form.chosen("sources") : [];
    if (takesSources(chosen) && ids.length === 0 && !form.get(fieldOf("prior"))) {
      throw Problem.inField("sources", "Choose the shafts to estimate, or register yours below.");
    }
    const real = sources.find(({ id, simulated }) => ids.includes(id) && !simulated);
    if (real && data().some(isSimulated))
      throw Problem.inField("sources", `“${real.name}” is real, and simulated data cannot be its evidence.`);
    return {
      method: chosen.id,
      datasets: data().map(({ id }) => id),
      sources: ids,
      parameters: parametersOf(chosen, form),
    };
  }

  const rehearse = () =>
    checking.run(async (running) => {
      check = null;
      /** @type {JobCheck} */
      const answer = await send("POST", "/jobs", { query: { dryRun: true }, body: request(), signal: running });
      if (!answer.runnable) throw failure(method(), answer.missing.join(" "));
      check = answer;
      requestAnimationFrame(() => document.querySelector("main > :last-child")?.scrollIntoView({ block: "nearest" }));
    }, form);

  const start = () =>
    starting.run(async (running) => {
      /** @type {Job} */
      const job = await send("POST", "/jobs", { body: request(), signal: running });
      go(route`/jobs/${job.id}`);
    }, form);

  const dataStep = () => html`
    <p class="small soft">
      Choose all files of one measurement: the methane, and its positions and wind if they are apart.
      ${may("upload data") ? html`<a href=${href("/upload", { campaign: firstData[0]?.campaign })}>Upload another file</a>` : nothing}
    </p>
    ${datasets.length >= SEARCH_FROM ? searches.search("datasets", "Find a dataset") : nothing}
    ${form.options("datasets", { label: "Datasets", several: true, choices: datasetChoices(datasets, firstData, searches.get("datasets"), form.chosen("datasets")) })}
  `;

  function methodStep() {
    const choices = methodChoices(methods, data(), form.get("method"));
    return choices.length > 0
      ? form.options("method", { label: "Method", choices })
      : html`<p>No method takes all of these datasets together.</p>`;
  }

  /** @param {Method} chosen */
  function sourceStep({ parameters: { properties } }) {
    const choices = sourceChoices(sources, data(), searches.get("sources"), form.chosen("sources"));
    const priors = [
      { value: "", label: "None" },
      ...inventories.filter(({ withdrawal }) => !withdrawal).map(({ id, name }) => ({ value: id, label: name })),
    ];
    const prior = html`<div class="fields">
      ${form.select(fieldOf("prior"), { label: "Inventory", hint: "Its rates are the prior. Its sources are used if none is chosen above.", choices: priors })}
      ${Object.entries(properties)
        .filter(([name]) => OF_THE_PRIOR.includes(name))
        .map(([name, schema]) => parameterField(form, name, schema, redraw))}
    </div>`;
    return html`
      ${example ? notice("simulated", "The example's shaft is made up", `It lies in the open sea and truly emits ${rate(example.rateKgPerHour)}. See how close the method comes.`) : nothing}
      ${searches.search("sources", "Find a shaft by name")}
      ${choices.length > 0 ? nothing : html`<p class="soft">${searches.get("sources") ? "No shaft has such a name." : "No registered shaft is known to lie near the data."}</p>`}
      ${form.options("sources", { label: "Sources", several: true, choices })} ${newShaft()}
      ${inventories.length > 0 ? disclosure("Take an inventory as the prior", prior, Boolean(earlier?.parameters.prior)) : nothing}
    `;
  }

  /** @param {Method} chosen */
  function parameterStep({ parameters: { properties } }) {
    const all = Object.entries(properties).filter(([name]) => name !== "prior" && !OF_THE_PRIOR.includes(name));
    /** @type {(wanted: (name: string) => boolean, summary?: string) => unknown} */
    function group(wanted, summary) {
      const members = all.filter(([name]) => wanted(name));
      if (members.length === 0) return nothing;
      const fields = html`<div class="fields">
        ${members.map(([name, schema]) => parameterField(form, name, schema, redraw))}
      </div>`;
      return summary
        ? disclosure(
            summary,
            fields,
            members.some(([name]) => fieldOf(name) in given),
          )
        : fields;
    }
    return html`
      <p class="small soft">An empty field takes its default.</p>
      ${group((name) => ASKED_FIRST.includes(name))}
      ${group((name) => STAND_INS.includes(name), "Weather that was not measured")}
      ${group((name) => !ASKED_FIRST.includes(name) && !STAND_INS.includes(name), "All other parameters")}
    `;
  }
  const given = { ...form.values };
  if (form.problem) setTimeout(() => form.focusFault());

  function steps() {
    const chosen = method();
    const later = chosen
      ? [
          ...(takesSources(chosen) ? [["Shafts", () => sourceStep(chosen)]] : []),
          ["Parameters", () => parameterStep(chosen)],
        ]
      : [];
    const all = /** @type {[string, () => unknown][]} */ ([["Data", dataStep], ["Method", methodStep], ...later]);
    return html`
      ${all.map(([title, step], index) => panel(`${index + 1}. ${title}`, step()))}
      ${form.otherProblem("The job cannot run like this")}
      <div class="row">
        ${taskButton("Run", starting, start, "primary")} ${taskButton("Check first", checking, rehearse)}
        ${checking.pending ? loading("Trying the method…") : html`<span class="small soft">A check tells what the method finds, and stores nothing.</span>`}
      </div>
      <div class="stack" role="status">
        ${check ? [notice("info", "The job can run. The method found:", bullets(check.found.map(plainly))), flagsNotice(check.flags)] : nothing}
      </div>
    `;
  }

  const upload = may("upload data") && html`<a class="button primary" href=${href("/upload")}>Upload a file</a>`;
  return () => html`
    ${heading("Run a method", { above: html`<a href=${href("/jobs")}>Jobs</a>` })}
    ${datasets.length > 0 ? steps() : html`<section class="panel">${empty("There is nothing to run it on yet", "A method needs an uploaded measurement.", upload)}</section>`}
  `;
}

/** @param {Method} method */
const takesSources = (method) => "prior" in method.parameters.properties;

/** @type {(method: Method | undefined, detail: string) => Problem} */
const failure = (method, detail) =>
  new Problem({ status: 422, detail, parameter: method && fieldNamedIn(method, detail) });

/** @type {(earlier: Job | null, method: Method | undefined, form: Form) => void} */
function startFrom(earlier, method, form) {
  if (!earlier || !method) return;
  Object.assign(form.values, fieldValues(method, earlier.parameters));
  if (earlier.error) form.problem = failure(method, earlier.error.detail);
}

/** @type {(example: ExampleFlight) => Record<string, string>} */
const shaftOf = ({ lat, lon }) => ({
  mine: "Simulated example mine",
  simulated: "true",
  name: "Simulated example shaft",
  lat: String(lat),
  lon: String(lon),
});
