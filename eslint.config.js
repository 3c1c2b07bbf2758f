import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target", "build", "bindings/js/commonjs", "bindings/js/types"] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: "error",
      "no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
];
