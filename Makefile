# The entry points. Each installs the Debian tools that it needs, or says how.
DOTNET_FLAGS = --configuration Release --nologo --verbosity quiet
FOGACCEL = build/fogaccel

.PHONY: build test lint bench tools clean

build:
	dotnet build FogAccel.sln $(DOTNET_FLAGS)
	ln -sf artifacts/bin/FogAccel.Cli/release/fogaccel $(FOGACCEL)

tools:
	@.ci/install-tools

test: tools build
	@.ci/run-tests $(if $(ONLY),--filter "$(ONLY)")

lint: tools build
	dotnet format FogAccel.sln --verify-no-changes --no-restore

bench: tools build
	build/artifacts/bin/FogAccel.Bench/release/FogAccel.Bench $(ONLY)

clean:
	rm -rf build
