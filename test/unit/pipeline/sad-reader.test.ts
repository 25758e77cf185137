import assert from 'node:assert/strict';
import { SadReader } from '../../../src/pipeline/sad-reader';
import { Memory } from '../../support/memory';

describe('A preview', () => {
  it('ends well when a sad.yaml appears meanwhile, which then takes its place', async () => {
    const memory = new Memory({
      'ARCHITECTURE.md': '# Architecture\n\nThe bell in `src/bell.py` rings at noon.\n',
      'src/bell.py': '',
    });
    const read = memory.read.bind(memory);
    memory.read = async (path) => {
      const text = await read(path);
      if (path === 'sad.yaml')
        memory.files.set(path, 'code: {}\nchecks: {}\nsections: [{ id: mine, file: ARCHITECTURE.md }]\n');
      return text;
    };
    const [reader, request] = [new SadReader(memory), {}];
    assert.equal((await reader.read(request)).preview.path, 'ARCHITECTURE.md');
    reader.madeOrDeleted('sad.yaml');
    const { preview, projects } = await reader.read(request);
    assert.deepEqual([preview, projects[0].sad.sections[0].id], [undefined, 'mine']);
  });
});
