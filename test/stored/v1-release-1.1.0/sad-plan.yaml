# The plan agreed for this iteration, in working order. Commit it.
# A raise is done once its section declares the level in "to".
version: 1
budget: 6
unit: hours
raises:
  - id: constraints
    title: Architecture Constraints
    from: 0 # empty
    to: 1 # overview
    cost: 1
  - id: context
    title: Context and Scope
    from: 0 # empty
    to: 1 # overview
    cost: 2
  - id: solution-strategy
    title: Solution Strategy
    from: 0 # empty
    to: 1 # overview
    cost: 1
  - id: risks
    title: Risks and Technical Debt
    from: 0 # empty
    to: 1 # overview
    cost: 1
repairs: # Each is done once its section has no findings.
  - id: building-blocks
    title: Building Block View
    cost: 0.75
  - id: deployment
    title: Deployment View
    cost: 0.25
