// When two spellings mean one file. These take our paths, the system's, and the host and path of a `file:` address.

const SYSTEM_IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';

/** Windows reaches Linux's disks under these hosts, and there the case counts. */
const LINUX_SHARE = /^[\\/]{2}wsl(\.localhost|\$)[\\/]/i;
const DRIVE_OR_HOST = /^(\/?[a-z]:|\/\/[^/]+)(?=\/|$)/i;

const ignoresCaseAt = (path: string) => SYSTEM_IGNORES_CASE && !LINUX_SHARE.test(path);

/** The same for every spelling of a file: either form of an accent, and any case where that does not count. */
export function fileKey(path: string, ignoresCase = ignoresCaseAt(path)): string {
  const plain = /[^ -[\]-~]/.test(path) ? path.normalize('NFC').replaceAll('\\', '/') : path;
  const key = ignoresCase ? plain.toLowerCase() : plain.replace(DRIVE_OR_HOST, (top) => top.toLowerCase());
  return key[2] === ':' && key[0] === '/' ? key.slice(1) : key;
}

/** The way from a folder to something in it, as `path` spells it. Nothing if it lies elsewhere. */
export function pathBelow(
  folder: string,
  path: string,
  ignoresCase = ignoresCaseAt(folder),
): string | undefined {
  const [top, key] = [folder, path].map((each) => fileKey(each, ignoresCase).replace(/\/?$/, '/'));
  if (!key.startsWith(top)) return undefined;
  const depth = key.slice(top.length).split('/').length - 1;
  const names = path.replace(/[\\/]$/, '').split(/[\\/]/);
  return names.slice(names.length - depth).join('/');
}
