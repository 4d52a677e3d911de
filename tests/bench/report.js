// What the page's benchmarks share.

/** Prints a row of the manual's table. */
export function report(work, measured) {
  console.log(`| ${work} | ${measured} |`);
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
