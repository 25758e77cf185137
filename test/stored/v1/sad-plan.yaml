# The plan agreed for this iteration, in working order. Commit it.
# A raise is done once its section declares the level in "to".
version: 1
budget: 17
unit: points
raises:
  - id: building-blocks
    title: Parts
    from: 1 # overview
    to: 2 # some-detail
    cost: 2.5
  - id: deployment
    title: Deployment view
    from: 1 # overview
    to: 2 # some-detail
    cost: 4
  - id: retired
    title: "A section that has since gone"
    from: 0 # empty
    to: 1 # overview
    cost: 2
