import { findBrowser } from './lib/browser.mjs';
import { installCodeServer } from './lib/code-server.mjs';
import { install, mocha, pack } from './lib/project.mjs';
import { explainFailures, npm } from './lib/run.mjs';

explainFailures();
install();
npm(['run', 'lint']);
pack();
findBrowser();
installCodeServer();
mocha(['test/unit/*.test.ts', 'test/package/*.test.ts', 'test/editor/*.test.ts', ...process.argv.slice(2)]);
