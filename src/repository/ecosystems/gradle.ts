import type { Ecosystem } from './ecosystem';

/** A comment, a string, a word or one sign, in Groovy and Kotlin alike. One that is left open runs to its end. */
const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|("""|''')[^]*?(?:\1|$)|"(?:\\.|[^"\\\r\n])*"?|'(?:\\.|[^'\\\r\n])*'?|\w+|[\r\n]|\S/g;
/** What may stand between the strings of a list. */
const LIST_SIGN = /^([()[\],*]|(list|array|set)Of|as|String|toTypedArray|\.)$/;
const TOP = /^\$\{?(rootDir|settingsDir|rootProject\.projectDir)\}?\//;

const isString = (token: string) => /^["']/.test(token);
const textOf = (token: string) => token.replace(/^["']+|["']+$/g, '');
const folderOfProject = (project: string) => project.replace(/^:/, '').replaceAll(':', '/');

/** The settings are a program, which is never run: what it names outright is read, and the rest is looked for. */
export const gradle: Ecosystem = {
  manifest: /^(settings|build)\.gradle(\.kts)?$/,
  read(text, name) {
    if (name.startsWith('build')) return {};
    const tokens = withoutBuildLogic((text.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token)));
    const folders = new Map<string, string>();
    const builds: string[] = [];
    let hasComputedMembers = false;
    for (let at = 0; at < tokens.length; at++) {
      const word = tokens[at];
      if (!/^(include(Build|Flat)?|project|findProject|projectDir|apply)$/.test(word)) continue;
      const statement = statementAt(tokens, at + 1);
      at += statement.length;
      const strings = statement.filter(isString).map((token) => textOf(token).replace(TOP, ''));
      const literals = strings.filter((each) => !each.includes('$'));
      const isLiteral = literals.length === strings.length;
      if (word === 'includeBuild') builds.push(...literals);
      else if (word.startsWith('include')) {
        for (const project of literals.map(folderOfProject))
          if (!folders.has(project)) folders.set(project, word === 'includeFlat' ? `../${project}` : project);
        hasComputedMembers ||=
          !isLiteral || statement.some((token) => !isString(token) && !LIST_SIGN.test(token) && token.trim());
      } else if (word === 'apply') hasComputedMembers ||= statement.includes('from');
      else if (word === 'projectDir') hasComputedMembers ||= statement[0] === '=';
      else if (statement.includes('projectDir')) {
        if (isLiteral && strings.length > 1)
          folders.set(folderOfProject(strings[0]), strings.slice(1).join('/'));
        else hasComputedMembers = true;
      }
    }
    return { members: [...folders.values(), ...builds], hasComputedMembers };
  },
};

/** The tokens up to the end of a statement, which runs on within brackets and after a comma or `=`. */
function statementAt(tokens: readonly string[], start: number): string[] {
  let [end, depth, last] = [start, 0, ''];
  for (; end < tokens.length; end++) {
    const token = tokens[end];
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    const isBreak = token.trim() === '';
    if (depth < 0 || (depth === 0 && (isBreak ? !/^[,=\\]$/.test(last) : /^[;{}]$/.test(token)))) break;
    if (!isBreak) last = token;
  }
  return tokens.slice(start, end);
}

/** A build that `pluginManagement` includes holds plug-ins for the build, and no part of the product. */
function withoutBuildLogic(tokens: readonly string[]): readonly string[] {
  const start = tokens.indexOf('pluginManagement');
  if (start < 0 || tokens[start + 1] !== '{') return tokens;
  let end = start + 2;
  for (let depth = 1; depth > 0 && end < tokens.length; end++)
    depth += Number(tokens[end] === '{') - Number(tokens[end] === '}');
  return tokens.toSpliced(start, end - start);
}
