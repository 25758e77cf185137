import type { Finding, FindingCode } from '../model/sad';
import type { Check } from './check';
import { deadName } from './dead-name';
import { deadReference } from './dead-reference';
import { undocumentedModule } from './undocumented-module';
import { unfinished } from './unfinished';

export const CHECKS: Readonly<Record<FindingCode, Check>> = {
  'dead-reference': deadReference,
  'dead-name': deadName,
  'undocumented-module': undocumentedModule,
  unfinished,
};

export const describeFinding = (finding: Finding): string => CHECKS[finding.code].message(finding);
