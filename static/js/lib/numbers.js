/** @param {number} value @param {number} low @param {number} high */
export function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}

/** How many of the sorted numbers are at most `value`. @param {ArrayLike<number>} sorted @param {number} value */
export function countUpTo(sorted, value) {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The integers from `first` up to, but without, `end`. @param {number} first @param {number} end */
export function range(first, end) {
  return Array.from({ length: Math.max(0, end - first) }, (_, index) => first + index);
}

/** Like Math.max, for lists too long to spread. @param {number[]} values @param {number} [floor] */
export function largest(values, floor = 0) {
  return values.reduce((most, value) => Math.max(most, value), floor);
}

/**
 * Memoises a function for its latest arguments only.
 * @template {unknown[]} A @template R @param {(...args: A) => R} compute @returns {(...args: A) => R}
 */
export function rememberLast(compute) {
  /** @type {{args: A, result: R} | undefined} */
  let last;
  return (...args) => {
    if (!last || args.some((arg, index) => arg !== last?.args[index])) last = { args, result: compute(...args) };
    return last.result;
  };
}

/** A copy with one item changed. @template T @param {T[]} list @param {number} index @param {T} item */
export function replaced(list, index, item) {
  return list.map((each, at) => (at === index ? item : each));
}
