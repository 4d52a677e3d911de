import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results", "**/node_modules"] },
  js.configs.recommended,
  { files: ["static/**"], languageOptions: { globals: globals.browser } },
  // A test runs in Node and hands functions to the page.
  { files: ["bench/**", "tests/**", "xtask/**", "*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
