import { Problem } from "../api/client.js";
import { html, live, nothing, repeat } from "./lit.js";
import { problemNotice } from "./parts.js";

/** @typedef {{ value: string, label: string, hint?: unknown, marks?: unknown }} Choice */
/** @typedef {{ label: string, unit?: string, hint?: unknown, wide?: boolean }} Field */

let formsMade = 0;

/**
 * Keeps what was typed, and draws fields. A field is named as the API names its parameter, so that a problem's
 * `parameter` puts the message beside it.
 */
export class Form {
  /** @type {Problem | null} */
  problem = null;
  #id = `form${++formsMade}`;
  #placed = false;
  /** Arrow keys change a closed list at each step, and whoever is still stepping must keep the focus. */
  #stepping = false;
  #changed;

  /**
   * @param {Record<string, string>} values
   * @param {(name: string) => void} [changed] called once a field's change is complete
   */
  constructor(values = {}, changed = () => {}) {
    this.values = values;
    this.#changed = changed;
  }

  /** @param {string} name */
  get(name) {
    return this.values[name]?.trim() ?? "";
  }

  /** @param {string} name of a group of checkboxes */
  chosen(name) {
    return this.get(name).split(",").filter(Boolean);
  }

  /** @param {string} name */
  required(name) {
    if (!this.get(name)) throw Problem.inField(name, "Fill this in.");
    return this.get(name);
  }

  /** @param {string} name */
  number(name) {
    return parseNumber(name, this.required(name));
  }

  /** @type {(name: string, field: Field & { type?: string, placeholder?: string, suggestions?: readonly string[] }) => unknown} */
  text(name, field) {
    const id = this.#idOf(name);
    return this.#field(
      name,
      field,
      html`
        <input
          id=${id}
          name=${name}
          type=${field.type ?? "text"}
          placeholder=${field.placeholder ?? nothing}
          list=${field.suggestions ? `${id}-list` : nothing}
          autocomplete="off"
          spellcheck="false"
          aria-describedby="${id}-fault ${id}-hint"
          aria-invalid=${this.#isAtFault(name)}
          .value=${live(this.values[name] ?? "")}
          @input=${(/** @type {Event} */ event) => (this.values[name] = control(event).value)}
          @change=${() => this.#changed(name)}
        />
        ${field.suggestions ? html`<datalist id="${id}-list">${field.suggestions.map((value) => html`<option value=${value}></option>`)}</datalist>` : nothing}
      `,
    );
  }

  /** @type {(name: string, label: string) => unknown} Reports each keystroke as a change. */
  search(name, label) {
    return html`<div class="field">
      <input
        type="search"
        aria-label=${label}
        placeholder=${label}
        .value=${live(this.values[name] ?? "")}
        @input=${(/** @type {Event} */ event) => this.#set(name, control(event).value)}
      />
    </div>`;
  }

  /** @type {(name: string, field: Field & { choices: readonly Choice[] }) => unknown} */
  select(name, field) {
    const id = this.#idOf(name);
    return this.#field(
      name,
      field,
      html`
        <select
          id=${id}
          name=${name}
          aria-describedby="${id}-fault ${id}-hint"
          aria-invalid=${this.#isAtFault(name)}
          @change=${(/** @type {Event} */ event) => this.#set(name, control(event).value)}
          @keydown=${(/** @type {KeyboardEvent} */ { key }) => (this.#stepping = key !== "Enter" && key !== "Tab")}
          @blur=${() => (this.#stepping = false)}
        >
          ${field.choices.map(({ value, label }) => html`<option value=${value} .selected=${live(value === (this.values[name] ?? ""))}>${label}</option>`)}
        </select>
      `,
    );
  }

  /** @type {(name: string, field: Field) => unknown} Its value is "true" or "false". */
  checkbox(name, { label, hint }) {
    return html`
      <div class="field">
        <label class="option">
          <input
            type="checkbox"
            name=${name}
            .checked=${live(this.get(name) === "true")}
            @change=${(/** @type {Event} */ event) => this.#set(name, String(control(event).checked))}
          />
          <span>${label}<span class="hint">${hint}</span></span>
        </label>
        ${this.fault(name)}
      </div>
    `;
  }

  /** @type {(name: string, field: Field & { choices: readonly Choice[], several?: boolean }) => unknown} Radio buttons, or checkboxes. */
  options(name, { label, choices, several }) {
    /** @param {Event} event */
    const change = (event) => {
      const { value, checked } = control(event);
      const others = several ? this.chosen(name).filter((other) => other !== value) : [];
      this.#set(name, [...others, ...(checked ? [value] : [])].join(","));
    };
    return html`
      <fieldset class="field wide" aria-describedby="${this.#idOf(name)}-fault">
        <legend class="unseen">${label}</legend>
        ${this.fault(name)}
        <div class=${several ? "options" : ""}>
          ${repeat(
            choices,
            (choice) => choice.value,
            (choice) => html`
              <label class="option">
                <input
                  type=${several ? "checkbox" : "radio"}
                  name=${name}
                  value=${choice.value}
                  .checked=${live(this.chosen(name).includes(choice.value))}
                  @change=${change}
                />
                <span>${choice.label} ${choice.marks}<span class="hint">${choice.hint}</span></span>
              </label>
            `,
          )}
        </div>
      </fieldset>
    `;
  }

  /** @param {string} name of a field, whose problem is drawn here if there is one */
  fault(name) {
    if (!this.#isAtFault(name)) return nothing;
    this.#placed = true;
    return html`<p class="fault" id="${this.#idOf(name)}-fault" role="alert">${this.problem?.message}</p>`;
  }

  /** @param {string} [title] Draws a problem that no field has shown. It must come after the fields. */
  otherProblem(title) {
    const placed = this.#placed;
    this.#placed = false;
    return placed ? nothing : problemNotice(this.problem, title);
  }

  /** Takes the keyboard to the field at fault, once it is drawn. */
  focusFault() {
    if (this.#stepping) return;
    const field = document.querySelector(`.fault[id^="${this.#id}-"]`)?.closest(".field");
    for (let folded = field?.closest("details"); folded; folded = folded.parentElement?.closest("details")) {
      folded.open = true;
    }
    /** @type {HTMLElement | null | undefined} */ (field?.querySelector("input, select"))?.focus();
    field?.scrollIntoView({ block: "nearest" });
  }

  /** @type {(name: string, field: Field, input: unknown) => unknown} */
  #field(name, { label, unit, hint, wide }, input) {
    const id = this.#idOf(name);
    return html`
      <div class="field ${wide ? "wide" : ""}">
        <label for=${id}>${label} ${unit ? html`<span class="unit">(${unit})</span>` : nothing}</label>
        ${input} ${this.fault(name)} ${hint ? html`<p class="hint" id="${id}-hint">${hint}</p>` : nothing}
      </div>
    `;
  }

  /** @type {(name: string, value: string) => void} */
  #set(name, value) {
    this.values[name] = value;
    this.#changed(name);
  }

  /** @param {string} name */
  #isAtFault(name) {
    const parameter = this.problem?.parameter;
    return parameter === name || Boolean(parameter?.startsWith(`${name}[`));
  }

  /** @param {string} name */
  #idOf(name) {
    return `${this.#id}-${name}`;
  }
}

/** @param {Event} event */
const control = (event) => /** @type {HTMLInputElement} */ (event.target);

/**
 * Takes a decimal comma too, unless it could be a mark of thousands.
 *
 * @param {string} name of the field
 * @param {string} typed
 */
export function parseNumber(name, typed) {
  const text = typed.trim().replace("−", "-");
  if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw Problem.inField(
      name,
      `${text} could mean two numbers. Write ${text.replace(",", "")} or ${text.replace(",", ".")}.`,
    );
  }
  const value = Number(text.replace(",", "."));
  if (!/^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(text) || !Number.isFinite(value)) {
    throw Problem.inField(name, `“${typed}” is not a number. Write one such as 12.5, without a unit.`);
  }
  return value;
}

/** @type {(act: () => unknown) => (event: Event) => void} For a form's `submit`, which must not leave the page. */
export const onSubmit = (act) => (event) => {
  event.preventDefault();
  act();
};
