import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";

export default ts.config(
  { ignores: ["build/", "wasm/dist/", "wasm/pages/"] },
  js.configs.recommended,
  { files: ["**/*.{ts,mts}"], extends: [ts.configs.strict] },
  {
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
);
