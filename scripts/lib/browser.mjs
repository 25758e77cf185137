import { existsSync } from 'node:fs';
import { findOnPath, run } from './run.mjs';

const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
];

const find = () =>
  process.env.CHROME_PATH ||
  (findOnPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ??
    INSTALLED.find(existsSync));

/** The path of Chromium or Chrome. As root on Debian, it installs Chromium if there is neither. */
export function findBrowser() {
  if (!find() && process.getuid?.() === 0 && findOnPath('apt-get')) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    run('apt-get', ['update', '-qq'], { env });
    run(
      'apt-get',
      [
        'install',
        '-y',
        '-qq',
        '--no-install-recommends',
        'chromium',
        'fonts-dejavu-core',
        'fonts-liberation',
      ],
      { env },
    );
  }
  const path = find();
  if (path) return path;
  throw new Error(
    'The editor tests need Chromium or Chrome. Install one (on Debian: sudo apt-get install chromium), or set CHROME_PATH.',
  );
}
