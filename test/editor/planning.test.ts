import assert from 'node:assert/strict';
import { useVsCode } from '../support/editor';
import { cli, copyOf, eventually, folderWith, page, read } from '../support/files';

const LEVELS = ['empty', 'overview', 'some-detail', 'detailed'];
const percent = (share) => `${Math.round(100 * share)}%`;

describe('Planning in VS Code', () => {
  const open = useVsCode();

  it("shows the command line's plan in the tree, the editor and the panel", async () => {
    const folder = copyOf('examples/larder');
    const plan = cli('plan', folder, '--json').json;
    const window = await open(folder);
    await window.plan();

    const labels = plan.raises.map(({ from, to, cost }) => `${LEVELS[from]} → ${LEVELS[to]} · ${cost} hours`);
    const rows = [
      `Recommended, ${plan.cost} of ${plan.budget} hours`,
      ...plan.raises.map(({ title }, i) => `${title}, ${labels[i]}`),
      'Left out, 6 sections',
    ];
    await eventually(async () => assert.deepEqual((await window.rows()).slice(0, rows.length), rows));
    assert.ok((await window.rows()).includes('Quality scenarios, conflicts with Crosscutting concepts'));

    await window.shows('#budget-used', `${plan.cost} of ${plan.budget} hours`);
    await window.shows('#gain', `+${plan.gain.toFixed(2)}`);
    const change = ({ before, after }) => `${percent(before)} → ${percent(after)}`;
    await window.shows('#satisfaction', change(plan.satisfaction));
    await window.shows('#stakeholders td.figure', ...plan.stakeholders.map(change));
    await window.shows('#raises .label', ...labels);

    await window.row('Deployment view').click();
    const { to, cost } = plan.raises.find(({ id }) => id === 'deployment');
    await eventually(async () =>
      assert.deepEqual(await window.notes(), [`Raise to ${LEVELS[to]} · ${cost} hours`]),
    );
    assert.equal(
      await window.editor.locator('.glyph-margin-widgets [class*="TextEditorDecorationType"]').count(),
      1,
    );
    const hover = await (await window.hoverOver('level: overview')).innerText();
    const { summary, facts } = cli('explain', 'deployment', folder, '--json').json;
    for (const text of [summary, ...facts.map((fact) => fact.text)]) assert.ok(hover.includes(text), hover);

    await window.run('View: Show Explorer');
    await window
      .row('07-deployment.md')
      .locator('[aria-label*="Recommended: overview → some-detail"]')
      .first()
      .waitFor();
  });

  it('asks which SAD and which budget, and writes neither', async () => {
    const files = {
      'shop/sad.yaml': 'version: 1\n',
      'shop/cart.md': page('stakeholders: [developer]'),
      'till/sad.yaml': 'budget: 2\n',
      'till/cash.md': page('stakeholders: [developer]'),
    };
    const folder = folderWith(files);
    const window = await open(folder);
    await window.run('Plan next SAD iteration');
    await window.option('shop').click();
    await window.page.getByText('How many hours').waitFor();
    await window.input.fill('7h');
    await window.input.press('Enter');
    await window.shows('#budget-used', '6 of 7 hours');
    await window.shows('#raises .title', 'cart');
    assert.equal(read(folder, 'shop/sad.yaml'), files['shop/sad.yaml']);
  });

  it('changes and compares solvers, and answers "Why not?"', async () => {
    const folder = copyOf('examples/larder');
    const { solvers } = cli('compare', folder, '--json').json;
    const gainOf = ({ gain }) => String(Number(gain.toFixed(2)));
    const window = await open(folder);
    await window.plan();

    await window.run('Why not this section?');
    await window.option('Quality scenarios').click();
    await window.toast(cli('explain', 'quality', folder, '--json').json.whyNot.summary).waitFor();

    await window.run('Choose solver');
    await window.option('Breadth-first').click();
    await window.shows('#gain', `+${gainOf(solvers.find(({ solver }) => solver === 'bf'))}`);
    await window.run('Compare solvers');
    await window.shows('#comparison td:nth-child(2)', ...solvers.map(gainOf));
  });

  it("keeps users' text as text, and its hover links work for any id", async () => {
    const title = '<img src=x> [x](command:y) $(bug) a|b';
    const id = 'a%20b (1) #&';
    const folder = folderWith({
      'sad.yaml': 'budget: 2\n',
      'odd.md': page(`id: "${id}"\ntitle: "${title}"\nlevel: 0\nstakeholders: ["<b>ops</b>"]`),
    });
    const window = await open(folder);
    await window.plan();
    await window.shows('#raises .title', title);
    await window.shows('#stakeholders tbody th', '<b>ops</b>');
    assert.equal(await window.panel.locator('img, #stakeholders b').count(), 0);

    await window.panel.locator('#raises .title').click();
    const hover = await window.hoverOver('level: 0', 70);
    assert.equal(await hover.locator('strong').first().innerText(), title);
    assert.deepEqual(await hover.locator('.hover-contents a').allInnerTexts(), ['Mark as done']);
    assert.equal(await hover.locator('.hover-contents img, .hover-contents .codicon').count(), 0);
    await hover.getByText('Mark as done').click();
    await eventually(() => assert.match(read(folder, 'odd.md'), /level: 1/));
  });
});

describe('In an untrusted workspace', () => {
  const open = useVsCode({
    trustAll: false,
    settings: { 'security.workspace.trust.startupPrompt': 'never' },
  });

  it('plans all the same', async () => {
    const window = await open(copyOf('examples/larder'));
    await window.page.locator('.statusbar').getByText('Restricted Mode').waitFor();
    await window.plan();
    await window.shows('#budget-used', '23 of 24 hours');
  });
});
