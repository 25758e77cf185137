/** Ten words a sentence. */
export const prose = (sentences = 2) =>
  `${'The ferry logs every crossing of the sound for years. '.repeat(sentences)}\n\n`;

export const diagram = (name = 'quay') => `![The ${name}](${name}.png)\n\n`;

export const titled = (title, body = prose()) => `# ${title}\n\n${body}`;

/** One page, with a chapter under each heading. */
export const oneFile = (title, headings, mark = '##') =>
  titled(title, headings.map((heading) => `${mark} ${heading}\n\n${prose()}`).join(''));

export const ARC42_TITLES = {
  '01': 'Introduction and Goals',
  '02': 'Architecture Constraints',
  '03': 'Context and Scope',
  '04': 'Solution Strategy',
  '05': 'Building Block View',
  '06': 'Runtime View',
  '07': 'Deployment View',
  '08': 'Crosscutting Concepts',
};

/** A page for each of these chapters of arc42. */
export const arc42 = (pathOf, numbers = ['01', '03', '05'], pageOf = titled) =>
  Object.fromEntries(numbers.map((number) => [pathOf(number), pageOf(ARC42_TITLES[number])]));

export const record = (title, status = 'Accepted') =>
  titled(
    title,
    `## Status\n\n${status}\n\n## Context\n\n${prose(1)}## Decision\n\n${prose(1)}## Consequences\n\n${prose(1)}`,
  );
