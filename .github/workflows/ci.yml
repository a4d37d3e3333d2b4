# Runs .ci/run, which is the whole of CI: `make lint`, and then `make test`.
#
# This workflow has never run on GitHub. Only .ci/run itself has been run, on Debian 12 on x86-64,
# which is why the job uses that image. Please remove this notice once you have seen it pass.
# The public recordings are not in the repository, so the tests that need them are skipped.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 60
    steps:
      # Without git, the checkout would be a plain copy, and the checks need a repository.
      - name: Install what the checkout and .NET need
        run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates curl git libicu72

      - uses: actions/checkout@v4

      - name: Trust the checkout, which belongs to the runner's user
        run: git config --global --add safe.directory '*'

      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x

      - run: .ci/run
