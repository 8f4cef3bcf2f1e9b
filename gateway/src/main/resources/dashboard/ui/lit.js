// Templates write every value as text or as an attribute's value, so a name from a file can never become markup.
export { html, nothing, render, svg } from "/dashboard/vendor/lit-html/lit-html.js";
export { keyed } from "/dashboard/vendor/lit-html/directives/keyed.js";
export { live } from "/dashboard/vendor/lit-html/directives/live.js";
export { repeat } from "/dashboard/vendor/lit-html/directives/repeat.js";
