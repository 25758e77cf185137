const WORD = '[\\p{L}\\p{N}]';

/** Each character only where it could start markup, a link, a mention, an emoji or a formula. */
const MARKUP = new RegExp(
  [
    '[\\\\`*[\\]<|~${}]',
    `(?<!${WORD})_|_(?!${WORD})`,
    '&(?=#?\\w{1,32};)',
    '[#@](?=\\S)|#$',
    ':(?=//|[\\w+-]{1,40}:)',
    '(?<=www)\\.',
    '^[>#+=-]',
  ].join('|'),
  'giu',
);

/** For text that follows something else on its line, where a number starts no list. */
export const escapeInline = (text: string): string =>
  text.replace(/\s+/g, ' ').trim().replace(MARKUP, '\\$&');

/** Text on one line, which no Markdown reader takes for anything but text. */
export const escapeMarkdown = (text: string): string =>
  escapeInline(text).replace(/(?<=^\d{1,9})[.)](?= |$)/, '\\$&');

/** A path or a command, as Markdown's inline code. */
export function asCode(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  const longest = (line.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, padding] = ['`'.repeat(longest + 1), longest > 0 ? ' ' : ''];
  return fence + padding + line + padding + fence;
}
