/** The way that the page's imports may go, for dependency-cruiser. Imports of types count too. */

// Each imports only from those on the lines above it.
const LAYERS = [
  ["lib"],
  ["layout", "run", "dom"],
  ["state"],
  ["parts"],
  ["methods", "features"],
  ["main\\.js", "print\\.js"],
  ["worker\\.js"],
];
const within = (/** @type {string[]} */ names) => `^static/js/(${names.join("|")})(/|$)`;

const layers = LAYERS.flatMap((names, height) =>
  names.map((name) => ({
    name: "layers",
    from: { path: within([name]) },
    to: { pathNot: within([name, ...LAYERS.slice(0, height).flat()]) },
  })),
);

export default {
  forbidden: [
    ...layers,
    { name: "every-folder-is-a-layer", from: { pathNot: within(LAYERS.flat()) }, to: {} },
    {
      name: "features-and-methods-are-independent",
      from: { path: "^static/js/(features|methods)/([^/]+)/" },
      to: { path: within(["features", "methods"]), pathNot: "^static/js/$1/$2/" },
    },
    {
      name: "methods-are-known-by-the-registry",
      from: { pathNot: within(["methods"]) },
      to: { path: "^static/js/methods/[^/]+/" },
    },
    { name: "no-cycles", from: {}, to: { circular: true, viaOnly: { dependencyTypesNot: ["jsdoc"] } } },
    { name: "no-missing-files", from: {}, to: { couldNotResolve: true } },
    {
      name: "no-unused-files",
      from: { path: "^static/js/(main|print|worker)\\.js$" },
      to: { path: "^static/js/", pathNot: "^static/js/(main|print|worker)\\.js$", reachable: false },
    },
  ].map((rule) => ({ ...rule, severity: "error" })),
  options: { detectJSDocImports: true, tsPreCompilationDeps: true, parser: "tsc" },
};
