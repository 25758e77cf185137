- id: sad-planner
  name: Check the architecture document
  description: Fails when the commit outdates the architecture document. Older faults do not count.
  entry: sad-planner check --preview --strict --since HEAD
  language: node
  pass_filenames: false
  # A commit that only deletes files has no file names to pass.
  always_run: true
