import { linesOf } from '../git';
import { webLink } from '../spelling';

/** What may be a path or a name. Only the repository can tell whether it is one. */
export interface Token {
  readonly kind: 'path' | 'name';
  readonly text: string;
  readonly line: number;
  /** A link must lead to its file exactly, while prose may leave out the folders above. */
  readonly isLink: boolean;
}

const WORD = /https?:\/\/[^\s<>()[\]`"'|]+|(?:[\w@./-]|::?(?=[A-Za-z_]))+/g;
const CODE_SPAN = /(`+)[^`]+\1|<code>.*?<\/code>/g;
const LINK_START = /(\]\(<?|^\s*\[[^\]]+\]:\s*|(href|src)=")$/;
const FILE_NAME =
  /\w\.(rs|go|pyi?|[cm]?[jt]sx?|java|kts?|cs|[ch](pp)?|cc|rb|php|swift|vue|svelte|sh|sql|proto|s?css|html|md|rst|adoc|txt|json|ya?ml|toml|xml|png|svg|jpg|puml|csproj|gradle)$/;
const IDENTIFIER = /^@?[A-Za-z_]\w*((\.|::?|-)\w+)*$/;
const COMPOUND = /[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|[A-Za-z\d]_[A-Za-z]/;
const MACRO = /^(link|xref|image|include):+/;
const BRANCHES = ['main', 'master', 'develop', 'dev', 'trunk', 'HEAD'];

function kindOf(text: string, isCode: boolean, repository: string): Token['kind'] | undefined {
  if (/^https?:/.test(text)) {
    // A link that is pinned to a tag or a commit still opens, so it is not stale.
    const link = webLink(text);
    const isOurs = link?.repository.toLowerCase() === repository.toLowerCase();
    return isOurs && BRANCHES.includes(link.ref) ? 'path' : undefined;
  }
  if (/\w\/|\/\w/.test(text) || FILE_NAME.test(text)) return 'path';
  return text.length > 2 && IDENTIFIER.test(text) && (isCode || COMPOUND.test(text)) ? 'name' : undefined;
}

/** A piece of `tests/*_spec.rb` or of `src/{a,b}` names no one thing. */
const isPieceOfPattern = (word: string, before: string, after: string) =>
  (/^[/._]/.test(word) && /[/\w][*}>]$/.test(before)) ||
  (/[/._-]$/.test(word) && /^([{<][^/]|\*[./_])/.test(after));

export function tokensOf(page: string, repository: string): Token[] {
  return linesOf(page).flatMap((written, at) => {
    const line = written.replaceAll('\\_', '_');
    const spans = [...line.matchAll(CODE_SPAN)];
    return [...line.matchAll(WORD)].flatMap(({ 0: word, index }) => {
      if (isPieceOfPattern(word, line.slice(0, index), line.slice(index + word.length))) return [];
      const text = word
        .replace(MACRO, '')
        .replace(/#.*$|(?<=\/\w+\.\w+):.*$/, '')
        .replace(/[.,:;-]+$/, '');
      const isCode = spans.some((span) => span.index < index && index < span.index + span[0].length);
      const kind = kindOf(text, isCode, repository);
      return kind ? { kind, text, line: at + 1, isLink: LINK_START.test(line.slice(0, index)) } : [];
    });
  });
}
