// YAML wants every line of a quoted or bracketed value indented. Many site generators do not, so pages have these.

const OPENING = /^[ \t]*(?:-[ \t]+)?[^\s#:"'[{][^\n#:]{0,200}:[ \t]+(?=["'[{])/gm;
const TOKEN = /"(?:[^"\\]|\\[^])*"|'[^']*'|(?<=\s)#.*|[[\]{}]|[^\s"'[\]{},:][^\n[\]{},:#]*|\s+|[^]/y;
const LONGEST_VALUE = 20_000;

/** The same text with each such value on one line. Every offset stays. */
export function withContinuedLinesJoined(source: string): string {
  let [result, done] = ['', 0];
  for (const { 0: key, index } of source.matchAll(OPENING)) {
    const start = index + key.length;
    if (start < done) continue;
    const value = valueAtStartOf(source.slice(start, start + LONGEST_VALUE));
    if (value === undefined) break;
    result += source.slice(done, start) + value.replace(/[\r\n]/g, ' ');
    done = start + value.length;
  }
  return result + source.slice(done);
}

/** With spaces for its comments. Nothing if it is not closed, or only after other keys. */
function valueAtStartOf(text: string): string | undefined {
  const tokens = new RegExp(TOKEN);
  let [value, depth] = ['', 0];
  do {
    const token = tokens.exec(text)?.[0];
    if (token === undefined || /^["']$|^["'][^]*\n[ \t-]*[\w-]+:\s/.test(token)) return undefined;
    if (/^[[\]{}]$/.test(token)) depth += '[{'.includes(token) ? 1 : -1;
    value += token[0] === '#' ? ' '.repeat(token.length) : token;
  } while (depth > 0 || text[value.length] === "'");
  return /^sad:/im.test(value) ? undefined : value;
}
