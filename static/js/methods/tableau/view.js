/** The tableau's panel. */

/** @import { TableauReplay } from "./replay.js" */
import { Viewport } from "../../dom/viewport.js";
import { TableauArtist } from "./picture.js";

export class TableauView {
  #viewport;
  #artist = new TableauArtist();

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#viewport = new Viewport(host, "tableau");
  }

  /** @param {TableauReplay} replay @param {number} step */
  show(replay, step) {
    this.#viewport.show(() => this.#artist.picture(replay, step), replay, step);
  }
}
