import { caseless } from '../../common/names';
import { roleOf } from '../../content/vocabulary';
import type { Readers } from '../../presets/preset';
import { LAY_ROLE, ROLE_IDS, ROLES, type RoleId } from '../../presets/roles';
import type { Proposal } from './proposal';

export interface AudienceMember {
  readonly name: string;
  readonly role: RoleId;
  readonly priority: number;
  /** A stock role, which the document does not name. */
  readonly isAssumed: boolean;
}

export interface Wish {
  readonly member: AudienceMember;
  readonly weight: number;
  readonly wants: number;
}

const ASSUMED_PRIORITY = 1;

/** Only readers whom a SAD surely has can ask for all the detail. */
const mostWantedBy = ({ isAssumed, role }: AudienceMember) =>
  isAssumed && role !== 'developer' ? 2 : Infinity;

/** Who reads a SAD: the stakeholders that it has or that its document names, and stock roles where those leave a gap. */
export class Audience {
  private readonly named: readonly AudienceMember[];
  private readonly stock: readonly AudienceMember[];

  constructor(
    private readonly proposal: Proposal,
    names: readonly string[] = proposal.names,
  ) {
    const known = proposal.project?.sad.stakeholders ?? [];
    const member = (name: string, isAssumed = false): AudienceMember => {
      const role = roleOf(name) ?? LAY_ROLE;
      const beside = isAssumed ? ASSUMED_PRIORITY : Math.max(ROLES[role], ASSUMED_PRIORITY + 1);
      return { name, role, isAssumed, priority: names.length > 0 ? beside : ROLES[role] };
    };
    // People who removed a role from their SAD do not want it back.
    const all =
      known.length > 0
        ? known.map(({ name, assumed }) => member(name, assumed))
        : [
            ...names.map((name) => member(name)),
            ...ROLE_IDS.filter(
              (role) => role !== LAY_ROLE && !names.some((name) => caseless(name) === role),
            ).map((role) => member(role, true)),
          ];
    all.sort((a, b) => ROLES[b.role] - ROLES[a.role]);
    this.named = all.filter(({ isAssumed }) => !isAssumed);
    this.stock = all.filter(({ isAssumed }) => isAssumed);
  }

  /** All whom the document names, then the stock roles that some section needs. */
  get members(): AudienceMember[] {
    const needed = new Set(
      this.proposal.sections.flatMap(({ defaults }) =>
        this.wishesFor(defaults.readers).map(({ member }) => member),
      ),
    );
    return [...this.named, ...this.stock.filter((member) => needed.has(member))];
  }

  wishesFor(readers: Readers): Wish[] {
    const wishesOf = (members: readonly AudienceMember[]) =>
      members.flatMap((member) => {
        const wish = readers[member.role];
        return wish ? { member, weight: wish[0], wants: Math.min(wish[1], mostWantedBy(member)) } : [];
      });
    const keenness = ({ member, weight }: Wish) => weight * ROLES[member.role];
    const named = wishesOf(this.named);
    const stock = wishesOf(this.stock).sort((a, b) => keenness(b) - keenness(a));
    if (this.named.length === 0 && stock.length > 0) return stock;
    const isServed = named.some(({ weight }) => weight >= Math.min(2, stock[0]?.weight ?? 0));
    const wishes = isServed ? named : [...named, ...stock.slice(0, 1)];
    // A section that nobody reads would never be planned, nor repaired.
    const [[, wants]] = Object.values(readers);
    return wishes.length > 0 ? wishes : [{ member: this.named[0] ?? this.stock[0], weight: 1, wants }];
  }
}
