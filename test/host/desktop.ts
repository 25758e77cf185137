import { runTests } from '@vscode/test-electron';
import { root } from '../support/files';
import { bundleForHost, emptyWorkspace } from '../support/host';

runTests({
  extensionDevelopmentPath: root,
  extensionTestsPath: bundleForHost('test/host/suite.ts'),
  launchArgs: [emptyWorkspace(), '--disable-extensions', '--disable-workspace-trust'],
}).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
