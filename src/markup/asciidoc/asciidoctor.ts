import type { Document } from '@asciidoctor/core';

async function loadLibrary() {
  const library = await import('@asciidoctor/core');
  // It turns the text of titles, items and cells into HTML as it parses, with no option against that.
  // We need the text as written, to find it in the file.
  Object.assign(library.AbstractNode.prototype, { applySubs: (text: unknown) => Promise.resolve(text) });
  // Its readers of nested blocks would write their warnings to the console.
  Object.defineProperty(library.Reader.prototype, 'logger', { value: new library.NullLogger() });
  return library;
}

/** A bundle of its own, which is loaded when the first AsciiDoc page is met. */
let library: ReturnType<typeof loadLibrary> | undefined;

/** The secure mode reads no file and no URL. */
export async function parse(lines: string[]): Promise<Document> {
  const { load } = await (library ??= loadLibrary());
  return load(lines, { safe: 'secure', sourcemap: true, logger: null, attributes: { 'sectids!': '' } });
}
