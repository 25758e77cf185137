# SAD Planner's starting values (preset: arc42). Change whatever you know better.
# Levels: empty, overview, some-detail, detailed. Effort: the hours for each step between them.
version: 1
budget: 16 # hours per iteration

# The sections are checked against this code.
code:
  root: .
  modules: [src/*]
  describedIn: building-blocks

# A stakeholder's priority multiplies their weights. One whom the document names starts with a role's wishes.
stakeholders:
  developer: 3 # assumed
  operations: 2 # assumed
  architect: 2 # assumed
  product-owner: 2 # assumed
  security: 1 # assumed
  tester: 1 # assumed
sections:
  - id: introduction
    file: docs/architecture/01-introduction-and-goals.md
    level: overview # estimated: 42 words
    effort: [1, 2, 4] # estimated
    stakeholders:
      product-owner: { weight: 3, wants: some-detail }
      architect: { weight: 2, wants: some-detail }
      developer: overview
  - id: constraints
    title: Architecture Constraints
    file: docs/architecture/02-constraints.md
    level: empty # estimated: its file does not exist yet
    effort: [1, 2, 3] # estimated
    stakeholders:
      architect: { weight: 2, wants: overview }
      developer: overview
      security: { weight: 2, wants: some-detail }
  - id: context
    file: docs/architecture/03-context-and-scope.md
    level: empty # estimated: no text of its own
    effort: [2, 3, 5] # estimated
    dependsOn: [{ section: introduction, level: overview }]
    stakeholders:
      developer: { weight: 2, wants: some-detail }
      architect: { weight: 3, wants: some-detail }
      operations: { weight: 2, wants: some-detail }
      product-owner: { weight: 2, wants: overview }
      security: { weight: 3, wants: some-detail }
  - id: solution-strategy
    title: Solution Strategy
    file: docs/architecture/04-solution-strategy.md
    level: empty # estimated: its file does not exist yet
    effort: [1, 3, 4] # estimated
    dependsOn: [{ section: introduction, level: overview }, { section: constraints, level: overview }]
    stakeholders:
      developer: { weight: 2, wants: overview }
      architect: { weight: 3, wants: some-detail }
      product-owner: overview
  - id: building-blocks
    file: docs/architecture/05-building-block-view.md
    level: overview # estimated: 60 words
    effort: [3, 5, 10] # estimated
    dependsOn: [{ section: context, level: overview }]
    stakeholders:
      developer: { weight: 3, wants: detailed }
      architect: { weight: 3, wants: some-detail }
      operations: overview
      tester: { weight: 2, wants: some-detail }
  - id: runtime
    title: Runtime View
    file: docs/architecture/06-runtime.md
    level: empty # estimated: its file does not exist yet
    effort: [2, 4, 8] # estimated
    dependsOn: [building-blocks]
    stakeholders:
      developer: { weight: 2, wants: some-detail }
      operations: { weight: 2, wants: some-detail }
      tester: { weight: 3, wants: some-detail }
  - id: deployment
    file: docs/architecture/07-deployment-view.md
    level: overview # estimated: 41 words
    effort: [2, 4, 6] # estimated
    dependsOn: [{ section: building-blocks, level: overview }]
    stakeholders:
      operations: { weight: 3, wants: some-detail }
      developer: overview
      architect: some-detail
      security: { weight: 2, wants: some-detail }
  - id: concepts
    title: Crosscutting Concepts
    file: docs/architecture/08-concepts.md
    level: empty # estimated: its file does not exist yet
    effort: [2, 5, 10] # estimated
    dependsOn: [{ section: solution-strategy, level: overview }]
    stakeholders:
      developer: { weight: 3, wants: some-detail }
      architect: { weight: 2, wants: some-detail }
      security: { weight: 3, wants: some-detail }
  - id: decisions
    title: Architecture Decisions
    file: docs/architecture/09-decisions.md
    level: empty # estimated: its file does not exist yet
    effort: [2, 3, 6] # estimated
    dependsOn: [{ section: solution-strategy, level: overview }]
    stakeholders:
      developer: { weight: 2, wants: some-detail }
      architect: { weight: 3, wants: some-detail }
      product-owner: overview
  - id: quality
    title: Quality Requirements
    file: docs/architecture/10-quality.md
    level: empty # estimated: its file does not exist yet
    effort: [2, 3, 6] # estimated
    dependsOn: [{ section: introduction, level: overview }]
    stakeholders:
      architect: { weight: 2, wants: some-detail }
      product-owner: { weight: 2, wants: some-detail }
      tester: { weight: 3, wants: some-detail }
  - id: risks
    title: Risks and Technical Debt
    file: docs/architecture/11-risks.md
    level: empty # estimated: its file does not exist yet
    effort: [1, 2, 4] # estimated
    stakeholders:
      product-owner: { weight: 3, wants: some-detail }
      architect: { weight: 2, wants: overview }
      security: { weight: 2, wants: overview }
  - id: glossary
    title: Glossary
    file: docs/architecture/12-glossary.md
    level: empty # estimated: its file does not exist yet
    effort: [1, 1, 2] # estimated
    stakeholders: { developer: overview, product-owner: overview }
