/** Puts the page together. The order of the mounts does not matter. */

/** @import { Mount } from "./parts/app.js" */
import { mountMenus } from "./dom/menus.js";
import { mountForms } from "./dom/sandbox.js";
import { mountCourse } from "./features/assignments/course.js";
import { mountAssignmentDialog } from "./features/assignments/dialog.js";
import { mountCompare } from "./features/compare/compare.js";
import { mountAsked } from "./features/context/asked.js";
import { mountSettings } from "./features/context/settings.js";
import { conversionTab } from "./features/conversion/tab.js";
import { mountDraft } from "./features/editor/draft.js";
import { mountEditor } from "./features/editor/editor.js";
import { mountFiles } from "./features/editor/files.js";
import { mountReading } from "./features/editor/reading.js";
import { mountStale } from "./features/editor/stale.js";
import { mountSummary } from "./features/editor/summary.js";
import { mountEditorTools } from "./features/editor/tools.js";
import { encodingTab } from "./features/encodings/tab.js";
import { mountExamples } from "./features/examples/examples.js";
import { mountDividers } from "./features/frame/dividers.js";
import { mountHeader } from "./features/frame/header.js";
import { mountMethodPanel } from "./features/frame/method-panel.js";
import { mountNotices } from "./features/frame/notices.js";
import { mountPanels } from "./features/frame/panels.js";
import { mountProgress } from "./features/frame/progress.js";
import { mountTabs } from "./features/frame/tabs.js";
import { mountHandBar } from "./features/hand/bar.js";
import { mountOwnClauses } from "./features/hand/own-clauses.js";
import { mountHandPanel } from "./features/hand/panel.js";
import { mountHelp } from "./features/help/help.js";
import { mountTour } from "./features/help/tour.js";
import { movesTab } from "./features/moves/tab.js";
import { mountOptions } from "./features/options/options.js";
import { mountPracticeMenu } from "./features/practice/menu.js";
import { mountPractice } from "./features/practice/panel.js";
import { mountPresent } from "./features/presenting/present.js";
import { proofTab } from "./features/proof/tab.js";
import { boardTab } from "./features/puzzles/board.js";
import { growthTab } from "./features/puzzles/growth.js";
import { mountAddress } from "./features/sharing/address.js";
import { mountShare } from "./features/sharing/share.js";
import { mountAside } from "./features/stepping/aside.js";
import { mountControls } from "./features/stepping/controls.js";
import { mountNarration } from "./features/stepping/narration.js";
import { mountPlayer } from "./features/stepping/player.js";
import { mountPointing } from "./features/stepping/pointing.js";
import { mountTimeline } from "./features/stepping/timeline.js";
import { mountClasses } from "./features/structure/classes.js";
import { structureTab } from "./features/structure/tab.js";
import { mountWelcome } from "./features/welcome/welcome.js";
import * as registry from "./methods/registry.js";
import { App } from "./parts/app.js";

const methods = Object.values(registry);
const tabs = {
  board: boardTab,
  encoding: encodingTab,
  moves: movesTab,
  proof: proofTab,
  conversion: conversionTab,
  growth: growthTab,
  structure: structureTab,
};
const app = new App(methods, tabs);
/** @type {Mount[]} */
const mounts = [
  mountAddress,
  mountAside,
  mountAsked,
  mountAssignmentDialog,
  mountClasses,
  mountCompare,
  mountControls,
  mountCourse,
  mountDividers,
  mountDraft,
  mountEditor,
  mountEditorTools,
  mountExamples,
  mountFiles,
  mountForms,
  mountHandBar,
  mountHandPanel,
  mountOwnClauses,
  mountHeader,
  mountHelp,
  mountMenus,
  mountMethodPanel,
  mountNarration,
  mountNotices,
  mountOptions,
  mountPanels,
  mountPlayer,
  mountPointing,
  mountPractice,
  mountPracticeMenu,
  mountPresent,
  mountProgress,
  mountReading,
  mountSettings,
  mountShare,
  mountStale,
  mountSummary,
  mountTabs,
  mountTimeline,
  mountTour,
  mountWelcome,
  ...methods.flatMap((method) => method.mounts ?? []),
];
for (const mount of mounts) mount(app);
