version: 1
budget: 17
unit: points
solver: auto
levels: [empty, overview, some-detail, detailed]
effort: [2, 4, 8]
include: ["**/*.{md,mdx,markdown}"]
exclude: [draft.md]
stakeholders:
  developer: 3
  operations: 2
sections:
  - { file: arc42.adoc, heading: Runtime View, id: runtime, level: 0, pin: o, stakeholders: { developer: d } }
  - id: 1.10
    title: Not written yet
    file: later.md
    skip: true
    stakeholders: [sponsor, developer]
