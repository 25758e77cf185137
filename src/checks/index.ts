import type { Finding } from '../model/sad';
import type { Check } from './check';
import { deadReference } from './dead-reference';
import { undocumentedModule } from './undocumented-module';

export const CHECKS: Readonly<Record<Finding['code'], Check>> = {
  'dead-reference': deadReference,
  'undocumented-module': undocumentedModule,
};

export const describeFinding = (finding: Finding): string => CHECKS[finding.code].message(finding);
