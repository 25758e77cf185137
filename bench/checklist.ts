import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';
import { ARC42 } from '../src/presets/arc42';
import { DEBOUNCE_MS } from '../src/vscode/sads/workspace-sads';
import { execute, leaveResult, planned, replace, tidyUp } from '../test/host/workbench';
import { filesOf, generateSad } from './generate';
import { loggedAfter } from './logged';

const PARAGRAPH = 'The parts of this section, and how they work together with the others. '.repeat(8);
const NO_PICTURE = 'No picture yet.';
const EDITS = 20;

/** The twelve chapters in one file of about 6,000 words, all in the plan. */
function oneFile(file, mark, picture) {
  const ids = ARC42.chapters.map(({ id }) => id);
  const parts = [1, 2, 3, 4].map((part) => `${mark.repeat(3)} Part ${part}\n\n${PARAGRAPH}\n`).join('\n');
  const chapter = (id) =>
    `${mark.repeat(2)} ${id}\n\n${PARAGRAPH}\n\n${id === 'context' ? NO_PICTURE : ''}\n\n${parts}`;
  const declare = (id) =>
    `  - { id: ${id}, file: ${file}, heading: ${id}, stakeholders: { developer: overview } }\n`;
  const files = {
    'sad.yaml': `budget: 100\nsections:\n${ids.map(declare).join('')}`,
    [file]: `${mark} Architecture\n\n${ids.map(chapter).join('\n')}`,
  };
  return { files, file, picture };
}

function manyPages(picture) {
  const declaration = '---\nsad: { level: 0, pin: 1, stakeholders: { developer: overview } }\n---';
  const context = `${declaration}\n# Context\n\n${PARAGRAPH}\n\n${NO_PICTURE}\n`;
  return { files: { ...filesOf(generateSad(199)), 'context.md': context }, file: 'context.md', picture };
}

const SADS = {
  '12 chapters in one Markdown file': oneFile('sad.md', '#', '![Context](context.png)'),
  '12 chapters in one AsciiDoc file': oneFile('sad.adoc', '=', 'image::context.png[]'),
  '200 pages': manyPages('![Context](context.png)'),
};

/** The lens offers an outline only while the diagram's item is missing. */
async function isTicked({ uri }) {
  const lenses = await execute('vscode.executeCodeLensProvider', uri);
  return !lenses.some(
    ({ command }) => command.command === 'sadPlanner.insertOutline' && command.arguments?.[0] === 'context',
  );
}

async function timesFor({ files, file, picture }) {
  const document = await (await planned(files)).open(file);
  await pause(3000);
  let editedAt;
  const listener = vscode.workspace.onDidChangeTextDocument(
    (event) => event.document === document && (editedAt = Date.now()),
  );
  const runs = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const draws = edit % 2 === 0;
    const change = async () => {
      await (draws ? replace(document, NO_PICTURE, picture) : replace(document, picture, NO_PICTURE));
      // Asking in the meantime would slow what is being timed.
      await pause(1000);
    };
    const changedAt = await loggedAfter(change, /The briefs changed/);
    if ((await isTicked(document)) !== draws) throw new Error(`The checklist of ${file} did not follow.`);
    runs.push(changedAt - editedAt - DEBOUNCE_MS);
  }
  listener.dispose();
  await tidyUp();
  return runs;
}

/** Runs in a real extension host. Each time runs from the debounce's end until the views have been told of the tick. */
export async function run() {
  const times = {};
  for (const [name, sad] of Object.entries(SADS)) times[name] = await timesFor(sad);
  leaveResult(times);
}
