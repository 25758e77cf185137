import { dedented, sliceOf, trimmed, type Line } from '../lines';
import { isKnownDirective, type Directive } from '../rst/directives';

/** Directives that only wrap Markdown: those of Sphinx, and of sphinx-design. */
const WRAPPER =
  /^(glossary|table|topic|sidebar|margin|container|div|only|epigraph|pull-quote|highlights|hlist|compound|toggle|dropdown|card|grid(-item(-card)?)?|tabs?|tab-(set|item)|group-tab|tabbed|version(added|changed|removed)|deprecated|figure-md)$/;

/**
 * The MyST directive in a fence whose `info` is `{name} argument`.
 * In backticks, a name that Sphinx does not know may be a language, as in Quarto's `{python}`.
 */
export function directiveInFence(
  info: Line,
  body: readonly Line[],
  hasColons: boolean,
): Directive | undefined {
  const [head, written] = /^\{([a-z][\w:-]*)\}/i.exec(info.text) ?? [];
  const name = written?.toLowerCase();
  if (!head || !(hasColons || isKnownDirective(name) || WRAPPER.test(name))) return undefined;

  // The options are `:key: value` lines, or YAML between two rules.
  const lines = body.map(trimmed);
  const isYaml = lines[0]?.text === '---';
  const end = lines.findIndex(({ text }, at) =>
    isYaml ? at > 0 && text === '---' : !/^:[\w-]+:/.test(text),
  );
  const count = end < 0 ? lines.length : end + Number(isYaml);
  const options = new Map<string, Line>();
  for (const line of lines.slice(0, count)) {
    const [mark, key] = /^:?([\w-]+):/.exec(line.text) ?? [];
    if (mark) options.set(key, unquoted(trimmed(sliceOf(line, mark.length))));
  }
  const argument = trimmed(sliceOf(info, head.length));
  return { name, line: info.line, argument, options, content: dedented(body.slice(count)) };
}

const unquoted = (value: Line) => (/^(["']).*\1$/.test(value.text) ? sliceOf(value, 1, -1) : value);
