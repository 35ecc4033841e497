/**
 * Sets pictures and their captions on sheets for export. All sheets of a series have one size, and each panel one
 * place on them, so whatever stays put on the screen stays put from page to page.
 *
 * @typedef {{width: number, height: number, description: string, marks: Mark[]}} Sheet
 *
 * @typedef {object} Content
 * @property {Picture[]} pictures
 * @property {Piece[]} narration
 * @property {string} [title]
 * @property {Piece[][][]} [clauses] In lines.
 * @property {boolean} [hasCaptions] By default it has.
 */

/** @import { Bounds } from "../lib/geometry.js" */
/** @import { Mark, Picture, Shape } from "../lib/marks.js" */
/** @import { Piece } from "../lib/pieces.js" */
import { path, text } from "../lib/marks.js";
import { clamp, largest } from "../lib/numbers.js";
import { piece, piecesOf } from "../lib/pieces.js";
import { widthOf } from "../lib/widths.js";

const GAP = piece("\u00a0".repeat(5), "small");
export const CLAUSE_GAP = widthOf([GAP]);
export const CLAUSE_LINE = 23;
const MARGIN = 10;
const GUTTER = 30;
const LINE = 21;
const NARROWEST = { caption: 300, narration: 600 };
const LARGEST = { width: 3600, height: 2400 };
const WINDOW = { width: 1400, height: 900 };
const FARTHEST = 9000; // TeX overflows on much larger coordinates

/** @param {Content[]} contents @param {Piece[]} footnote @returns {Sheet[]} */
export function sheetsOf(contents, footnote) {
  const panels = contents.map(({ pictures, hasCaptions = true }) =>
    pictures.map(inView).map((panel) => (hasCaptions ? panel : { ...panel, caption: [] })),
  );
  const columns = panels[0].map((_, column) => panels.map((each) => each[column]));
  const widthNeeded = (/** @type {ReturnType<typeof inView>} */ { view, caption }) =>
    Math.max(view.right - view.left, Math.min(NARROWEST.caption, widthOf(caption)));
  const widths = columns.map((column) => largest(column.map(widthNeeded)));
  const lefts = widths.map((_, column) => widths.slice(0, column).reduce((sum, width) => sum + width + GUTTER, MARGIN));
  const across = widths.reduce((sum, width) => sum + width + GUTTER, -GUTTER);
  const width = Math.max(
    across,
    contents[0].narration.length && NARROWEST.narration,
    footnote.length && NARROWEST.caption,
    ...contents.flatMap(({ clauses = [] }) =>
      clauses.map((line) => widthOf(line.flat()) + CLAUSE_GAP * (line.length - 1)),
    ),
  );
  const title = wrap(contents[0].title ? [piece(contents[0].title, "plain")] : [], width);
  const clausesTop = MARGIN + (title.length && LINE * title.length + 10);
  const picturesTop = clausesTop + CLAUSE_LINE * largest(contents.map(({ clauses = [] }) => clauses.length));
  const height = largest(panels.flat().map(({ view }) => view.bottom - view.top));
  const captions = panels.map((each) =>
    each.map(({ caption }, column) => wrap(caption, widths.length > 1 ? widths[column] : width)),
  );
  const below = contents.map(({ narration }) => [wrap(footnote, width), wrap(narration, width)]);
  const captionsTop = picturesTop + height + 8;
  const footTop = captionsTop + LINE * largest(captions.flat().map((lines) => lines.length));
  const narrationTop = footTop + LINE * below[0][0].length + 6;
  const bottom = narrationTop + LINE * largest(below.map(([, lines]) => lines.length));

  return panels.map((each, index) => ({
    width: Math.ceil(width + 2 * MARGIN),
    height: Math.ceil(bottom + MARGIN / 2),
    description: each.map(({ picture }) => picture.description).join("; "),
    marks: [
      ...paragraph("title", title, MARGIN, MARGIN, "ink"),
      ...(title.length
        ? [
            {
              kind: "title",
              shapes: [path(`M${MARGIN} ${clausesTop - 6}L${MARGIN + width} ${clausesTop - 6}`, { stroke: "ink" })],
            },
          ]
        : []),
      ...strip(contents[index].clauses ?? [], clausesTop),
      ...each.flatMap(({ picture, view }, column) => {
        const dx = lefts[column] + (width - across + widths[column] - view.right - view.left) / 2;
        const dy = picturesTop - view.top + (picture.hangs ? 0 : (height - view.bottom + view.top) / 2);
        return [
          ...picture.marks(view).map((mark) => ({ ...mark, shapes: mark.shapes.map((shape) => moved(shape, dx, dy)) })),
          ...paragraph("caption", captions[index][column], lefts[column], captionsTop, "muted"),
        ];
      }),
      ...paragraph("caption", below[index][0], MARGIN, footTop, "muted"),
      ...paragraph("narration", below[index][1], MARGIN, narrationTop, "ink"),
    ],
  }));
}

/** A line is one text, so that the gaps stay even in LaTeX's wider fonts.
 * @param {Piece[][][]} lines @param {number} top @returns {Mark[]} */
function strip(lines, top) {
  return lines.map((line, row) => {
    const pieces = line.flatMap((item) => [GAP, ...item]).slice(1);
    return { kind: "listed", shapes: [text(pieces, MARGIN, top + (row + 0.3) * CLAUSE_LINE, "ink", "start")] };
  });
}

/** The part of a picture to draw: all of it, or a window around its focus if it is too large.
 * @param {Picture} picture */
function inView(picture) {
  const { bounds, focus } = picture;
  const caption = piecesOf(picture.caption);
  if (bounds.right - bounds.left <= LARGEST.width && bounds.bottom - bounds.top <= LARGEST.height)
    return { picture, view: bounds, caption };
  const left = Math.max(bounds.left, Math.min(focus.x + WINDOW.width / 2, bounds.right) - WINDOW.width);
  const top = Math.max(bounds.top, Math.min(focus.y + WINDOW.height / 4, bounds.bottom) - WINDOW.height);
  /** @type {Bounds} */
  const view = {
    left,
    top,
    right: Math.min(bounds.right, left + WINDOW.width),
    bottom: Math.min(bounds.bottom, top + WINDOW.height),
  };
  return { picture, view, caption: [piece("Only the part around this step is drawn. "), ...caption] };
}

/** @param {Shape} shape @param {number} dx @param {number} dy @returns {Shape} */
function moved(shape, dx, dy) {
  const near = (/** @type {number} */ value) => Math.round(10 * clamp(value, -FARTHEST, FARTHEST)) / 10;
  if (shape.type !== "path") return { ...shape, x: near(shape.x + dx), y: near(shape.y + dy) };
  const path = shape.path.replace(
    /(-?[\d.e-]+) (-?[\d.e-]+)/g,
    (_, x, y) => `${near(Number(x) + dx)} ${near(Number(y) + dy)}`,
  );
  return { ...shape, path };
}

/** @param {string} kind @param {Piece[][]} lines @param {number} x @param {number} top @param {string} colour
 * @returns {Mark[]} */
function paragraph(kind, lines, x, top, colour) {
  const shapes = lines.map((line, index) => text(line, x, top + (index + 0.5) * LINE, colour, "start"));
  return lines.length ? [{ kind, shapes }] : [];
}

/** Wraps text into lines, breaking after spaces. @param {Piece[]} pieces @param {number} width */
function wrap(pieces, width) {
  /** @type {Piece[][]} */
  const words = [[]];
  for (const { text, style } of pieces) {
    for (const part of text.split(/(?<= )/)) {
      words[words.length - 1].push({ text: part, style });
      if (part.endsWith(" ")) words.push([]);
    }
  }
  /** @type {Piece[][]} */
  const lines = [];
  for (const word of words.filter((each) => each.length)) {
    if (!lines.length || widthOf([...lines[lines.length - 1], ...word]) > width + 4) lines.push([]);
    const line = lines[lines.length - 1];
    for (const each of word) {
      if (line.at(-1)?.style === each.style) line[line.length - 1].text += each.text;
      else line.push(each);
    }
  }
  return lines;
}
