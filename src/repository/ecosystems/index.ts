import { cargo } from './cargo';
import { dotnet } from './dotnet';
import type { Ecosystem } from './ecosystem';
import { go } from './go';
import { gradle } from './gradle';
import { maven } from './maven';
import { npm } from './npm';
import { pnpm } from './pnpm';
import { python } from './python';

const ECOSYSTEMS: readonly Ecosystem[] = [npm, pnpm, cargo, go, maven, gradle, dotnet, python];

/** The ecosystem whose manifest has this file name. */
export const ecosystemOf = (name: string): Ecosystem | undefined =>
  ECOSYSTEMS.find(({ manifest }) => manifest.test(name));
