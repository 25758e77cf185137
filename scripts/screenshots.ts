import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { TABS } from '../src/webview/protocol';
import { launch } from '../test/support/editor';
import { copyOf, root } from '../test/support/files';

// Takes the manual's screenshots. Given a folder, it puts every view there, in every theme, for a review.
const [reviewFolder] = process.argv.slice(2);
const target = reviewFolder ?? join(root, 'docs/images');
const THEMES = {
  light: 'Default Light Modern',
  dark: 'Default Dark Modern',
  contrast: 'Default High Contrast',
};
const IN_MANUAL = [
  'brief-light',
  'editor-dark',
  'what-if-light',
  'accepted-light',
  'curve-light',
  'matrix-dark',
  'graph-dark',
];

async function widenSidebar({ page }, width) {
  const sidebar = await page.locator('.part.sidebar').boundingBox();
  await page.mouse.move(sidebar.x + sidebar.width, 400);
  await page.mouse.down();
  await page.mouse.move(sidebar.x + width, 400, { steps: 4 });
  await page.mouse.up();
}

async function dismiss(window, text) {
  await window.toast(text).hover();
  await window.toast(text).getByLabel('Clear Notification').click();
}

/** Fills the first row of the outline's table, so that its point ticks. */
async function writeInterface(window) {
  const { keyboard } = window.page;
  await window.row('Context and scope').click();
  await window.editor.locator('.codelens-decoration').getByText('Insert outline').click();
  await window.page
    .locator('.statusbar')
    .getByText(/\(\d+ selected\)/)
    .waitFor();
  await keyboard.insertText('Larder sits between shops and pantries.');
  await window.line(/^\|\s*---/).click();
  await keyboard.press('End');
  await keyboard.insertText(
    '\n| Shops      | Offers        | Pick-up times    |\n| Pantries   | Orders        | Deliveries       |',
  );
  await keyboard.press('Control+s');
  await window.page.getByLabel(/^A table.*, there$/).waitFor();
}

async function takeIn(theme, vscode) {
  const window = await vscode.open(copyOf('examples/larder'));
  const { page, panel } = window;
  const button = (name) => panel.getByRole('button', { name, exact: true });
  const take = async (name, subject = page.locator('iframe.webview')) => {
    if (!reviewFolder && !IN_MANUAL.includes(`${name}-${theme}`)) return;
    await page.waitForTimeout(900);
    await subject.screenshot({ path: join(target, `${name}-${theme}.png`) });
  };

  await window.openFile('07-deployment.md');
  await window.plan();
  await widenSidebar(window, 360);
  await window.row('Deployment view').click();
  await window.hoverOver('level: overview');
  await take('editor', page);
  await page.keyboard.press('Escape');
  await page.mouse.move(0, 0);

  const floor = panel.getByLabel('Floor of sponsor, in percent');
  await floor.fill('90');
  await floor.press('Enter');
  await panel.locator('.shift.dropped').first().waitFor();
  await floor.evaluate((field) => field.closest('table').scrollIntoView({ block: 'center' }));
  await take('what-if');
  await button('Reset').click();
  for (const tab of TABS.slice(1)) {
    await window.showTab(tab);
    await take(tab);
  }

  await window.showTab('plan');
  await button('Accept plan').click();
  await panel.locator('#progress').waitFor();
  await dismiss(window, 'sad-plan.yaml');
  await writeInterface(window);
  await take('brief', page);
  await button('Mark as done: Context and scope').click();
  await panel.locator('#raises .done').waitFor();
  await dismiss(window, '1 of 6 done');
  await take('accepted');
}

async function main() {
  mkdirSync(target, { recursive: true });
  for (const theme of reviewFolder ? Object.keys(THEMES) : ['light', 'dark']) {
    const vscode = await launch({ settings: { 'workbench.colorTheme': THEMES[theme] } });
    await takeIn(theme, vscode).finally(() => vscode.close());
  }
}

void main();
