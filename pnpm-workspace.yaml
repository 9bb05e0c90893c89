packages:
  - packages/*
  - test
  - test/bench

# esbuild and the benchmark's native add-ons ship prebuilt, so no dependency needs its install script.
ignoredBuiltDependencies:
  - cbor-extract
  - esbuild
  - msgpackr-extract

# The benchmark uses Fury without its add-on, so nothing needs the tool that would build it.
overrides:
  "@furyjs/fury>node-gyp": "-"
