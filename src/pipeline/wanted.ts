import { UserError } from '../common/user-error';
import type { Change } from '../model/changes';
import { sectionOf } from '../model/sad';
import { listed } from '../model/words';
import { findId } from '../project/find-id';
import type { Project } from '../project/project';

/** The changes that want these offered chapters. One that is wanted already needs none. */
export function wantChanges(project: Project, typedIds: readonly string[] = []): Change[] {
  const { sad } = project;
  return [...new Set(typedIds.map((typed) => findId(project, typed)))].flatMap((id): Change[] => {
    const { title, offered, interests } = sectionOf(sad, id);
    if (offered) return [{ kind: 'offered', id, value: false }];
    if (interests.length > 0) return [];
    const others = sad.sections.filter((section) => section.offered).map((section) => section.id);
    const choices = others.length > 0 ? ` On offer: ${listed(others, 12)}.` : '';
    throw new UserError(`${title} is not on offer, and has no readers. Give it "stakeholders".${choices}`);
  });
}
