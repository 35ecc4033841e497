/** Stands in the page itself, in syntax that old browsers know, so that a page that cannot work says why. */
addEventListener("DOMContentLoaded", () => {
  const isRecent = "CompressionStream" in window && CSS.supports("color", "color-mix(in srgb, red, red)");
  if (!isRecent) document.documentElement.className = "too-old";
});
for (const type of ["error", "unhandledrejection"]) {
  addEventListener(type, (event) => {
    const isHarmless = event instanceof ErrorEvent && /^(ResizeObserver|Script error)/.test(event.message);
    if (!isHarmless) document.documentElement.classList.add("has-failed");
  });
}
