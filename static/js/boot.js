import { byId } from "./lib/dom.js";

/** @type {import("./types.js").Boot} */
export const boot = JSON.parse(byId("boot").textContent ?? "");
