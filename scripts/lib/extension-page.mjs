import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { root } from './run.mjs';

const isRelative = (target) => !/^(#|[a-z]+:)/i.test(target);
const embedded = (path) =>
  isRelative(path)
    ? `data:image/${extname(path).slice(1)};base64,${readFileSync(join(root, path), 'base64')}`
    : path;

/** The README for the extension's page, which reaches no other file: images go inside it, and links to files go. */
export const extensionPageOf = (readme) =>
  readme
    .replace(/(?<!!)\[([^\][]+)\]\(([^)\s]+)\)/g, (link, text, target) => (isRelative(target) ? text : link))
    .replace(/(!\[[^\]]*\]\(|<img [^>]*?src=")([^)"]+)/g, (_, opening, path) => opening + embedded(path));
