// The figures as the table of docs/performance.md.

/**
 * @typedef {object} Figure
 * @property {string} work
 * @property {string} beside
 * @property {{ faster: number } | { within: number }} goal
 * @property {string} unit
 * @property {number[]} costs Of the work, and of its yardstick.
 */

/**
 * @param {number} value
 * @param {string} unit
 */
function amount(value, unit) {
  const rounded = Number(value.toPrecision(2));
  const thousands = unit === "s" ? Math.min(4, Math.max(0, Math.ceil(-Math.log10(rounded) / 3))) : 0;
  return `${Number((rounded * 1000 ** thousands).toPrecision(2))} ${["", "m", "µ", "n", "p"][thousands]}${unit}`;
}

/** @param {Figure | undefined} figure */
function cell(figure) {
  if (!figure) return "";
  const { goal, unit, costs } = figure;
  const ratio = "faster" in goal ? costs[1] / costs[0] : costs[0] / costs[1];
  const isMet = "faster" in goal ? ratio >= goal.faster : ratio <= goal.within;
  return `**${ratio.toFixed(2)}**${isMet ? "" : ", missed"} (${costs.map((cost) => amount(cost, unit)).join(" / ")})`;
}

/**
 * @param {string[]} places The headings of the columns of figures.
 * @param {(Figure | undefined)[][]} rows Each has a figure for at least one place.
 */
export function table(places, rows) {
  const headings = ["Work", "Beside", "Goal", ...places];
  const lines = rows.map((figures) => {
    const { work, beside, goal } = /** @type {Figure} */ (figures.find(Boolean));
    const wanted = "faster" in goal ? `${goal.faster} times as fast` : `within ${goal.within}`;
    return [work, beside, wanted, ...places.map((_, place) => cell(figures[place]))];
  });
  const line = (/** @type {string[]} */ cells) => `| ${cells.join(" | ")} |`;
  return [line(headings), `|${"---|".repeat(headings.length)}`, ...lines.map(line)].join("\n");
}
