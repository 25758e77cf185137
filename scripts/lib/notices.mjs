import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

const PERMISSIVE = /^(MIT|ISC|BSD-[23]-Clause|Apache-2\.0|0BSD|PSF-2\.0)$/;

/** The copyright lines of MIT packages that are published without their licence file. */
const COPYRIGHTS = {
  '@asciidoctor/core':
    'Copyright (C) 2014-2019 Dan Allen, Guillaume Grossetie, Anthonny Quérouil and the Asciidoctor Project',
};

/** The terms are those of our own licence. */
const mitLicence = (copyright) =>
  readFileSync(join(root, 'LICENSE'), 'utf8')
    .replace(/^Copyright .*/m, copyright)
    .trim();

/** The licence of every package that went into a bundle. Throws on one that is not permissive. */
export function noticesFor(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const read = (name) => readFileSync(join(root, folder, name), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const files = readdirSync(join(root, folder)).filter((file) =>
      /^(licen[cs]e|notice|third.party)/i.test(file),
    );
    const texts = files.map((file) => read(file).trim());
    if (texts.length === 0 && license === 'MIT' && name in COPYRIGHTS)
      texts.push(mitLicence(COPYRIGHTS[name]));
    if (!PERMISSIVE.test(license) || texts.length === 0)
      throw new Error(`Check the licence of ${name}: ${license}`);
    return [`${name} ${version} (${license})`, ...texts].join('\n\n');
  });
  return `${['SAD Planner includes the following software.', ...notices].join(`\n\n${'-'.repeat(72)}\n\n`)}\n`;
}
