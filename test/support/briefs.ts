import { briefOf } from '../../src/briefs/brief-of';
import { outlineEdit } from '../../src/briefs/outline/edit';
import { sectionOf } from '../../src/model/sad';
import { CodeBase } from '../../src/repository/code-base';
import { Memory, projectOf } from './memory';
import { pagesOf } from './pages';

/** `change` alters the section, as findings would. */
export async function briefIn(files, id, to?, change = {}) {
  const codeBase = new CodeBase({ fileSystem: new Memory(files), folder: '' });
  const [pages, project] = [await pagesOf(files), { ...(await projectOf(files)), codeBase }];
  const sections = project.sad.sections.map((section) =>
    section.id === id ? { ...section, ...change } : section,
  );
  const sad = { ...project.sad, sections };
  const brief = await briefOf(pages, project, sad, id, to);
  return { pages, project, sad, section: sectionOf(sad, id), brief };
}

/** The files with the outline in them, and the edit that put it there. */
export async function outlined(files, id, to?) {
  const { pages, project, brief } = await briefIn(files, id, to);
  const edit = await outlineEdit(pages, project, brief);
  return { edit, files: edit ? { ...files, [edit.path]: edit.after } : files };
}

/** A SAD of one section, `it`, of this kind. */
export const onePage = (kind, text, file = 'it.md', keys = '') => ({
  'sad.yaml': `sections:\n  - { id: it, kind: ${kind}, file: ${file}, ${keys} }\n`,
  ...(text !== undefined && { [file]: text }),
});
