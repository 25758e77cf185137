export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const rounded = (value, digits) => Number(value.toPrecision(digits));

export const duration = (ms) =>
  ms < 999.5 ? `${rounded(ms, ms < 100 ? 2 : 3)} ms` : `${rounded(ms / 1000, 3)} s`;
export const times = (ratio) => `${rounded(ratio, 2)}×`;
export const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`;
export const shortOf = (score, best) => `${rounded(Math.max(0, 100 * (1 - score / best) - 1e-9), 2)}%`;

/** Starts a Markdown table, and returns the function that prints a row. */
export function table(title, headings) {
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n`);
  row(...headings);
  row(...headings.map(() => '---'));
  return row;
}
