/** Marks dropped files, a few at a time, and shows the outcome. */

/** @import { Child } from "../../lib/vnode.js" */
/** @import { Assignment } from "../../state/assignment.js" */
import { download } from "../../dom/download.js";
import { button, hint } from "../../dom/widgets.js";
import { h } from "../../lib/vnode.js";
import { plural } from "../../lib/words.js";
import { ApiError, ask } from "../../state/api.js";
import { LARGEST_FILE } from "../../state/assignment.js";
import { boot } from "../../state/boot.js";

/**
 * @typedef {{path: string, content?: string, problem?: string}} Upload Its content is in base64.
 * @typedef {{rows: (string | number)[][], mistakes: [string, number, number, string][], grades: string, zip: string}} Outcome
 */

const MOST_A_REQUEST = 20;
const MOST_BYTES_A_REQUEST = 4 * 1024 ** 2;
const MOST_ROWS_SHOWN = 300;
const MOST_MISTAKES = 5;

/** @param {Assignment} assignment @param {File[]} files @param {(done: number, all: number) => void} report @returns {Promise<Outcome>} */
export async function markFiles(assignment, files, report) {
  const uploads = [];
  for (const file of [...files].sort((a, b) => (a.name < b.name ? -1 : 1))) uploads.push(...(await uploadsIn(file)));
  const rows = [];
  while (rows.length < uploads.length) {
    report(rows.length, uploads.length);
    let bytes = 0;
    const fits = (/** @type {Upload} */ { content = "" }) => {
      bytes += content.length;
      return bytes <= MOST_BYTES_A_REQUEST;
    };
    rows.push(
      ...(await ask("grade", {
        assignment,
        uploads: uploads.slice(rows.length, rows.length + MOST_A_REQUEST).filter(fits),
      })),
    );
  }
  return ask("summary", { assignment, rows });
}

/** @param {File} file @returns {Promise<Upload[]>} */
async function uploadsIn(file) {
  const path = file.name;
  if (/\.zip$/i.test(path)) {
    if (file.size > boot.maxScriptBytes)
      return [
        {
          path,
          problem: `The page takes zips up to ${boot.maxScriptBytes / 1024 ** 2} MB. Use “satstep mark” for this one.`,
        },
      ];
    try {
      return (await ask("unpack", file)).map((/** @type {Upload} */ each) => ({ ...each, path: path + each.path }));
    } catch (error) {
      if (!(error instanceof ApiError) || !error.refusal.message.includes("Mark them in parts")) throw error;
      return [{ path, problem: error.message }];
    }
  }
  if (file.size > LARGEST_FILE) return [{ path, problem: "The file is over the limit of 1 MB." }];
  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) return [{ path, problem: "It cannot be read. If it is a folder, pack it as a zip." }];
  return [{ path, content: btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join("")) }];
}

/** @param {Outcome} outcome @returns {Child} */
export function outcomeView({ rows, mistakes, grades, zip }) {
  const save = (/** @type {string} */ base64, /** @type {string} */ name) =>
    download(new File([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], name));
  const marked = rows.filter((row) => row[3] === "marked");
  // Those that need a look come first.
  const inOrder = [...rows.filter((row) => row[3] !== "marked"), ...marked].slice(0, MOST_ROWS_SHOWN);
  const line = (/** @type {Outcome["rows"][number]} */ [student, name, total, status, note, file]) =>
    h(
      "tr",
      null,
      [student, name, status === "marked" ? total : "", status].map((cell) => h("td", null, cell)),
      h("td", null, note, status !== "marked" && h("small", null, file)),
    );
  return [
    h(
      "div",
      { class: "row" },
      h("b", null, `${marked.length} of ${plural(rows.length, "file")} marked.`),
      button("Save the grade book", () => save(grades, "grades.csv"), { class: "primary" }),
      button("Save feedback and Gradescope results", () => save(zip, "marks.zip")),
    ),
    mistakes.length > 0 && [
      h("h3", null, "Commonest mistakes"),
      h(
        "ol",
        null,
        mistakes
          .slice(0, MOST_MISTAKES)
          .map(([mistake, students]) => h("li", null, `${mistake}: ${plural(students, "student")}`)),
      ),
    ],
    h(
      "table",
      { "aria-label": "Marks" },
      h(
        "thead",
        null,
        h(
          "tr",
          null,
          ["id", "name", "points", "status", "note"].map((head) => h("th", { scope: "col" }, head)),
        ),
      ),
      h("tbody", null, inOrder.map(line)),
    ),
    rows.length > MOST_ROWS_SHOWN && hint(`The grade book has all ${rows.length} rows.`),
  ];
}
