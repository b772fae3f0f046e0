import css from "@eslint/css";
import js from "@eslint/js";
import compat from "eslint-plugin-compat";
import globals from "globals";
import ts from "typescript-eslint";
import { TARGET } from "./web/old-browsers.mjs";

export default ts.config(
  { ignores: ["build/", "wasm/dist/", "wasm/pages/"] },
  { ...js.configs.recommended, ignores: ["**/*.css"] },
  { files: ["**/*.{ts,mts}"], extends: [ts.configs.strict] },
  {
    ignores: ["**/*.css"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-new-func": "error",
      "prefer-const": "error",
      // Japanese text and test data hold full-width spaces.
      "no-irregular-whitespace": ["error", { skipTemplates: true, skipRegExps: true, skipComments: true }],
    },
  },
  // Scripts and styles that reach a browser must work in the oldest that the docs promise.
  {
    files: ["web/src/**/*.ts", "wasm/src/**/*.ts"],
    ignores: ["wasm/src/cli/**"],
    plugins: { compat },
    settings: { browsers: TARGET.map((name) => name.replace(/\d+/, " $&")), lintAllEsApis: true },
    rules: { "compat/compat": "error" },
  },
  {
    files: ["web/src/**/*.css"],
    plugins: { css },
    language: "css/css",
    rules: {
      "css/use-baseline": [
        "error",
        {
          // Safari 16.0 is the oldest, and came out in 2022.
          available: 2022,
          // The promised browsers have these, or lose only a nicety without them.
          allowAtRules: ["page"],
          allowFunctions: ["fit-content"],
          allowProperties: ["accent-color", "backdrop-filter", "outline", "overscroll-behavior", "user-select"],
          allowPropertyValues: { "word-break": ["auto-phrase"] },
          allowSelectors: ["has", "marker"],
        },
      ],
    },
  },
);
