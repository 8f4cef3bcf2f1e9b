import { get, getAll, Problem, route, send } from "../api/client.js";
import { href } from "../shell/address.js";
import { may, session } from "../shell/session.js";
import { Form, onSubmit } from "../ui/form.js";
import { html, nothing } from "../ui/lit.js";
import { notice } from "../ui/parts.js";

/** @import { Facility, ListPage, Source } from "../api/types.js" */
/** @import { Context } from "../shell/router.js" */

/** About 100 m of latitude. Within it, an inventory too takes two points for one shaft. */
const SAME_PLACE_DEG = 0.0009;

const TYPES = [
  { value: "ventilation-shaft", label: "Ventilation shaft" },
  { value: "drainage-station", label: "Drainage station" },
  { value: "other", label: "Other outlet" },
];

/**
 * The view of a form that registers a source, and its mine if that is new. Someone who may not gets a link to the
 * filled-in form, to send to an admin.
 *
 * @param {Context} context
 * @param {{ needsPosition: boolean, values?: Record<string, string>, open?: boolean, bare?: boolean }} settings `bare` is not folded
 * @param {(source: Source) => unknown} done
 */
export function registration(context, { needsPosition, values, open = false, bare = false }, done) {
  const inDemo = session.way === "demo";
  const allowed = inDemo || may("register sources");
  const form = new Form({ type: "ventilation-shaft", ...values }, context.redraw);
  const [loadingMines, saving] = [context.task(), context.task()];
  /** @type {Facility[] | null} */
  let mines = null;
  let request = "";

  const loadMines = () =>
    loadingMines.run(async (signal) => {
      /** @type {Facility[]} */
      const all = await getAll("/facilities", {}, signal);
      mines = all
        .filter(({ operator }) => !inDemo || operator === "demo-partner")
        .sort((a, b) => a.name.localeCompare(b.name));
    }, form);
  if (open || bare) queueMicrotask(loadMines);

  const submit = () =>
    saving.pending ||
    saving.run(async (signal) => {
      if (!form.get("facility")) form.required("mine");
      const name = form.required("name");
      const place = needsPosition || form.get("lat") || form.get("lon") ? await freePlace(form, signal) : {};
      if (!allowed) {
        // Only one who sends shaft data claims to operate the mine.
        request = new URL(
          href("/register", { ...form.values, operator: needsPosition ? null : session.holder?.organisation }),
          location.href,
        ).href;
        return;
      }
      const base = inDemo ? "/demo" : "";
      if (!form.get("facility")) {
        const id = await freeId("/facilities", form.get("mine"), signal);
        const body = {
          name: form.get("mine"),
          ...place,
          simulated: form.get("simulated") === "true",
          operator: form.get("operator") || null,
        };
        /** @type {Facility} */
        const mine = await send("PUT", base + route`/facilities/${id}`, { body, signal });
        mines = [mine, ...(mines ?? [])];
        form.values.facility = mine.id;
      }
      const id = await freeId("/sources", name, signal);
      const body = { name, facility: form.get("facility"), type: form.get("type"), ...place };
      /** @type {Source} */
      const source = await send("PUT", base + route`/sources/${id}`, { body, signal });
      form.values = { type: source.type, facility: source.facility };
      open = false;
      await done(source);
    }, form);

  const newMine = () => html`
    ${form.text("mine", { label: "Name of the mine" })}
    ${may("register sources") ? form.text("operator", { label: "Operator", hint: "Optional: the organisation that may send and read its shaft records." }) : nothing}
    ${form.checkbox("simulated", { label: "It is made up", hint: "It is then marked as simulated everywhere." })}
  `;

  const fields = () => html`
    <form class="stack" aria-label="Register a shaft" @submit=${onSubmit(submit)}>
      <div class="fields">
        ${form.select("facility", { label: "Mine", choices: [{ value: "", label: "A new mine" }, ...(mines ?? []).map(({ id, name }) => ({ value: id, label: name }))] })}
        ${form.get("facility") ? nothing : newMine()}
      </div>
      <div class="fields">
        ${form.text("name", { label: "Name of the shaft" })} ${form.select("type", { label: "Type", choices: TYPES })}
        ${form.text("lat", { label: "Latitude", unit: "°", hint: "North is positive, as in 49.9753." })}
        ${form.text("lon", { label: "Longitude", unit: "°", hint: "East is positive, as in 18.7354." })}
      </div>
      ${form.otherProblem()}
      <button aria-disabled=${saving.pending}>${allowed ? "Register the shaft" : "Make a request for an admin"}</button>
      ${
        request
          ? notice(
              "info",
              "Only an admin can register it",
              html`<p>
                  Send them this link, which opens the form as you have filled it in. Afterwards, load this page again.
                </p>
                <code>${request}</code>`,
            )
          : nothing
      }
    </form>
  `;

  /** @param {Event & { target: HTMLDetailsElement }} event */
  function toggle({ target }) {
    open = target.open;
    if (open && !mines) loadMines();
  }

  return () =>
    bare
      ? fields()
      : html`<details ?open=${open} @toggle=${toggle}>
          <summary>The shaft is not listed</summary>
          ${fields()}
        </details>`;
}

/** @type {(form: Form, signal: AbortSignal) => Promise<{ lat: number, lon: number }>} */
async function freePlace(form, signal) {
  const [lat, lon] = [form.number("lat"), form.number("lon")];
  if (Math.abs(lat) > 90) throw Problem.inField("lat", "A latitude lies between −90 and 90.");
  if (Math.abs(lon) > 180) throw Problem.inField("lon", "A longitude lies between −180 and 180.");
  const across = SAME_PLACE_DEG / Math.cos((lat * Math.PI) / 180);
  const bbox = [
    Math.max(-180, lon - across),
    Math.max(-90, lat - SAME_PLACE_DEG),
    Math.min(180, lon + across),
    Math.min(90, lat + SAME_PLACE_DEG),
  ];
  /** @type {ListPage<Source>} */
  const { items } = await get("/sources", { bbox: bbox.join(",") }, signal);
  const twin = items.find(({ type }) => type === form.get("type"));
  if (twin)
    throw Problem.inField(
      "lat",
      `“${twin.name}” is registered at this place. Use that one: two would share its plume.`,
    );
  return { lat, lon };
}

/**
 * An id made of a name. A `PUT` to one that is taken would replace what has it.
 *
 * @type {(list: string, name: string, signal: AbortSignal) => Promise<string>}
 */
async function freeId(list, name, signal) {
  const plain = name.toLowerCase().replaceAll("ł", "l").normalize("NFD").replace(/\p{M}/gu, "");
  const slug =
    plain
      .match(/[a-z\d]+/g)
      ?.join("-")
      .slice(0, 100) ?? "site";
  /** @type {{ id: string }[]} */
  const all = await getAll(list, {}, signal);
  const taken = new Set(all.map(({ id }) => id.toLowerCase()));
  let id = slug;
  for (let n = 2; taken.has(id); n++) id = `${slug}-${n}`;
  return id;
}
