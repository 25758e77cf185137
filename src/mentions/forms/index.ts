import { barePaths } from './bare-paths';
import { dottedNames } from './dotted-names';
import { drawnTrees } from './drawn-trees';
import type { Form } from './form';
import { inlineCode } from './inline-code';
import { relativeLinks } from './links';
import { nestedLists } from './nested-lists';
import { webLinks } from './web-links';

/** Those that know most about their surroundings come first. The first to read a place decides what it means. */
export const FORMS: readonly Form[] = [
  drawnTrees,
  nestedLists,
  relativeLinks,
  webLinks,
  inlineCode,
  dottedNames,
  barePaths,
];
