import assert from 'node:assert/strict';
import { CodeBase } from '../../../src/repository/code-base';
import { describedModules } from '../../../src/repository/modules/described';
import { checked, empty, sadWith } from '../../support/code';
import { Memory } from '../../support/memory';

const modulesOf = (files) =>
  describedModules(new CodeBase({ fileSystem: new Memory(files), folder: '' }), '');
const foldersOf = async (files) => (await modulesOf(files)).map(({ path }) => path).join(' ');

const FOLDERS = ['parts/ring', 'parts/bell', 'parts/spare', 'shared/deep/radio'];
const inEach = (files) =>
  Object.fromEntries(
    FOLDERS.flatMap((folder) => Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text])),
  );
const pom = (inner) => `<project>${inner}</project>`;
const NPM = inEach({ 'package.json': '{}', 'a.js': '' });
const CARGO = inEach({ 'Cargo.toml': '', 'src/lib.rs': '' });
const UV = inEach({ 'pyproject.toml': '', 'a.py': '' });
const GRADLE = inEach({ 'build.gradle': "sourceSets { main { include 'parts' } }", 'src/A.java': '' });
const MAVEN = inEach({ 'pom.xml': pom(''), 'src/A.java': '' });
const [TWO, THREE, WITH_RADIO] = ['', ' parts/spare', ' shared/deep/radio'].map(
  (more) => `parts/bell parts/ring${more}`,
);
const ALL = `${THREE} shared/deep/radio`;

describe('The members of a workspace', () => {
  for (const [what, files, name, text, expected] of [
    ['an exclusion', NPM, 'package.json', '{ "workspaces": ["parts/*", "!./parts/spare/"] }', TWO],
    [
      'an exclusion that is taken back',
      NPM,
      'package.json',
      '{ "workspaces": ["parts/*", "!parts/*e*", "/parts/bell"] }',
      TWO,
    ],
    [
      'braces and brackets',
      NPM,
      'package.json',
      '{ "workspaces": ["{parts/[br]*,shared/deep/*}"] }',
      WITH_RADIO,
    ],
    [
      'a dependency by path',
      NPM,
      'package.json',
      '{ "workspaces": ["parts/*"], "dependencies": { "a": "file:shared/deep/radio" } }',
      ALL,
    ],
    [
      'an exclusion at any depth, wherever it stands',
      NPM,
      'pnpm-workspace.yaml',
      "packages:\n  - '!**/spare/**' # old\n  - '**'",
      WITH_RADIO,
    ],
    [
      'an exclusion',
      CARGO,
      'Cargo.toml',
      '[workspace]\nmembers = ["parts/*"]\nexclude = ["parts/spare/"]',
      TWO,
    ],
    [
      'a member in an excluded folder',
      CARGO,
      'Cargo.toml',
      '[workspace]\nmembers = ["parts/*", "parts/ring", "parts/bell"]\nexclude = ["parts"]',
      TWO,
    ],
    [
      'dependencies by path, but not those of tests',
      CARGO,
      'Cargo.toml',
      `[workspace.dependencies]\na = { path = "parts/ring" }\n[target.'cfg(unix)'.dependencies.b]\npath = "parts/bell"\n[dev-dependencies]\nc.path = "parts/spare"`,
      TWO,
    ],
    [
      "a member's dependency",
      {
        ...CARGO,
        'parts/ring/Cargo.toml': '[dependencies]\na.path = "../../shared/deep/radio"\nb.path = "../spare"',
      },
      'Cargo.toml',
      '[workspace]\nmembers = ["parts/*"]\nexclude = ["parts/spare"]',
      WITH_RADIO,
    ],
    [
      'an exclusion and a source',
      UV,
      'pyproject.toml',
      '[tool.uv]\nworkspace = { members = ["parts/*"], exclude = ["parts/s*"] }\nsources.a = { path = "shared/deep/radio" }',
      WITH_RADIO,
    ],
    [
      "Poetry's dependencies by path",
      UV,
      'pyproject.toml',
      '[tool.poetry.dependencies]\npython = "3"\na.path = "parts/ring"\nb.path = "parts/bell"',
      TWO,
    ],
    [
      'a comment in a list',
      GRADLE,
      'settings.gradle',
      "include ':parts:ring', // it's first\n  /* ':parts:spare', */ ':parts:bell'",
      TWO,
    ],
    [
      'a comment after a list',
      GRADLE,
      'settings.gradle',
      "include 'parts:ring', 'parts:bell' // include 'parts:spare'",
      TWO,
    ],
    [
      'the marks of a comment in a string',
      GRADLE,
      'settings.gradle.kts',
      'val a = "https://x/*"; include(listOf("parts:ring", "parts:bell"))',
      TWO,
    ],
    [
      'an included build, but no plug-in',
      GRADLE,
      'settings.gradle',
      "pluginManagement { repositories { }\n includeBuild 'parts/spare' }\ninclude 'parts:ring', 'parts:bell'\nincludeBuild('shared/deep/radio') { name = 'a' }",
      WITH_RADIO,
    ],
    [
      'projects in other folders',
      GRADLE,
      'settings.gradle',
      `include 'a', 'b'\nproject(':a').projectDir = new File(rootDir, 'parts/ring')\nproject(":b").projectDir =\n  file("$rootDir/parts/bell")`,
      TWO,
    ],
    ['computed names', GRADLE, 'settings.gradle', 'names.each { include "parts:$it" }', ALL],
    [
      'a profile and a property',
      MAVEN,
      'pom.xml',
      pom(
        '<properties><in>parts</in></properties><modules><module>${in}/ring</module><!-- <module>parts/spare</module> --><module>parts/bell/pom.xml</module></modules><profiles><profile><modules><module>shared/deep/radio</module></modules></profile></profiles>',
      ),
      WITH_RADIO,
    ],
    [
      'a parent that lists nothing',
      {
        ...MAVEN,
        'parts/pom.xml': pom('<modelVersion>4.1.0</modelVersion><packaging>pom</packaging>'),
        'parts/spare/pom.xml': pom('<packaging>pom</packaging>'),
      },
      'pom.xml',
      pom('<subprojects><subproject>parts</subproject></subprojects>'),
      TWO,
    ],
    ['tabs', inEach({ 'go.mod': '' }), 'go.work', 'use\t./parts/ring\nuse\t(\n\t"./parts/bell" // a\n)', TWO],
  ])
    it(`follow ${what} in ${name}`, async () => {
      for (const lineBreak of ['\n', '\r\n', '\r'])
        assert.equal(await foldersOf({ ...files, [name]: text.replaceAll('\n', lineBreak) }), expected);
    });

  for (const [what, parent, manifest = ''] of [
    ['a namespace under src', 'src/tide'],
    ['nested namespaces', 'acme/tide'],
    ['the folder that setuptools is given', 'code/tide', '[tool.setuptools.packages.find]\nwhere = ["code"]'],
  ])
    it(`are the Python packages in ${what}`, async () => {
      const files = empty(
        `${parent}/ring/__init__.py ${parent}/ring/a.py ${parent}/bell/a.py ${parent}/data/a.txt`,
      );
      assert.equal(
        await foldersOf({ ...files, 'pyproject.toml': manifest }),
        `${parent}/bell ${parent}/ring`,
      );
    });

  it('are not cut short without a word', async () => {
    const { diagnostics } = await checked({
      ...NPM,
      ...sadWith('A'),
      'package.json': `{ "workspaces": ["${'a*'.repeat(600)}"] }`,
    });
    assert.match(diagnostics[0].message, /A member has over 1,000 characters/);
  });
});

describe('What a module is for', () => {
  it('comes from its manifest or else its README, and never from a generator', async () => {
    const modules = await modulesOf({
      ...NPM,
      'package.json': '{ "workspaces": ["parts/*"] }',
      'parts/bell/package.json': '{ "description": "Pages the keeper. It is loud." }',
      'parts/ring/README.md':
        '# Ring\n\n[![Built](a.svg)](b)\n\nHolds the *keys*\nof the gate.\n\n## Use\n\nCall it.',
      'parts/spare/package.json': '{ "description": "Add your description here" }',
    });
    assert.deepEqual(modules, [
      { path: 'parts/bell', description: { text: 'Pages the keeper.', source: 'parts/bell/package.json' } },
      {
        path: 'parts/ring',
        description: { text: 'Holds the keys of the gate.', source: 'parts/ring/README.md' },
      },
      { path: 'parts/spare' },
    ]);
  });
});
