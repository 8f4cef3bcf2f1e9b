import { get, getAll, route, sendFile } from "../api/client.js";
import { go, href } from "../shell/address.js";
import { session } from "../shell/session.js";
import { registration } from "../sources/registration.js";
import { Form } from "../ui/form.js";
import { bytes, count } from "../ui/format.js";
import { html, nothing } from "../ui/lit.js";
import { disclosure, heading, loading, notice, panel, problemNotice, progress, taskButton } from "../ui/parts.js";
import { acceptDrops, dropZone, fileButton } from "./drop-zone.js";
import { EXAMPLE } from "./example.js";
import { columnOptions, generalOptions, isReadOption, optionField } from "./read-options.js";
import { rowsTable, understood } from "./understood.js";
import { isShaftData, kindLabel, KINDS } from "./vocabulary.js";

/** @import { Source } from "../api/types.js" */
/** @import { Dataset, ExampleFlight, Preview } from "./types.js" */

const LONGEST_NAME = 200;

/** @type {import("../shell/router.js").Page} */
export default function uploadPage(context) {
  /** @type {File | null} */
  let file = null;
  /** @type {Preview | null} */
  let preview = null;
  /** @type {Map<string, string[] | undefined>} The options that refusals have asked for, with their choices. */
  const asked = new Map();
  /** @type {Source[] | null} */
  let shafts = null;
  let [sentShare, filesIgnored] = [0, 0];
  const [checking, storing, fetchingExample] = [context.task(), context.task(), context.task()];
  const form = new Form({}, changed);
  const newShaft = registration(context, { needsPosition: false }, (source) => {
    shafts = null;
    form.values.source = source.id;
    return check();
  });

  /** @type {(chosen: File, labels?: Record<string, string>) => Promise<void>} */
  function take(chosen, labels = {}) {
    file = chosen;
    // What settled the last file could misread this one.
    asked.clear();
    const campaign = form.get("campaign") === EXAMPLE.campaign ? "" : form.get("campaign");
    form.values = {
      name: chosen.name.slice(0, LONGEST_NAME),
      kind: form.get("kind") || context.query.kind || "in-situ",
      campaign: campaign || context.query.campaign || "",
      ...labels,
    };
    storing.cancel();
    return check();
  }

  /** @param {string} name */
  function changed(name) {
    if (name === "name" || name === "campaign") return;
    if (name === "kind") {
      asked.clear();
      form.values = { kind: form.get("kind"), name: form.get("name"), campaign: form.get("campaign") };
    }
    check();
  }

  /** @type {<Answer>(dryRun: true | null, signal: AbortSignal) => Promise<Answer>} */
  function post(dryRun, signal) {
    sentShare = 0;
    const options = Object.fromEntries(Object.keys(form.values).map((name) => [name, form.get(name)]));
    /** @param {number} share */
    const onProgress = (share) => {
      sentShare = share;
      context.redraw();
    };
    return sendFile("/datasets", {
      query: { ...options, dryRun },
      file: /** @type {File} */ (file),
      signal,
      onProgress,
    });
  }

  function check() {
    preview = null;
    return checking.run(async (signal) => {
      if (isShaftData(form.get("kind"))) shafts ??= await ownShafts(signal);
      try {
        preview = await post(true, signal);
      } catch (refusal) {
        const { parameter = "", choices } = /** @type {import("../api/client.js").Problem} */ (refusal);
        if (isReadOption(parameter)) asked.set(parameter, choices ?? asked.get(parameter));
        throw refusal;
      }
    }, form);
  }

  const store = () =>
    storing.run(async (signal) => {
      /** @type {Dataset} */
      const dataset = await post(null, signal);
      go(route`/datasets/${dataset.id}`, { uploaded: "yes" });
    }, form);

  const tryExample = () =>
    fetchingExample.run(async (signal) => {
      /** @type {ExampleFlight} */
      const example = await get("/datasets/example", {}, signal);
      await take(new File([example.csv], "simulated-flight.csv"), EXAMPLE);
    });

  acceptDrops(([first, ...others]) => {
    filesIgnored = others.length;
    if (first) take(first);
  }, context.signal);

  /** @param {string[]} names */
  const fields = (names) =>
    html`<div class="fields">${names.map((name) => optionField(form, name, asked.get(name)))}</div>`;
  /** @param {string[]} names */
  const unasked = (names) => fields(names.filter((name) => !asked.has(name)));

  /** @type {(kind: string, refusal: string) => unknown} Under a wrong kind, a refusal asks the wrong question. */
  function doubtOfKind(kind, refusal) {
    const [, named = ""] = refusal.split("The header would fit ");
    const fitting = Object.entries(KINDS).filter(([id]) => named.split(/[ .]/).includes(`kind=${id}`));
    /** @param {string} id */
    function readAs(id) {
      form.values.kind = id;
      changed("kind");
    }
    return html`<div class="row small">
      <span>It was read as “${kindLabel(kind)}”. If it holds something else, choose that first.</span>
      ${fitting.map(([id, { label }]) => html`<button @click=${() => readAs(id)}>Read it as “${label}”</button>`)}
    </div>`;
  }

  /** @param {File} chosen */
  function describe(chosen) {
    const kind = form.get("kind");
    return html`
      <p><strong class="file-name">${chosen.name}</strong> <span class="soft nowrap">${bytes(chosen.size)}</span></p>
      ${filesIgnored > 0 ? notice("caution", "One file at a time", `The other ${count(filesIgnored, "file")} must follow singly, or in a zip if all have one format.`) : nothing}
      <fieldset class="stack" ?disabled=${storing.pending}>
        <div class="fields">
          ${form.select("kind", {
            label: "What it holds",
            hint: KINDS[kind]?.hint,
            choices: Object.entries(KINDS).map(([value, { label }]) => ({ value, label })),
          })}
          ${form.text("name", { label: "Name" })}
          ${form.text("campaign", { label: "Campaign", hint: "Optional; groups files that belong together." })}
          ${isShaftData(kind) ? shaftField(form, shafts ?? []) : nothing}
        </div>
        ${form.problem?.status === 422 ? doubtOfKind(kind, form.problem.message) : nothing}
        ${isShaftData(kind) ? newShaft() : nothing}
        ${
          asked.size > 0
            ? html`<h3>What the file does not say</h3>
                ${fields([...asked.keys()])}`
            : nothing
        }
        ${disclosure("Time zone, dates and other options", unasked(generalOptions(kind)))}
        ${disclosure("Columns and units", unasked(columnOptions(kind)))}
      </fieldset>
      ${form.otherProblem("The file cannot be used as it is")}
      ${form.problem ? html`<button @click=${check}>Read it again</button>` : nothing}
    `;
  }

  /** @type {(task: import("../shell/task.js").Task, sending: string, waiting: string) => unknown} */
  const transfer = (task, sending, waiting) => html`
    ${progress(sentShare < 1 ? sending : waiting, sentShare)}
    <button @click=${() => task.cancel()}>Cancel</button>
  `;

  function outcome() {
    if (checking.pending) return transfer(checking, "Sending it to be read…", "Reading…");
    if (preview) {
      return html`
        ${understood(preview)} ${disclosure("The first rows, as they will be stored", rowsTable(preview.firstRows))}
        ${preview.storedAs ? html`<p>This very upload is <a href=${href(route`/datasets/${preview.storedAs}`)}>already stored</a>.</p>` : nothing}
        ${
          storing.pending
            ? transfer(storing, "Uploading…", "Storing…")
            : html`<div class="row">
                <button class="primary" @click=${store}>Upload</button
                ><span class="small soft">Nothing has been stored yet.</span>
              </div>`
        }
      `;
    }
    return form.problem
      ? html`<p class="soft">It shows here once the question above is settled.</p>`
      : html`<button @click=${check}>Read the file</button>`;
  }

  const welcome = () => html`
    ${dropZone(take)}
    <p>No file at hand? ${taskButton("Try a simulated helicopter flight", fetchingExample, tryExample, "link")}</p>
    ${fetchingExample.pending ? loading("Simulating…") : problemNotice(fetchingExample.problem)}
  `;

  return () => html`
    ${heading("Upload a file", { lead: "Upload what was measured, run a method on it, and get an emission rate with its error." })}
    ${file ? [panel("The file", describe(file), fileButton("Choose another", take, "")), panel("What was understood", outcome())] : welcome()}
  `;
}

/** @param {AbortSignal} signal */
async function ownShafts(signal) {
  /** @type {Source[]} */
  const sources = await getAll("/sources", {}, signal);
  return sources.filter(
    ({ operator }) => session.holder?.role === "admin" || operator === session.holder?.organisation,
  );
}

/** @type {(form: Form, shafts: Source[]) => unknown} */
const shaftField = (form, shafts) =>
  form.select("source", {
    label: "Shaft",
    hint: shafts.length > 0 ? "Unless a column of the file names it." : "Your organisation operates none yet.",
    choices: [
      { value: "", label: "Choose…" },
      ...shafts.map(({ id, name }) => ({ value: id, label: `${name} (${id})` })),
    ],
  });
