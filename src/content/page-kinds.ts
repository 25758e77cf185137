import { isAsciiDoc, nameOf, withoutExtension } from '../files/paths';
import { wordsOf } from './title-words';

// What a file's or folder's name says about it.

export const stemOf = (path: string): string => withoutExtension(nameOf(path)).normalize('NFC');

const named = (pattern: RegExp) => (path: string) => pattern.test(wordsOf(stemOf(path)));

export const isIndex = named(/^(\d+ )?(index|readme|home)$/);

export const isTemplate = named(
  /^((\d+|x+|n+|m?adr|decision|record|arc42|architecture|view) )*(template|vorlage|plantilla)( (\w\w|bare|minimal|short|long|full|plain))*$|^templates$/,
);

export const isDecisionFolder = named(
  /^(\d+ )?(m?adrs?|(architect\w+ |design )?decisions?( records| log)?|\w*entscheidungen|decisiones)$/,
);

export const isAboutArchitecture = named(
  /\b(architectures?|\w*architektur\w*|arquitectura)\b|^(arch|arc42|sad|design|design docs?|system design)$/,
);

export const isDocsFolder = named(/^(docs?|documentation|dokumentation|documentacion|wiki)$/);

/** An include that only sets up or decorates a page. */
export const isFurniture = (path: string): boolean =>
  isAsciiDoc(path) &&
  /^_?(config|feedback|header|footer|attributes|variables|settings)$|help-style$/i.test(stemOf(path));

const NOT_ARCHITECTURE =
  /^(\d+ )*(summary|toc|(table of )?contents|inhalt(sverzeichnis)?|indice|tabla de contenidos?|sidebar|navbar|nav|footer|404|change ?log|changes|history|(document|revision|version) history|revisions|release notes|releases|licen[cs]e|licen[cs]es|copying|notice|authors|contributors|contributing|code of conduct|acknowledge?ments|about( arc42| this \w+)?|uber arc42|acerca de arc42|faq|install|installation|usage|getting started|quick ?start|tutorials?|support|todo|references|see also|further reading|agents|claude|pull request template)$/;

/** For a file's stem or a heading. */
export const isBoilerplate = (title: string): boolean => NOT_ARCHITECTURE.test(wordsOf(title));

/** Other people's code, tool settings and test data, where a document is not this project's own. */
export const isForeign = (path: string): boolean =>
  /(^|\/)(\.[^/]+|vendor|third[_-]?party|fixtures|testdata|site-packages)\//i.test(path);
