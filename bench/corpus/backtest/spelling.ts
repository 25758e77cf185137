const WEB_LINK = /^https?:\/\/(?:www\.)?github\.com\/([^/]+\/[^/]+)\/(?:blob|tree|raw)\/([^/]+)\/(.+)$/;

/** The parts of a link to a file or folder on GitHub. */
export function webLink(text: string) {
  const [, repository, ref, path] = WEB_LINK.exec(text) ?? [];
  return path === undefined ? undefined : { repository, ref, path };
}

/** A path without what only says how to reach it: a host, leading dots, a fragment, a last slash. */
export const barePath = (text: string) =>
  (webLink(text)?.path ?? text).replace(/[#?].*$/, '').replace(/^(\.{0,2}\/)+|\/$/g, '');

/** Whether one path is the other, or its end. */
export function isSamePath(a: string, b: string): boolean {
  const [short, long] = [a, b].map((path) => `/${barePath(path)}`).sort((x, y) => x.length - y.length);
  return long.endsWith(short);
}

export const withoutExtension = (path: string) => path.replace(/(?<=\w)\.\w+$/, '');

/** `Cart` and `add`, of `Cart::add()`. */
export const partsOf = (name: string): string[] => name.match(/[\w-]+/g) ?? [];
