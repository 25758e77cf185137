import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { TABS } from '../src/webview/protocol';
import { launch } from '../test/support/editor';
import { copyOf, root } from '../test/support/files';

// Takes the README's screenshots. Given a folder, it puts every view there, in every theme, for a review.
const [reviewFolder] = process.argv.slice(2);
const target = reviewFolder ?? join(root, 'docs/images');
const THEMES = {
  light: 'Default Light Modern',
  dark: 'Default Dark Modern',
  contrast: 'Default High Contrast',
};
const IN_README = ['editor-dark', 'what-if-light', 'curve-light', 'matrix-dark', 'graph-dark'];

async function takeIn(theme) {
  const vscode = await launch({ settings: { 'workbench.colorTheme': THEMES[theme] } });
  const window = await vscode.open(copyOf('examples/larder'));
  const { page, panel } = window;
  const take = async (name, subject = page.locator('iframe.webview')) => {
    await page.waitForTimeout(900);
    if (reviewFolder || IN_README.includes(`${name}-${theme}`))
      await subject.screenshot({ path: join(target, `${name}-${theme}.png`) });
  };

  await window.openFile('07-deployment.md');
  await window.plan();
  const sidebar = await page.locator('.part.sidebar').boundingBox();
  await page.mouse.move(sidebar.x + sidebar.width, 400);
  await page.mouse.down();
  await page.mouse.move(sidebar.x + 400, 400, { steps: 4 });
  await page.mouse.up();
  await window.row('Deployment view').click();
  await window.hoverOver('level: overview');
  await take('editor', page);

  await panel.locator('#budget').fill('32');
  await panel.getByLabel('Pin or skip Quality scenarios').selectOption('2');
  await panel.locator('.shift.left').first().waitFor();
  await panel.locator('h1').click();
  await take('what-if');
  await panel.getByRole('button', { name: 'Reset' }).click();
  for (const tab of TABS.slice(1)) {
    await window.showTab(tab);
    await take(tab);
  }

  await panel.getByRole('button', { name: 'Accept plan' }).click();
  await panel.locator('.accepted summary').click();
  await panel.getByLabel('Mark Context and scope as done').click();
  await take('progress', page);
  await vscode.close();
}

async function main() {
  mkdirSync(target, { recursive: true });
  for (const theme of reviewFolder ? Object.keys(THEMES) : ['light', 'dark']) await takeIn(theme);
}

void main();
