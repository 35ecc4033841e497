/** Measures a drawing as the browser has rendered it, knowing nothing of how it was laid out. */

globalThis.measureDrawing = (svg) => {
  const frame = svg.getBoundingClientRect();
  const scale = svg.getScreenCTM().a;
  const all = (selector) => [...svg.querySelectorAll(selector)];
  const within = (a, b) =>
    a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 1 && a.bottom <= b.bottom + 1;
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const holds = (box, { x, y }) =>
    x > box.left + 1.5 && x < box.right - 1.5 && y > box.top + 1.5 && y < box.bottom - 1.5;
  const points = (path) => {
    const [length, matrix] = [path.getTotalLength(), path.getScreenCTM()];
    const count = Math.ceil(length / 5);
    return Array.from({ length: count + 1 }, (_, index) =>
      path.getPointAtLength((length * index) / count).matrixTransform(matrix),
    );
  };
  // A line of text is taller than its letters.
  const inked = (text) => {
    const { left, right, top, bottom } = text.getBoundingClientRect();
    return { left, right, top: top + 2 * scale, bottom: bottom - 2 * scale };
  };
  const things = [
    ...all("g:has(> rect)").map((node) => [node, node.querySelector("rect").getBoundingClientRect()]),
    ...all("g:not(:has(> rect)) > text").map((text) => [text, inked(text)]),
  ].map(([element, box]) => ({ name: element.textContent, box }));

  const faults = [];
  things.forEach(({ name, box }, index) => {
    if (!within(box, frame)) faults.push(`${name} is cut off`);
    for (const other of things.slice(0, index)) if (meet(box, other.box)) faults.push(`${name} overlaps ${other.name}`);
  });
  for (const text of all("g:has(> rect) > text")) {
    const [own, box] = [text, text.parentNode.querySelector("rect")].map((each) => each.getBoundingClientRect());
    if (own.left < box.left - 1 || own.right > box.right + 1) faults.push(`${text.textContent} overflows`);
  }
  const lines = new Map(
    all(":is(.edge, .clash, .cut, .line, .backjump) > path:first-of-type").map((path) => [
      path.parentNode,
      points(path),
    ]),
  );
  for (const [line, samples] of lines) {
    for (const { name, box } of things)
      if (samples.some((point) => holds(box, point))) faults.push(`${line.getAttribute("class")} runs through ${name}`);
  }

  const cut = lines.get(svg.querySelector(".cut"));
  const isRightOfCut = ({ x, y }) => {
    const distance = (point) => Math.abs(point.y - y);
    return x > cut.reduce((best, point) => (distance(point) < distance(best) ? point : best)).x;
  };
  const literalOf = (node) => Number(svg.querySelector(`[data-node="${node}"]`).dataset.literal ?? 0);
  const crossed = new Set();
  for (const [edge, samples] of cut ? lines : []) {
    if (!edge.dataset.from) continue;
    const sides = samples.map(isRightOfCut);
    const crossings = sides.filter((side, index) => index && side !== sides[index - 1]).length;
    if (crossings > 1 || (crossings && sides[0]))
      faults.push(`an edge crosses the cut back, from ${edge.dataset.from}`);
    if (crossings) crossed.add(literalOf(edge.dataset.from));
  }
  const centre = (node) => {
    const { x, y, width, height } = node.querySelector("rect").getBBox();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  };
  return {
    faults,
    smallestText: Math.min(
      99,
      ...all("tspan").map((span) => scale * Number.parseFloat(getComputedStyle(span).fontSize)),
    ),
    literals: all("[data-literal]").map((node) => Number(node.dataset.literal)),
    centres: Object.fromEntries(all(".node[data-step]").map((node) => [node.dataset.step, centre(node)])),
    conflicts: all(".conflict").length,
    crossed: [...crossed],
    learned: all(".learned-literal")
      .map((label) => label.textContent)
      .join(" "),
    folds: all(".folded").map((fold) => fold.textContent),
  };
};
