import { LINE_BREAK } from '../../common/text';
import { childOf } from '../../files/paths';
import type { Ecosystem } from './ecosystem';

/** `go.work` lists modules. Inside one, the packages are by custom under `cmd`, `internal` and `pkg`. */
export const go: Ecosystem = {
  manifest: /^go\.(mod|work)$/,
  read(text) {
    const lines = text.split(LINE_BREAK).map((line) =>
      line
        .replace(/\/\/.*/, '')
        .replace(/["`]/g, '')
        .replace(/\s+/g, ' ')
        .trim(),
    );
    const members: string[] = [];
    let isInUse = false;
    for (const line of lines) {
      if (/^use ?\($|^\)$/.test(line)) isInUse = line !== ')';
      else if (line && (isInUse || line.startsWith('use '))) members.push(line.replace(/^use +/, ''));
    }
    return { name: lines.find((line) => line.startsWith('module '))?.slice('module '.length), members };
  },
  layout(folder, tree) {
    const [commands, ...packages] = ['cmd', 'internal', 'pkg'].map((name) =>
      tree.foldersIn(childOf(folder, name)),
    );
    // A single command is the program itself, which the whole document is about.
    return [...(commands.length > 1 ? commands : []), ...packages.flat()];
  },
};
