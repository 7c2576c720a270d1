packages:
  - packages/*
  - examples/*
  - bench
onlyBuiltDependencies:
  - esbuild
autoInstallPeers: false
