import type { Feature } from '../feature';
import { codeLens } from './code-lens';
import { completion } from './completion';
import { decorations } from './decorations';
import { diagnostics } from './diagnostics';
import { drift } from './drift';
import { exporting } from './export';
import { hover } from './hover';
import { iteration } from './iteration';
import { fileRenames, navigation } from './navigation';
import { openSection } from './open-section';
import { panel } from './panel';
import { planning } from './planning';
import { setUp } from './set-up';
import { statusBar } from './status-bar';
import { tree } from './tree';
import { whatIf } from './what-if';

export const FEATURES: readonly Feature[] = [
  planning,
  whatIf,
  iteration,
  exporting,
  setUp,
  openSection,
  tree,
  panel,
  statusBar,
  decorations,
  hover,
  codeLens,
  diagnostics,
  drift,
  completion,
  navigation,
  fileRenames,
];
