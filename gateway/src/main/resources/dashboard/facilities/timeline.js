import { getAll, route } from "../api/client.js";
import { d3 } from "../charts/d3.js";
import { figure } from "../charts/figure.js";
import { WHOLE_LIST } from "../findings/names.js";
import { keepInAddress } from "../shell/address.js";
import { Form } from "../ui/form.js";
import { count, period } from "../ui/format.js";
import { html, nothing } from "../ui/lit.js";
import { empty, loading, panel, problemNotice } from "../ui/parts.js";
import { estimateMarks, recordMarks, spanOf, summed, timeBrush } from "./series.js";

/** @import { Evidence } from "../findings/types.js" */
/** @import { Span } from "./series.js" */
/** @import { Report, ShaftMean } from "./types.js" */

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const HOURLY_UP_TO = 35 * DAY;
const SHORTEST = 6 * HOUR;
const TITLE = "Shaft records and top-down estimates";

/** @type {(moment: number) => string} */
const iso = (moment) => new Date(moment).toISOString().replace(":00.000", "");

/**
 * Each source's records with the estimates of it, and each measured group of sources with the sum of theirs.
 *
 * @param {import("../shell/router.js").Context} context `?from=&to=` is the time shown
 * @param {Report} report
 */
export async function timelineView(context, report) {
  const names = new Map(report.sources.map(({ id, name }) => [id, name]));
  const shaftsFirst = d3.sort(report.sources, ({ type }) => type !== "ventilation-shaft");
  const recorded = shaftsFirst.filter(({ records }) => records).map(({ id }) => id);
  const informed = report.topDown.filter((estimate) => estimate.informed);
  const estimates = informed.filter(({ sources }) => sources.every((id) => names.has(id)));
  const groups = groupsOf(recorded, estimates);
  if (groups.length === 0) {
    const why =
      informed.length > 0 ? "The year's estimates take in other mines too, and are listed under the evidence." : "";
    return () =>
      panel(
        TITLE,
        empty(
          "Nothing to draw",
          `This key sees no records of ${report.year}, and no estimate of this mine alone. ${why}`,
        ),
      );
  }

  /** @type {Span} */
  const year = [Date.UTC(report.year, 0), Date.UTC(report.year + 1, 0)];
  /** @type {(step: string, span: Span, signal: AbortSignal) => Promise<Map<string, ShaftMean[]>>} */
  async function load(step, [from, to], signal) {
    const query = { from: new Date(from).toISOString(), to: new Date(to).toISOString(), limit: WHOLE_LIST };
    /** @type {(id: string) => Promise<[string, ShaftMean[]]>} */
    const ofSource = async (id) => [id, await getAll(route`/sources/${id}/${step}`, query, signal)];
    return new Map(await Promise.all(recorded.map(ofSource)));
  }
  const daily = await load("daily", year, context.signal);

  /** @type {(span: Span) => Span} Whole hours within the year. */
  function tidied([from, to]) {
    const length = Math.min(year[1] - year[0], Math.max(SHORTEST, Math.round((to - from) / HOUR) * HOUR));
    const start = Math.max(year[0], Math.min(year[1] - length, Math.round((from + to - length) / 2 / HOUR) * HOUR));
    return [start, start + length];
  }
  /** @type {(span: Span, least: number) => Span} */
  function withMargin([from, to], least) {
    const margin = Math.max(least, (to - from) / 25);
    return tidied([from - margin, to + margin]);
  }
  const [first = year[0], last = year[1]] = d3.extent([...[...daily.values()].flat(), ...estimates].flatMap(spanOf));
  const everything = withMargin([first, last], SHORTEST);
  /** @type {Span} */
  const asked = [Date.parse(context.query.from ?? ""), Date.parse(context.query.to ?? "")];

  /** @type {(span: Span, signal: AbortSignal) => Promise<{ span: Span, hourly: boolean, means: typeof daily }>} */
  async function fetched(span, signal) {
    const hourly = span[1] - span[0] <= HOURLY_UP_TO;
    return { span, hourly, means: hourly ? await load("hourly", span, signal) : daily };
  }
  let shown = await fetched(asked[0] < asked[1] ? tidied(asked) : everything, context.signal);

  const task = context.task();
  /** @type {(span: Span, flight?: string) => Promise<void>} */
  const show = (span, flight = "") =>
    task.run(async (signal) => {
      form.values.flight = flight;
      shown = await fetched(tidied(span), signal);
      const [from, to] = span === everything ? [] : shown.span.map(iso);
      keepInAddress({ year: report.year, from, to });
    });
  const flights = new Map(
    d3
      .sort(estimates, (estimate) => spanOf(estimate)[0])
      .map((estimate) => [period(estimate.start, estimate.end), spanOf(estimate)]),
  );
  const form = new Form({}, () => {
    const span = flights.get(form.get("flight"));
    show(span ? withMargin(span, 12 * HOUR) : everything, form.get("flight"));
  });

  function controls() {
    const [from, to] = shown.span;
    const half = (to - from) / 2;
    /** @type {(text: string, span: Span) => unknown} */
    const button = (text, span) =>
      html`<button
        type="button"
        aria-disabled=${String(tidied(span)) === String(shown.span)}
        @click=${() => show(span)}
      >
        ${text}
      </button>`;
    const choices = [
      { value: "", label: "Choose one" },
      ...[...flights.keys()].map((value) => ({ value, label: value })),
    ];
    return html`
      <div class="filters small screen-only">
        ${flights.size > 0 ? form.select("flight", { label: "Zoom to a measurement", choices }) : nothing}
        <div class="buttons" role="group" aria-label="Time shown">
          ${button("Earlier", [from - half, to - half])} ${button("Later", [from + half, to + half])}
          ${button("Zoom in", [from + 0.7 * half, to - 0.7 * half])}
          ${button("Zoom out", [from - 2 * half, to + 2 * half])} ${button("All", everything)}
        </div>
        ${task.pending ? loading() : html`<span class="hint minor">or drag across a plot</span>`}
      </div>
      ${problemNotice(task.problem)}
    `;
  }

  /** @param {ReturnType<typeof groupsOf>[number]} group */
  function plotOf({ sources, ofThem }) {
    const { span, hourly, means } = shown;
    const steps = summed(sources.map((id) => means.get(id) ?? [])).filter(
      (step) => step.to > span[0] && step.from < span[1],
    );
    const during = ofThem.filter((estimate) => spanOf(estimate)[1] >= span[0] && spanOf(estimate)[0] <= span[1]);
    const title = sources.length === 0 ? "The whole mine" : sources.map((id) => names.get(id)).join(" + ");
    if (steps.length + during.length === 0) return { title, plot: null };
    const marks = [timeBrush(span, show), ...estimateMarks(during, span), ...recordMarks(steps, hourly)];
    /** @type {import("../charts/plot.js").Plot} */
    const plot = {
      x: { label: "Time", unit: "UTC", type: "time", domain: span },
      y: { label: "Methane", unit: "kg/h", include: [0] },
      height: groups.length > 2 ? 130 : 180,
      marks,
    };
    return {
      title:
        steps.length > 0
          ? title
          : `${title} (this key sees no ${sources.length > 1 ? "complete " : ""}records for this time)`,
      plot,
    };
  }

  return () => {
    const all = groups.map(plotOf);
    const blank = all.filter(({ plot }) => !plot).map(({ title }) => title);
    const beyond = informed.length - estimates.length;
    const caption = [
      `${period(...shown.span)}. A gap in a line is a time without records.`,
      blank.length > 0 ? `Nothing in this time for: ${blank.join("; ")}.` : "",
      beyond > 0 ? `Not drawn: ${count(beyond, "estimate")} of this and other mines together.` : "",
    ].join(" ");
    const plots = all.flatMap(({ title, plot }) => (plot ? { ...plot, title } : []));
    return html`<div class="timeline" aria-busy=${task.pending}>
      ${figure({ title: TITLE, caption, controls: controls(), plots })}
    </div>`;
  };
}

/** @type {(recorded: string[], estimates: Evidence[]) => { sources: string[], ofThem: Evidence[] }[]} Single sources first. */
function groupsOf(recorded, estimates) {
  const bySources = d3.group(estimates, ({ sources }) => sources.toSorted().join(" "));
  return [...new Set([...recorded, ...bySources.keys()])]
    .map((key) => ({ sources: key.split(" ").filter(Boolean), ofThem: bySources.get(key) ?? [] }))
    .sort((a, b) => a.sources.length - b.sources.length || Math.sign(b.ofThem.length) - Math.sign(a.ofThem.length));
}
