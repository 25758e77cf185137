import { LIMITS } from '../files/limits';
import { listed } from '../model/words';
import { distance } from 'fastest-levenshtein';
import type { Stakeholder } from '../model/sad';
import { caseless, closest, didYouMean, looseKey } from '../common/names';
import type { DeclaredFloor } from '../format/config';
import type { Reader } from '../format/reader';
import type { YamlNode } from '../format/yaml/tree';

interface Member extends Stakeholder {
  readonly isListed: boolean;
  readonly uses: { reader: Reader; node: YamlNode }[];
}

/** The stakeholders of one SAD, each under the spelling that came first. */
export class Roster {
  private readonly members = new Map<string, Member>();

  constructor(listed: readonly Stakeholder[]) {
    for (const stakeholder of listed)
      this.members.set(caseless(stakeholder.name), { ...stakeholder, isListed: true, uses: [] });
  }

  get stakeholders(): Stakeholder[] {
    return [...this.members.values()].map(({ name, priority, floor, assumed, wishes }) => ({
      name,
      priority,
      ...(floor !== undefined && { floor }),
      ...(assumed && { assumed }),
      ...(wishes && { wishes }),
    }));
  }

  setFloor({ name, floor, key }: DeclaredFloor, reader: Reader): void {
    const member = this.members.get(caseless(name));
    if (member) return void this.members.set(caseless(name), { ...member, floor });
    const meant = closest(
      name,
      this.stakeholders.map((each) => each.name),
    );
    const message = `Unknown stakeholder "${name}", so this floor is not kept. ${didYouMean(meant, 'Name one who is listed or reads a section.')}`;
    reader.error(key, 'unknown-stakeholder', message, reader.changeTo(key, meant));
  }

  /** Notes a use of a name, and returns its usual spelling. */
  use(name: string, reader: Reader, node: YamlNode): string {
    const key = caseless(name);
    const member = this.members.get(key) ?? { name, priority: 1, isListed: false, uses: [] };
    this.members.set(key, member);
    if (!member.isListed) member.uses.push({ reader, node });
    return member.name;
  }

  /** Warns wherever a name is nearly that of a stakeholder who is listed, or used more often. */
  reportMisspellings(): void {
    const all = [...this.members.values()].sort(
      (a, b) => +b.isListed - +a.isListed || b.uses.length - a.uses.length,
    );
    const established = all.slice(0, LIMITS.comparedNames);
    const unchecked = all.slice(LIMITS.comparedNames).filter(({ isListed }) => !isListed);
    const [first] = unchecked.at(0)?.uses ?? [];
    first?.reader.inform(
      first.node,
      'too-many-stakeholders',
      `Only ${LIMITS.comparedNames} stakeholders are compared for misspellings, which leaves out ${listed(
        unchecked.map(({ name }) => name),
        3,
      )}. List the right names in sad.yaml.`,
    );
    established.forEach(({ name, uses }, place) => {
      const meant = established.slice(0, place).find((other) => looksLike(name, other.name))?.name;
      if (meant === undefined) return;
      const message = `"${name}" looks like a misspelling of "${meant}". If they are two stakeholders, list both in sad.yaml.`;
      for (const { reader, node } of uses)
        reader.warn(node, 'similar-stakeholder', message, reader.changeTo(node, meant));
    });
  }
}

function looksLike(name: string, other: string): boolean {
  // "team-a" and "team-b", or "site1" and "site2", differ on purpose.
  const stem = (text: string) => caseless(text).replace(/\d{1,9}$|[\s_-]\p{L}$/u, '');
  if (stem(name) === stem(other)) return false;
  const [a, b] = [looseKey(name), looseKey(other)];
  const length = Math.min(a.length, b.length);
  return distance(a, b) <= (length >= 7 ? 2 : length >= 4 ? 1 : 0);
}
