// ESLint checks one thing here: that the oldest browsers supported have every API and all the syntax that the site uses.
import { readFileSync } from "node:fs";
import compat from "eslint-plugin-compat";

export const browsers = readFileSync(new URL(".browserslistrc", import.meta.url), "utf8").match(/^\w.*/gm);

export default [
  { ...compat.configs["flat/recommended"], settings: { browsers, lintAllEsApis: true } },
  { languageOptions: { ecmaVersion: 2022, sourceType: "script" } },
];
