const SENTENCE = 'The kiosk prints a ticket once the terminal confirms payment.';

/** About so many words of running text. */
export const prose = (words) =>
  `${Array(Math.ceil(words / 10))
    .fill(SENTENCE)
    .join(' ')}\n`;

/** A repository with the start of an arc42 document, and nothing declared. */
export const KIOSK = {
  'README.md': '# Kiosk\n\nSells tickets.\n',
  'docs/01-introduction-and-goals.md': `# Introduction and Goals

The kiosk sells ferry tickets at the pier. It must keep working when the network is down.

## Stakeholders

| Role | Expectation |
| --- | --- |
| Developers | Know where a change goes |
| Operators | Restart it without help |
`,
  'docs/03-context-and-scope.md': '---\nweight: 3 # menu order\n---\n# Context and Scope\n\nTODO\n',
  'docs/05-building-block-view.md': '# Building Block View\n\n![Blocks](blocks.png)\n',
  'docs/06-runtime-view.md': '# Runtime View\r\n',
};
