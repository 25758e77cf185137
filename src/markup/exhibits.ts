import type { Line } from './lines';
import type { Exhibit, Image } from './outline';

export const DIAGRAM_LANGUAGE =
  /^(mermaid(js)?|(c4)?plantuml|puml|uml|dot|(di)?graph|graphviz|d2|ditaa|goat|structurizr|likec4|nomnoml|svgbob|bpmn|drawio|excalidraw|tikz|erd|\w*diag|kroki.*)$/i;

/** An arrow from one lifeline of a sequence diagram to another. */
const MESSAGE = /\|<[-=][^|\n]{0,200}\||[-=]>\|/g;

/** A listing that draws boxes and arrows with characters. A tree of files is none. */
const isTextArt = (text: string): boolean =>
  (text.match(MESSAGE)?.length ?? 0) >= 2 ||
  (text.replace(/^[ \t│|]*[├└][─ ]+(?=[\w.])/gm, '').match(/[─│┌┐└┘═║]|\+--|--\+|-->/g)?.length ?? 0) >= 6;

/** A listing, or a diagram where its language or its look says so. */
export function listing(line: number, language: string | undefined, source: Exhibit['source']): Exhibit {
  const text = source?.text ?? '';
  const isDiagram = DIAGRAM_LANGUAGE.test(language ?? '') || text.includes('@startuml') || isTextArt(text);
  return { kind: isDiagram ? 'diagram' : 'code', line, language: language || undefined, source };
}

const DECORATION =
  /(?<![a-z])(logo(type)?s?|badges?|(fav)?icons?|avatars?|emojis?|banner)(?![a-z])|shields\.io|licensebuttons|creativecommons\.org/;
const FORMULA = /latex|codecogs|\/render\/math|mathjax/;

/** A picture as a diagram; nothing for a logo, a badge or a formula. */
export function picture(line: number, path: string, description = ''): Exhibit[] {
  const name = path.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
  if (DECORATION.test(name) || FORMULA.test(name)) return [];
  return [{ kind: 'diagram', line, caption: `${path.slice(0, 500)} ${description}`.trim() }];
}

/** A path that starts at the root, or holds a variable, is one that only the site can follow. */
export const imageAt = ({ text, line, column }: Line, isExact = true, target = text): Image => ({
  written: text,
  line,
  column,
  target,
  isExact: isExact && !/^[/@~]|[{$*]/.test(target),
});

/** A picture with words on both sides is a symbol in a sentence, and so is one of a letter or two beside words. */
export function isInSentence(before: string, description: string, after: string): boolean {
  const sides = [before, after].filter((side) => /\p{L}/u.test(side)).length;
  return sides === 2 || (sides === 1 && /^.{1,2}$/u.test(description));
}
