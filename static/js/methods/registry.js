/** The methods that the page knows. main.js mounts everything that is exported here. */

export { davisPutnam } from "./davis-putnam/method.js";
export { resolution } from "./resolution/method.js";
export { search } from "./search/method.js";
export { tableau } from "./tableau/method.js";
export { truthTable } from "./truth-table/method.js";
