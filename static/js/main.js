import { mountDraft } from "./controls/draft.js";
import { mountEditor } from "./controls/editor.js";
import { mountExamples } from "./controls/examples.js";
import { mountFiles } from "./controls/files.js";
import { mountMenus } from "./controls/menus.js";
import { mountOptions } from "./controls/options.js";
import { mountPointing } from "./controls/pointing.js";
import { mountPresent } from "./controls/present.js";
import { mountReading } from "./controls/reading.js";
import { mountShare } from "./controls/share.js";
import { mountSteering } from "./controls/steering.js";
import { mountTransport } from "./controls/transport.js";
import { mountPractice } from "./practice/panel.js";
import { Session } from "./session.js";
import { mountAddress } from "./sharing/address.js";
import { Store } from "./store.js";
import { mountClasses } from "./views/classes.js";
import { mountClauses } from "./views/clauses.js";
import { mountCompare } from "./views/compare.js";
import { mountGraph } from "./views/graph.js";
import { mountMethod } from "./views/method.js";
import { mountNarration } from "./views/narration.js";
import { mountNotices } from "./views/notices.js";
import { mountProgress } from "./views/progress.js";
import { mountTabs } from "./views/tabs.js";
import { mountTimeline } from "./views/timeline.js";
import { mountTour } from "./views/tour.js";
import { mountTrail } from "./views/trail.js";
import { mountTree } from "./views/tree.js";

/** In drawing order: those that change the size of the panels come first. @type {((store: Store, session: Session) => void)[]} */
const PARTS = [
  mountMenus,
  mountOptions,
  mountExamples,
  mountEditor,
  mountDraft,
  mountReading,
  mountFiles,
  mountNotices,
  mountProgress,
  mountTransport,
  mountPointing,
  mountSteering,
  mountCompare,
  mountShare,
  mountPractice,
  mountTour,
  mountTimeline,
  mountNarration,
  mountTrail,
  mountClasses,
  mountTabs,
  mountPresent,
  mountMethod,
  mountTree,
  mountGraph,
  mountClauses,
  mountAddress,
];

const store = new Store();
const session = new Session(store);
for (const mount of PARTS) mount(store, session);
