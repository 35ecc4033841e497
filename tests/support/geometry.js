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
  // Arrows end on a node's border, which at a rounded corner is inside its box.
  const holds = ({ left, right, top, bottom }, radius, { x, y }) => {
    const [across, down] = [Math.max(left - x, x - right) + radius, Math.max(top - y, y - bottom) + radius];
    return Math.hypot(Math.max(across, 0), Math.max(down, 0)) + Math.min(0, Math.max(across, down)) < radius - 1.5;
  };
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
  // Lines run to the centre of a dot, and a ring stands round one, so only boxes with something in them count.
  const things = [
    ...all("g:has(> rect):has(> text, > path)").map((node) => [
      node,
      node.querySelector("rect").getBoundingClientRect(),
    ]),
    ...all("g:not(:has(> rect)) > text").map((text) => [text, inked(text)]),
  ].map(([element, box]) => ({
    name: element.textContent,
    box,
    radius: scale * (element.querySelector("rect")?.rx.baseVal.value ?? 0),
  }));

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
    for (const { name, box, radius } of things)
      if (samples.some((point) => holds(box, radius, point)))
        faults.push(`${line.getAttribute("class")} runs through ${name}`);
  }

  const cut = lines.get(svg.querySelector(".cut"));
  const isRightOfCut = ({ x, y }) => {
    const next = cut.findIndex((point) => point.y > y);
    const [upper, lower] = [cut[next - 1], cut[next]];
    return x > (upper ? upper.x + ((lower.x - upper.x) * (y - upper.y)) / (lower.y - upper.y) : cut.at(next).x);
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
      ...all("text, tspan").map((span) => scale * Number.parseFloat(getComputedStyle(span).fontSize)),
    ),
    literals: all("[data-literal]").map((node) => Number(node.dataset.literal)),
    centres: Object.fromEntries(all(".node[data-step]").map((node) => [node.dataset.step, centre(node)])),
    conflicts: all(".conflict").length,
    crossed: [...crossed],
    learned: all(".learned-clause").map((clause) => clause.textContent),
    folds: all(".folded").map((fold) => fold.textContent),
  };
};
