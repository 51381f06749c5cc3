packages:
  - packages/*
  - examples
  - bench
  - test

verifyDepsBeforeRun: install

# None of these needs its install script: their binaries come as packages.
ignoredBuiltDependencies:
  - '@scarf/scarf'
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver
