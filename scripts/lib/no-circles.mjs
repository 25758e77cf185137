import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const resolved = (file, specifier) =>
  specifier.startsWith('.')
    ? ['.ts', '.tsx', '/index.ts'].map((end) => join(dirname(file), specifier + end)).find(existsSync)
    : undefined;

const known = new Map();

function importsOf(file) {
  if (!known.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    known.set(
      file,
      importedFiles.flatMap(({ fileName }) => resolved(file, fileName) ?? []),
    );
  }
  return known.get(file);
}

function wayBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const way = wayBetween(next, to, seen);
    if (way) return [from, ...way];
  }
  return undefined;
}

/** An ESLint rule. Unlike those of the import plug-ins, it also counts imports of types. */
export const noCircles = {
  create: (context) => ({
    ':matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration)[source]'({ source }) {
      const imported = resolved(context.filename, source.value);
      const way = imported && wayBetween(imported, context.filename);
      if (!way) return;
      const files = way.map((file) => relative(context.cwd, file)).join(' → ');
      context.report({ node: source, message: `This import closes a circle: ${files}.` });
    },
  }),
};
