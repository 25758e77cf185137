import { LIMITS } from '../limits';
import { Git, type GitOptions } from './git';

/** A file at a commit. The path runs from git's folder. */
export interface FileVersion {
  readonly commit: string;
  readonly path: string;
}

/** Each version's bytes, in order and through one process. One that is missing or over `mostBytes` has none. */
export async function* readVersions<V extends FileVersion>(
  git: Git,
  versions: readonly V[],
  { mostBytes = LIMITS.fileBytes, ...options }: GitOptions & { readonly mostBytes?: number } = {},
): AsyncGenerator<[V, Buffer | undefined]> {
  if (versions.length === 0) return;
  // A line break in a path would begin another request.
  const input = versions
    .map(({ commit, path }) => (/[\r\n]/.test(path) ? '-\n' : `${commit}:./${path}\n`))
    .join('');
  let next = 0;
  let header = '';
  let body: { chunks: Buffer[] | undefined; left: number } | undefined;
  for await (const bytes of git.stream('cat-file', ['--batch', '--buffer'], { ...options, input })) {
    const chunk = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = 0; at < chunk.length;) {
      if (body) {
        const part = chunk.subarray(at, at + body.left);
        body.chunks?.push(part);
        at += part.length;
        if ((body.left -= part.length) > 0) continue;
        yield [versions[next++], body.chunks && Buffer.concat(body.chunks).subarray(0, -1)];
        body = undefined;
        continue;
      }
      const end = chunk.indexOf('\n', at);
      header += chunk.toString('latin1', at, end < 0 ? undefined : end);
      if (end < 0) break;
      const [, type, size] = /^[\da-f]+ (\w+) (\d+)$/.exec(header) ?? [];
      [header, at] = ['', end + 1];
      if (type)
        body = {
          chunks: type === 'blob' && Number(size) <= mostBytes ? [] : undefined,
          left: Number(size) + 1,
        };
      else yield [versions[next++], undefined];
    }
  }
}
