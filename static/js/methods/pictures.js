/**
 * The pictures that methods export, by name. Nothing here may use the DOM: print.js runs it without a page.
 *
 * @typedef {{picture(replay: any, step: number, view: View, frame: Size, extras: {probe?: number, horizon?: number, isPrinted?: boolean}): Picture}} Artist
 */

/** @import { Size } from "../lib/geometry.js" */
/** @import { Picture } from "../lib/marks.js" */
/** @import { Replay } from "../run/replay.js" */
/** @import { View } from "../state/view.js" */
import { SearchReplay } from "../run/search/replay.js";
import { ResolutionArtist } from "./resolution/picture.js";
import { ResolutionReplay } from "./resolution/replay.js";
import { GraphArtist } from "./search/graph/artist.js";
import { TheoryArtist } from "./search/theories/artist.js";
import { TreeArtist } from "./search/tree/artist.js";
import { TableauArtist } from "./tableau/picture.js";
import { TableauReplay } from "./tableau/replay.js";
import { TableArtist } from "./truth-table/picture.js";
import { TableReplay } from "./truth-table/replay.js";

/** @type {Record<string, {Replay: new (run: any, sentences: Record<string, string>) => Replay, Artist: new () => Artist}>} */
export const PICTURES = {
  tree: { Replay: SearchReplay, Artist: TreeArtist },
  graph: { Replay: SearchReplay, Artist: GraphArtist },
  theory: { Replay: SearchReplay, Artist: TheoryArtist },
  resolvents: { Replay: ResolutionReplay, Artist: ResolutionArtist },
  tableau: { Replay: TableauReplay, Artist: TableauArtist },
  table: { Replay: TableReplay, Artist: TableArtist },
};
