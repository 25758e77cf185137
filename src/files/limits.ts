/** What we refuse to read. docs/format.md states each of these. */
export const LIMITS = {
  fileBytes: 10 * 1024 * 1024,
  nesting: 64,
  /** Values that YAML aliases may add to one file, beyond four for each of its characters. */
  aliasedValues: 10_000,
  globLength: 1000,
  /** Of a SAD's stakeholders, so many are compared for misspellings. */
  comparedNames: 300,
  sections: 50_000,
  number: 1e12,
} as const;
