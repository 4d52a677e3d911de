// The slot in offline.html that holds the scenario it opens with.

/**
 * @param {string} page The source of offline.html.
 * @param {string} scenario A scenario file.
 * @returns {string}
 */
export function withScenario(page, scenario) {
  // No "<" is left to end the script, and JSON reads the escape back.
  const harmless = scenario.replaceAll("<", "\\u003c");
  return page.replace(/(<script id="scenario"[^>]*>)[^<]*/, (_, opening) => opening + harmless);
}
