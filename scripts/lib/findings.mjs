const isArc42 = ({ preset, sections }) => preset === 'arc42' && sections.length === 12;
const chapters = ({ sections }, ...numbers) => numbers.map((number) => sections[number - 1]);
const levelsWithin = (least, most, sections) =>
  sections.every(({ level }) => least <= level && level <= most);
const isWhole = (found) => isArc42(found) && found.sections.every(({ missing }) => !missing);

const untouchedTemplate = (found) => ({
  '12 chapters': isWhole(found),
  'all at level 0': levelsWithin(0, 0, found.sections),
});

/** Model-labelled: what `init --json` should say of public document sets, by folder name. docs/figures.md names their sources. */
export const FINDINGS = {
  'template-md': untouchedTemplate,
  'template-adoc': untouchedTemplate,
  nfdi4earth: (found) => ({
    '12 chapters': isWhole(found),
    '6 and 10 at most 1': levelsWithin(0, 1, chapters(found, 6, 10)),
    '4, 5 and 7 at least 2': levelsWithin(2, 3, chapters(found, 4, 5, 7)),
  }),
  fnirsi: (found) => ({
    '12 chapters': isWhole(found),
    '10 and 11 at 0': levelsWithin(0, 0, chapters(found, 10, 11)),
    '6 at least 1': levelsWithin(1, 3, chapters(found, 6)),
  }),
  didcomm: (found) => ({
    '12 chapters': isWhole(found),
    'headings of one file': found.sections.every(
      ({ file, heading }) => heading && file === found.sections[0].file,
    ),
  }),
  htmlsc: (found) => ({
    '12 chapters': isArc42(found),
    '10 and 11 missing': found.sections.every(({ missing }, i) => missing === (i === 9 || i === 10)),
    '8 covers its parts': levelsWithin(2, 3, chapters(found, 8)),
    'the glossary is a heading of the master file': !!chapters(found, 12)[0].heading,
  }),
  'conduit-de': (found) => ({
    '12 chapters': isWhole(found),
    '6 to 12 at 0': levelsWithin(0, 0, found.sections.slice(5)),
    '5 at least 1': levelsWithin(1, 3, chapters(found, 5)),
  }),
  hono: ({ preset, files }) => ({
    'not arc42': preset === 'generic',
    'TOML front-matter untouched': files.every(({ file }) => file.endsWith('sad.yaml')),
  }),
  madr: ({ preset, sections }) => ({
    'a section for each record':
      preset === 'generic' && sections.every(({ file }) => /(^|\/)\d{4}-/.test(file)),
  }),
};
