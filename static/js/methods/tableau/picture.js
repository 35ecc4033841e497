/** The semantic tableau after a step, as a tree. */

/** @import { Bounds } from "../../lib/geometry.js" */
/** @import { Look, Mark, Picture } from "../../lib/marks.js" */
/** @import { TableauReplay } from "./replay.js" */
import { LINES } from "../../lib/looks.js";
import { box, path, text } from "../../lib/marks.js";
import { rememberLast } from "../../lib/numbers.js";
import { classes } from "../../lib/vnode.js";
import { plural } from "../../lib/words.js";
import { TableauLayout } from "./layout.js";

// With more in view, no line could be read, so only the branches are drawn.
const MOST_LINES = 600;
/** @type {Record<string, Look>} */
const LOOKS = {
  line: {},
  cited: { stroke: "line", dash: [4, 3] },
  contradicts: { stroke: "conflict", fill: "conflict-fill" },
  close: { stroke: "conflict", fill: "conflict-fill", colour: "conflict" },
  open: { stroke: "true", fill: "true-fill", colour: "true" },
  current: { stroke: "ink", fill: "hover", weight: 2 },
};

export class TableauArtist {
  #layout = rememberLast((/** @type {TableauReplay} */ replay) => new TableauLayout(replay));

  /** @param {TableauReplay} replay @param {number} step @returns {Picture} */
  picture(replay, step) {
    const layout = this.#layout(replay);
    const here = layout.locate(step);
    const onPath = new Set();
    for (let block = here.block; block; block = block.parent) onPath.add(block);

    /** @param {Bounds} view */
    const marks = (view) => {
      const lines = { plain: "", untried: "", path: "" };
      const rows = [];
      for (const block of layout.blocks) {
        if (!layout.isInView(block, view)) continue;
        const isDrawn = block.steps[0] <= step;
        if (block.parent && block.parent.children[0].steps[0] <= step) {
          const drawnPen = onPath.has(block) ? "path" : "plain";
          lines[isDrawn ? drawnPen : "untried"] += layout.edge(block);
        }
        if (isDrawn && rows.length <= MOST_LINES) rows.push(...layout.rows(block, step, view).slice(0, MOST_LINES + 1));
      }
      return [
        ...Object.entries(lines)
          .filter(([, commands]) => commands)
          .map(([pen, commands]) => ({
            kind: `line ${pen}`,
            shapes: [path(commands, LINES[/** @type {"plain"} */ (pen)])],
          })),
        ...(rows.length > MOST_LINES ? [] : rows.map((row) => claim(replay, step, row))),
      ];
    };
    const description = `${plural(replay.count("line", step), "line")}, ${replay.count("close", step)} closed`;
    const caption = "Beside each line: the line that it comes from, and the rule.";
    return { bounds: layout.bounds, focus: here.point, hangs: true, description, caption, marks };
  }
}

/** @param {TableauReplay} replay @param {number} step @param {ReturnType<TableauLayout["rows"]>[number]} row
 * @returns {Mark} */
function claim(replay, step, { at, box: place, label, note }) {
  const now = replay.step(step);
  const own = replay.stepAs(at, "line", "close", "open");
  const source = now?.kind === "line" ? [now.source] : [];
  const cited = now?.kind === "close" ? now.lines : source;
  const role = own.kind === "line" && cited.includes(own.line) && (now?.kind === "close" ? "contradicts" : "cited");
  const look = { radius: 4, ...(at === step && LOOKS.current), ...LOOKS[role || own.kind] };
  return {
    kind: classes("claim", own.kind !== "line" && own.kind, at === step && "current", role),
    data: {
      step: at,
      literal: own.kind === "line" && replay.notation.literalNamed(replay.run.legend.formulas?.[own.formula] ?? ""),
    },
    shapes: [
      box(place, look),
      text(label, place.x - place.width / 2 + 6, place.y, look.colour, "start"),
      ...(note.length ? [text(note, place.x + place.width / 2 - 6, place.y, "muted", "end")] : []),
    ],
  };
}
