import assert from 'node:assert/strict';
import { draftSetUp } from '../../src/adoption/set-up';
import { Survey } from '../../src/adoption/survey';
import { Memory, projectOf } from './memory';

/** Runs set-up on files in memory. `faults` are the codes of the diagnostics that are to be left. */
export async function init(files, { into = 'config', preset, docs, choices, faults = [] } = {}) {
  const memory = new Memory(files);
  const survey = await Survey.of(memory, { preset, docs });
  assert.equal(survey.favourites.length, 1);
  const proposal = await survey.propose(survey.favourites[0]);
  for (const change of await draftSetUp(memory, proposal, into, choices?.(proposal)))
    await memory.write(change);
  const after = Object.fromEntries(memory.files);
  const project = await projectOf(after);
  assert.deepEqual(
    project.diagnostics.map(({ code }) => code),
    faults,
  );
  const { sections } = project.sad;
  return {
    after,
    survey,
    proposal,
    sad: project.sad,
    ids: sections.map(({ id }) => id),
    of: (id) => sections.find((section) => section.id === id),
  };
}
