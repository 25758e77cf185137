import { runTests } from '@vscode/test-electron';
import { root } from '../support/files';
import { bundleForHost, emptyWorkspace } from '../support/host';

runTests({
  // The oldest that `engines` allows. This runner does not find the program of recent versions on macOS.
  version: '1.100.3',
  extensionDevelopmentPath: root,
  extensionTestsPath: bundleForHost('test/host/suite.ts'),
  launchArgs: [emptyWorkspace(), '--disable-extensions', '--disable-workspace-trust'],
}).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
