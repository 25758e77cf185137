import Slugger from 'github-slugger';

// The ids that generators give to headings that have none of the author's.

/** Makes a function that is asked of each heading of a page in turn. */
type Namer = () => (heading: { readonly text: string }) => string[];

/** Also those of Hugo, Docusaurus, mdBook and MyST. The second "Overview" is `overview-1`. */
export const gitHubIds: Namer = () => {
  const slugger = new Slugger();
  return ({ text }) => [slugger.slug(text)];
};

/** An id that is taken gets a number, which starts at `first`. */
const numbered =
  (idOf: (lowerCase: string) => string, separator: string, first = 1): Namer =>
  () => {
    const counts = new Map<string, number>();
    return ({ text }) => {
      const id = idOf(text.normalize('NFC').toLowerCase());
      const count = counts.get(id) ?? 0;
      counts.set(id, count + 1);
      return id ? [count === 0 ? id : `${id}${separator}${count - 1 + first}`] : [];
    };
  };

const inAscii = (text: string) => text.normalize('NFKD').replace(/[^ -~]/g, '');

export function asciidoctorId(title: string, prefix = '_', separator = '_'): string {
  const words = `${prefix}${title.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_ .-]/gu, '')}`;
  if (separator === '') return words.replaceAll(' ', '');
  const parts = words.replaceAll(separator[0], ' ').split(/[ .-]+/);
  return parts.filter((part, at) => part !== '' || (at === 0 && prefix !== '')).join(separator[0]);
}

export const GENERATED_IDS: readonly Namer[] = [
  // MkDocs, as it comes and with `slugify_unicode`
  numbered(
    (text) =>
      inAscii(text)
        .replace(/[^\w\s-]/g, '')
        .trim()
        .replace(/[-\s]+/g, '-'),
    '_',
  ),
  numbered(
    (text) =>
      text
        .replace(/[^\p{L}\p{N}_\s-]/gu, '')
        .trim()
        .replace(/[-\s]+/g, '-'),
    '_',
  ),
  // Asciidoctor, as it comes and as most Antora playbooks set it
  numbered((text) => asciidoctorId(text), '_', 2),
  numbered((text) => asciidoctorId(text, '', '-'), '-', 2),
  // docutils and Sphinx
  numbered(
    (text) =>
      inAscii(text.replaceAll('ß', 'sz'))
        .replace(/[^a-z\d]+/g, '-')
        .replace(/^[-\d]+|-$/g, ''),
    '-',
  ),
  // kramdown
  numbered((text) => text.replace(/^[^a-z]+|[^a-z\d -]/g, '').replaceAll(' ', '-'), '-'),
  // Pandoc
  numbered(
    (text) =>
      text
        .replace(/^\P{L}+|[^\p{L}\p{N}_. -]/gu, '')
        .trim()
        .replace(/ +/g, '-'),
    '-',
  ),
];
