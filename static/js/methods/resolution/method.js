/** @import { Method } from "../../parts/app.js" */
import { ResolutionReplay } from "./replay.js";
import { mountResolutionClauses, ResolutionView } from "./view.js";

/** @type {Method} */
export const resolution = {
  algorithms: ["resolution"],
  Replay: ResolutionReplay,
  panels: ["clause-set", "method"],
  View: ResolutionView,
  mounts: [mountResolutionClauses],
  hasPicture: (_name, replay, step) => step > 0 && replay.resolutions.length > 0,
};
