// The build writes lab-files.js, with each address spelt out so that a bundler finds the files.

/** Each lab's module, by the lab's id, and its full module by the id with `.full` after it. */
export const MODULES: Record<string, URL>;
/** What only one page needs: `portraits` and `glossary`. */
export const DATA: Record<string, URL>;
