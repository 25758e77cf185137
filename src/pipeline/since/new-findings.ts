import { groupBy } from '../../common/groups';
import { subjectOf } from '../../model/finding-identity';
import type { Finding } from '../../model/sad';

/** A finding with the text of its line, which tells equal findings apart wherever their lines have moved. */
export interface QuotedFinding {
  readonly finding: Finding;
  readonly quote: string;
}

const bySubject = (all: readonly QuotedFinding[]) =>
  groupBy(all, ({ finding }) => `${finding.code} ${subjectOf(finding)}`);

/** From the surest match to the loosest, which is text that went to another page and was reworded. */
const MATCHES: readonly ((each: QuotedFinding) => string)[] = [
  ({ finding, quote }) => `${finding.file}\n${quote}`,
  ({ quote }) => quote,
  ({ finding }) => finding.file,
  () => '',
];

/** Those of today's findings that no earlier one accounts for. Each reading is one way to see the same past. */
export function findingsNotIn(
  readings: readonly (readonly QuotedFinding[])[],
  today: readonly QuotedFinding[],
): Finding[] {
  const earlier = readings.map(bySubject);
  const added = new Set(
    [...bySubject(today)].flatMap(([subject, alike]) =>
      earlier
        .map((reading) => unmatched(alike, reading.get(subject) ?? []))
        .reduce((fewest, each) => (each.length < fewest.length ? each : fewest), alike),
    ),
  );
  return today.filter((each) => added.has(each)).map(({ finding }) => finding);
}

function unmatched(today: QuotedFinding[], earlier: QuotedFinding[]): QuotedFinding[] {
  for (const keyOf of MATCHES) {
    const waiting = groupBy(earlier, keyOf);
    today = today.filter((each) => !waiting.get(keyOf(each))?.pop());
    earlier = [...waiting.values()].flat();
  }
  return today;
}
