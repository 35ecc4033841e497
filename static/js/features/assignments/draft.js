/** The assignment that a lecturer is setting. It is kept in the browser. */

/** @import { Assignment } from "../../state/assignment.js" */
import { keep, recall } from "../../dom/storage.js";
import { asAssignment, newAssignment, newId } from "../../state/assignment.js";

const KEY = "satstep.assignment";

export class Draft {
  assignment = kept();

  /** @param {Assignment} assignment */
  replace(assignment) {
    this.assignment = assignment;
    keep("localStorage", KEY, JSON.stringify(assignment));
  }

  /** Other tasks make it another assignment, so that no hand-in is marked against tasks that its student never saw.
   * @param {Partial<Assignment>} changes */
  change(changes) {
    const essence = (/** @type {Assignment} */ { variants, tasks }) =>
      JSON.stringify([variants, tasks.map(({ formula, options }) => [formula, options])]);
    const changed = { ...this.assignment, ...changes };
    this.replace(essence(changed) === essence(this.assignment) ? changed : { ...changed, id: newId() });
  }
}

function kept() {
  try {
    return asAssignment(JSON.parse(recall("localStorage", KEY)));
  } catch {
    return newAssignment();
  }
}
