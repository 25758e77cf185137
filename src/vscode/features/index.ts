import type { Feature } from '../feature';
import { codeLens } from './pages/code-lens';
import { codeFeatures } from './code';
import { completion } from './declarations/completion';
import { decorations } from './pages/decorations';
import { diagnostics } from './declarations/diagnostics';
import { drift } from './pages/drift';
import { briefs } from './plan/briefs';
import { contextKeys } from './plan/context-keys';
import { exporting } from './plan/export';
import { hover } from './pages/hover';
import { iteration } from './plan/iteration';
import { fileRenames } from './declarations/file-renames';
import { mcpServer } from './mcp-server';
import { navigation } from './declarations/navigation';
import { openSection } from './pages/open-section';
import { panel } from './panel';
import { planning } from './plan/planning';
import { preview } from './set-up/preview';
import { setUp } from './set-up/set-up';
import { statusBar } from './plan/status-bar';
import { tree } from './tree/tree';
import { whatIf } from './plan/what-if';

export const FEATURES: readonly Feature[] = [
  planning,
  whatIf,
  iteration,
  briefs,
  exporting,
  contextKeys,
  preview,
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
  codeFeatures,
  mcpServer,
];
