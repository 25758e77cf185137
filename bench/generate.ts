/** Mulberry32: a small seeded generator, so that every run sees the same SADs. */
export function seeded(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** For section `i`: the earlier sections that it depends on, and those that it conflicts with. */
export const SHAPES = {
  shallow: (i, below) => ({ needs: some(below(3), i, below), rivals: [] }),
  'deep-chain': (i) => ({ needs: i > 0 ? [i - 1] : [], rivals: [] }),
  dense: (i, below) => ({ needs: some(4 + below(5), i, below), rivals: [] }),
  'conflict-heavy': (i, below) => ({ needs: some(below(3), i, below), rivals: some(below(3), i, below) }),
};

const some = (count, limit, below) => [
  ...new Set(Array.from({ length: limit ? count : 0 }, () => below(limit))),
];

/** A SAD with 5 stakeholders and a quarter of all remaining effort as its budget. */
export function generateSad(size, shape = 'shallow', seed = 1) {
  const random = seeded(seed * 7919 + size);
  const below = (limit) => Math.floor(random() * limit);
  const stakeholders = ['developer', 'operations', 'sponsor', 'tester', 'security'].map((name) => ({
    name,
    priority: 1 + below(3),
  }));
  const idOf = (i) => `s${String(i).padStart(5, '0')}`;
  const sections = [];
  for (let i = 0; i < size; i++) {
    const { needs, rivals } = SHAPES[shape](i, below);
    const conflicts = rivals.filter((rival) => !needs.includes(rival));
    for (const rival of conflicts) sections[rival].conflictsWith.push(idOf(i));
    sections.push({
      id: idOf(i),
      title: `Section ${i}`,
      file: `part-${Math.floor(i / 100)}/${idOf(i)}.md`,
      line: 1,
      // A chain is only deep if no finished section cuts it.
      level: shape === 'deep-chain' ? 0 : below(3),
      effort: [1 + below(4), 2 + below(6), 4 + below(10)],
      dependsOn: needs.map((need) => ({ id: idOf(need) })),
      conflictsWith: conflicts.map(idOf),
      interests: stakeholders
        .filter(() => random() < 0.6)
        .map(({ name }) => ({ stakeholder: name, weight: 1 + below(5), wants: 1 + below(3) })),
      skip: false,
    });
  }
  const effort = sections
    .flatMap((section) => section.effort.slice(section.level))
    .reduce((a, b) => a + b, 0);
  const levels = ['empty', 'overview', 'some-detail', 'detailed'];
  return { root: '', levels, unit: 'hours', budget: Math.round(effort / 4), stakeholders, sections };
}

const CHECKS = { 'dead-reference': 0.25, 'dead-name': 0.25, 'undocumented-module': 0.5, unfinished: 1 };

/** The SAD with so many findings of all kinds in its written sections, `inOne` of them in the first. */
export function withGeneratedFindings(sad, total, inOne = 0) {
  const random = seeded(total);
  const anyOf = (values) => values[Math.floor(random() * values.length)];
  const written = sad.sections.filter(({ level, interests }) => level > 0 && interests.length > 0);
  const findings = Array.from({ length: written.length > 0 ? total : 0 }, (_, i) => {
    const { id, file } = i < inOne ? written[0] : anyOf(written);
    const [code, effort] = anyOf(Object.entries(CHECKS));
    return { code, section: id, file, line: i + 1, column: 1, path: `src/part-${i}`, effort };
  });
  const sections = sad.sections.map((section) => ({
    ...section,
    findings: findings.filter((finding) => finding.section === section.id),
  }));
  return { ...sad, checks: CHECKS, sections };
}

/** The files that declare a generated SAD, by path. */
export function filesOf(sad) {
  const priorities = sad.stakeholders.map(({ name, priority }) => `  ${name}: ${priority}\n`).join('');
  const files = { 'sad.yaml': `version: 1\nbudget: ${sad.budget}\nstakeholders:\n${priorities}` };
  for (const section of sad.sections) {
    files[section.file] = [
      '---',
      'sad:',
      `  id: ${section.id}`,
      `  level: ${section.level}`,
      `  effort: [${section.effort.join(', ')}]`,
      `  dependsOn: [${section.dependsOn.map(({ id }) => id).join(', ')}]`,
      `  conflictsWith: [${section.conflictsWith.join(', ')}]`,
      '  stakeholders:',
      ...section.interests.map((i) => `    ${i.stakeholder}: { weight: ${i.weight}, wants: ${i.wants} }`),
      '---',
      `# ${section.title}`,
      '',
      'The parts of this section, and how they work together. '.repeat(10),
      '',
    ].join('\n');
  }
  return files;
}
