/**
 * Holds the page's sources against MDN's browser-compatibility data, for the oldest browsers that it supports.
 * It goes by names: a member counts as too new if no interface has had a member of that name for long enough.
 */

import { globSync, readFileSync } from "node:fs";
import data from "@mdn/browser-compat-data" with { type: "json" };

const OLDEST = { safari: 16.4, safari_ios: 16.4, chrome: 111, firefox: 113 };
/** What an older browser ignores at no loss, or what is the page's own. Each with its reason. */
const EXCUSED = new Map([
  ["scrollbar-width", "the scroll bar is then wider"],
  ["scrollbar-gutter", "the marks then shift by a scroll bar's width in a long text"],
  ["forced-color-adjust", "Safari has no forced colours"],
  ["user-select", "it has a prefixed twin"],
  ["safe", "the text then stands at the top of its box"],
  ["ui-monospace", "other fonts follow it"],
  ["@scope", "solver/page/styles.py writes it out"],
  ["resize", "the box then keeps its size"],
  ...["changed", "destroy", "forget", "grow", "inputs", "range"].map((name) => [
    name,
    "the page's own name, or Pyodide's",
  ]),
  ["cursor", "touch screens have none"],
  ["requestFullscreen", "called only if it is there"],
  ["exitFullscreen", "called only in full screen"],
  ["fullscreenElement", "undefined where there is no full screen"],
]);

function isOldEnough({ __compat }) {
  return Object.entries(OLDEST).every(([browser, version]) =>
    [__compat?.support[browser] ?? []]
      .flat()
      .some(({ version_added, version_removed, flags, prefix, alternative_name }) => {
        const isPlain = !(flags || prefix || alternative_name);
        const since = Number.parseFloat(String(version_added).replace("≤", ""));
        return isPlain && since <= version && !(Number.parseFloat(version_removed) <= version);
      }),
  );
}

function isInSomeBrowsers({ __compat }) {
  return __compat?.status?.standard_track && !__compat.status.deprecated && !__compat.status.experimental;
}

const interfaces = { ...data.api, ...data.javascript.builtins };
const members = Map.groupBy(
  Object.values(interfaces).flatMap((each) => Object.entries(each).filter(([name]) => name !== "__compat")),
  ([name]) => name.replace(/_static$/, ""),
);

function* inScript(source, own) {
  const code = source.replace(/\/\*[\s\S]*?\*\/|\/\/ .*|"(?:[^"\\\n]|\\.)*"/g, "");
  for (const [, owner, name, call] of code.matchAll(/(\w*)\??\.(\w+)(\(|\?\.\()?/g)) {
    const exact = interfaces[owner]?.[`${name}_static`] ?? interfaces[owner]?.[name];
    const found = exact
      ? [exact]
      : own.has(name) && !(call && name in Array.prototype)
        ? []
        : (members.get(name) ?? []).map(([, each]) => each);
    if (found.some(isInSomeBrowsers) && !found.some(isOldEnough)) yield name;
  }
  for (const [, name] of code.matchAll(/\bnew ([A-Z]\w+)/g))
    if (interfaces[name] && !own.has(name) && !isOldEnough(interfaces[name])) yield name;
}

function* inStyles(source) {
  const { properties, selectors, types, "at-rules": rules } = data.css;
  const code = source.replace(/\/\*[\s\S]*?\*\/|"[^"]*"/g, "");
  const isTooNew = (entry) => entry?.__compat && !isOldEnough(entry);
  for (const [, name, value] of code.matchAll(/^\s*([\w-]+):([^;{]*);/gm)) {
    if (isTooNew(properties[name])) yield name;
    for (const [, word, call] of EXCUSED.has(name) ? [] : value.matchAll(/([a-z][a-z-]+)(\(?)/g))
      if ((call ? [types[word], types.color[word], types.gradient[word]] : [properties[name]?.[word]]).some(isTooNew))
        yield word;
  }
  for (const [selector] of code.matchAll(/[^;{}]*\{/g)) {
    for (const [, name] of selector.matchAll(/:([a-z][a-z-]*)/g)) if (isTooNew(selectors[name])) yield `:${name}`;
    for (const [, name] of selector.matchAll(/@([a-z-]+)/g)) if (isTooNew(rules[name])) yield `@${name}`;
    if (selector.includes("&") && isTooNew(selectors.nesting)) yield "nesting";
  }
}

const root = process.argv[2] ?? "static";
const sources = globSync(`${root}/**/*.{js,css}`).map((path) => [path, readFileSync(path, "utf8")]);
const scripts = sources
  .filter(([path]) => path.endsWith(".js"))
  .map(([, source]) => source)
  .join("\n");
// Fields, methods, keys and classes that the page declares itself.
const declared =
  /(?:this\.|class |get |@property \{.*\} \[?)(\w+)|^\s*(?:async |static )?(\w+)(?:\(.*\) \{$| = )|\b(\w+)\??: /gm;
const own = new Set([...scripts.matchAll(declared)].flatMap((match) => match.slice(1)));
const faults = sources.flatMap(([path, source]) =>
  [...new Set(path.endsWith(".js") ? inScript(source, own) : inStyles(source))]
    .filter((name) => !EXCUSED.has(name))
    .map((name) => `${path}: ${name} is too new`),
);
console.log(faults.join("\n") || `${sources.length} files suit ${JSON.stringify(OLDEST)}`);
process.exit(Number(faults.length > 0));
