# The entry points. Each installs the Debian tools that it needs, or says how.
DOTNET_FLAGS = --configuration Release --nologo --verbosity quiet
FOGACCEL = build/fogaccel

.PHONY: pack check-packages demo rtl boards bitstream models build check test lint bench tools clean

build:
	dotnet build FogAccel.sln $(DOTNET_FLAGS)
	ln -sf artifacts/bin/FogAccel.Cli/release/fogaccel $(FOGACCEL)

demo: tools build
	$(FOGACCEL) generate --design everyday --out build/demo
	$(FOGACCEL) verify --rtl build/demo

rtl: build
	rm -rf rtl
	$(FOGACCEL) generate --design everyday --out rtl

boards: build
	for board in $(patsubst board/%/board.toml,%,$(wildcard board/*/board.toml)); do \
	  $(FOGACCEL) generate --design everyday --board $$board --out build/$$board && cp build/$$board/wiring.* board/$$board || exit; \
	done

bitstream: tools build
	$(FOGACCEL) build --design everyday --board icebreaker

tools:
	@.ci/install-tools

# The inner loop: the tests that need no outside tool and no public data.
check: build
	@.ci/check "$(ONLY)"

# Without ONLY, it leaves out the tests that `make lint` and `make bench` run.
test: tools build
	@.ci/run-tests "$(or $(ONLY),Category!=Lint&Category!=Bench)"

lint: tools build
	@.ci/lint

bench: tools build
	build/artifacts/bin/FogAccel.Bench/release/FogAccel.Bench $(ONLY)

pack:
	rm -rf build/packages
	dotnet pack FogAccel.sln $(DOTNET_FLAGS)

check-packages: tools
	.ci/check-packages

# Rebuilds the shipped models from the public recordings.
DATA = $(or $(FOGACCEL_DATA),../shared/data)
PRESETS = generator/FogAccel.Model/Presets
models: build
	$(FOGACCEL) train --design everyday "$(DATA)/turning" "$(DATA)/stanford" "$(DATA)/daily" \
	  --events "$(DATA)/stanford-events" --out $(PRESETS)/everyday.json
	$(FOGACCEL) train --design pardoel "$(DATA)/turning" "$(DATA)/stanford" "$(DATA)/daily" \
	  --events "$(DATA)/stanford-events" --out $(PRESETS)/pardoel.json
	$(FOGACCEL) train --design wearable "$(DATA)/turning" "$(DATA)/stanford" --out $(PRESETS)/wearable.json
	$(FOGACCEL) train --design mikos "$(DATA)/turning" "$(DATA)/stanford" --out $(PRESETS)/mikos.json
	$(FOGACCEL) train --design accel "$(DATA)/daphnet" --out $(PRESETS)/accel.json
	$(FOGACCEL) train --design baechlin "$(DATA)/daphnet" --out $(PRESETS)/baechlin.json
	$(FOGACCEL) train --design oday "$(DATA)/stanford" --out $(PRESETS)/oday.json

clean:
	rm -rf build
