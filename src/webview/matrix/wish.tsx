import { isOutOfDate } from '../../model/findings';
import { topLevel, type Interest, type Sad, type Section } from '../../model/sad';
import { figure } from '../../model/words';
import type { Fill } from '../parts/bar';
import { Icon } from '../parts/icon';

interface Props {
  sad: Sad;
  section: Section;
  interest: Interest;
  /** The level at which the plan leaves the section, repaired; missing where it does no work on it. */
  target?: number;
}

export const interestOf = (section: Section, name: string): Interest | undefined =>
  section.interests.find(({ stakeholder }) => stakeholder === name);

/** A section with findings meets no wish until all are repaired. A target below its level leaves some. */
export function standingOf({ section, interest: { wants }, target }: Omit<Props, 'sad'>) {
  if (section.level >= wants && !isOutOfDate(section)) return 'met today';
  return target !== undefined && target >= Math.max(wants, section.level) ? 'met after the plan' : 'not met';
}

export const describeWish = (props: Props): string =>
  `wants ${props.sad.levels[props.interest.wants]}, weight ${figure(props.interest.weight)}, ${standingOf(props)}`;

/** One box for each level that is wanted. */
export function Wish(props: Props) {
  const { sad, section, interest, target = section.level } = props;
  const size = Math.min(12, 48 / topLevel(sad));
  const written: Fill = isOutOfDate(section) ? 'outdated' : 'today';
  const fillOf = (step: number): Fill =>
    step < section.level ? written : step < target ? 'planned' : 'lacking';
  return (
    <>
      <span class="boxes">
        <svg width={size * interest.wants} height={11} aria-hidden="true">
          {Array.from({ length: interest.wants }, (_, step) => (
            <rect
              key={step}
              class={fillOf(step)}
              x={step * size + 0.5}
              y={0.5}
              width={size - 3}
              height={10}
            />
          ))}
        </svg>
        {standingOf(props) === 'met today' && <Icon name="check" />}
      </span>
      <small>×{figure(interest.weight)}</small>
    </>
  );
}
