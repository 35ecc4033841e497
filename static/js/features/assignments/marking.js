/** Marks dropped files, a few at a time. */

/** @import { Assignment } from "../../state/assignment.js" */
/** @import { Snapshot } from "../../state/snapshot.js" */
import { toBase64 } from "../../lib/base64.js";
import { ApiError, ask } from "../../state/api.js";
import { LARGEST_FILE } from "../../state/assignment.js";
import { boot } from "../../state/boot.js";

/**
 * @typedef {{path: string, content?: string, problem?: string, modified?: number, download?: string}} Upload
 * @typedef {{marks: {points: number, run: Snapshot | null}[]}} Row The server has more in it.
 * @typedef {(done: number, all: number) => void} Report
 *
 * @typedef {object} Outcome Its files are in base64, as is the content of an upload.
 * @property {[string, string, number, string, string, string][]} rows The id, name, total, status, note and file.
 * @property {[string, number, number, string][]} mistakes
 * @property {string} grades
 * @property {string} zip
 * @property {{content?: string, remarks: string[], headings?: string[]} | null} gradebook
 */

const MOST_A_REQUEST = 20;
const MOST_BYTES_A_REQUEST = 4 * 1024 ** 2;
const LARGEST_TABLE = 5 * 1024 ** 2;
const TABLE = /\.(csv|tsv|xlsx?|ods)$/i;

export class Marking {
  /** One that was dropped, to mark against in place of the draft. @type {Assignment | null} */ assignment = null;
  /** @type {File[]} */ handIns = [];
  /** The platform's grade book. @type {File | undefined} */ table;
  /** The heading of its column to fill, where the lecturer had to choose. */ column = "";
  /** @type {Row[] | null} */ rows = null;
  /** @type {Outcome | null} */ outcome = null;

  /** @param {Assignment | null} assignment */
  use(assignment) {
    [this.assignment, this.rows, this.outcome] = [assignment, null, null];
  }

  /** New hand-ins replace the old ones, and a table the old table. @param {File[]} files @param {Assignment} draft @param {Report} report */
  async add(files, draft, report) {
    const [table, handIns] = [
      files.find(({ name }) => TABLE.test(name)),
      files.filter(({ name }) => !TABLE.test(name)),
    ];
    if (table) [this.table, this.column] = [table, ""];
    if (handIns.length) [this.handIns, this.rows, this.outcome] = [handIns, null, null];
    const assignment = this.assignment ?? draft;
    if (!this.handIns.length || !assignment.tasks.length) return;
    this.rows ??= await rowsFor(assignment, this.handIns, report);
    // The runs stay here, since those of a large class would not fit in one request.
    const rows = this.rows.map((row) => ({ ...row, marks: row.marks.map(({ run, ...mark }) => mark) }));
    const gradebook =
      this.table && toBase64(new Uint8Array(await this.table.slice(0, LARGEST_TABLE + 1).arrayBuffer()));
    this.outcome = await ask("summary", { assignment, rows, gradebook, column: this.column });
  }
}

/** @param {Assignment} assignment @param {File[]} files @param {Report} report @returns {Promise<Row[]>} */
async function rowsFor(assignment, files, report) {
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
  return rows;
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
      return (await ask("unpack", file)).map((/** @type {Upload} */ each) => ({
        ...each,
        path: path + each.path,
        download: path,
      }));
    } catch (error) {
      if (!(error instanceof ApiError) || !error.refusal.message.includes("Mark them in parts")) throw error;
      return [{ path, problem: error.message }];
    }
  }
  if (file.size > LARGEST_FILE) return [{ path, problem: "The file is over the limit of 1 MB." }];
  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) return [{ path, problem: "It cannot be read. If it is a folder, pack it as a zip." }];
  return [{ path, content: toBase64(new Uint8Array(bytes)), modified: file.lastModified / 1000 }];
}
