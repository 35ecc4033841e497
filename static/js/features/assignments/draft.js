/** The assignment that a lecturer is setting. It is kept in the browser. */

/** @import { Assignment } from "../../state/assignment.js" */
import { keep, recall } from "../../dom/storage.js";
import { asAssignment, newAssignment, newId } from "../../state/assignment.js";

const KEY = "satstep.assignment";

export class Draft {
  assignment = kept();
  /** As it was before a task was removed, until the next change. @type {Assignment | null} */
  beforeRemoval = null;

  /** @param {Assignment} assignment */
  replace(assignment) {
    this.beforeRemoval = assignment.tasks.length < this.assignment.tasks.length ? this.assignment : null;
    this.assignment = assignment;
    keep("localStorage", KEY, JSON.stringify(assignment));
  }

  /** Other tasks or terms make it another assignment, so that no hand-in is marked against what its student never saw.
   * @param {Partial<Assignment>} changes */
  change(changes) {
    const essence = (/** @type {Assignment} */ { feedback, variants, tasks }) =>
      JSON.stringify([feedback, variants, tasks.map(({ formula, options }) => [formula, options])]);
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
