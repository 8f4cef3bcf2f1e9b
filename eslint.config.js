import js from "@eslint/js";
import lit from "eslint-plugin-lit";
import globals from "globals";

export default [
  { ignores: ["**/target/", ".firedamp/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { ...lit.configs["flat/recommended"], files: ["gateway/**/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["launcher/**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
