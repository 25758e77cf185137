# The half-written architecture document of Larder, a made-up system for a food bank.
version: 1
budget: 24 # hours per iteration
stakeholders: # priorities
  developer: 3
  operations: 2
  security: 2
  tester: 1
  sponsor: 2
