const ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** The paths that `git diff --name-only` printed, with or without `-z`. */
export function parseGitPaths(text: string): string[] {
  const paths = text.includes('\0') ? text.split('\0') : text.split(/\r?\n/).map(unquoted);
  return paths.filter((path) => path.trim() !== '');
}

/** Git quotes a path with unusual characters as C does, and gives what is not ASCII as octal bytes. */
function unquoted(line: string): string {
  if (line.length < 2 || !line.startsWith('"') || !line.endsWith('"')) return line;
  const bytes = Buffer.from(line.slice(1, -1))
    .toString('latin1')
    .replace(/\\([0-7]{3}|.)/gs, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
  return Buffer.from(bytes, 'latin1').toString();
}
