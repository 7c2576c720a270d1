packages:
  - packages/*
  - examples/*
  - bench
  - test
onlyBuiltDependencies:
  - esbuild
autoInstallPeers: false
