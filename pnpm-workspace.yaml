packages:
  - packages/*
  - test
  - test/bench
