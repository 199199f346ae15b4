GOLANGCI_VERSION := v2.15.0
# Built apart from go.mod, whose versions its many dependencies would otherwise move.
TOOLS ?= bin/tools
GOLANGCI := $(TOOLS)/golangci-lint-$(GOLANGCI_VERSION)/golangci-lint

.PHONY: build run test race soak bench lint lint-js generate clean

build:
	go build -o bin/cairn ./cmd/cairn

# Flags go in ARGS: make run ARGS='--listen 127.0.0.1:8081'
run: build
	@$(if $(CAIRN_DATABASE_URL)$(findstring --database-url,$(ARGS))$(findstring --postgres-bin,$(ARGS)),,.ci/need postgresql)
	@exec bin/cairn serve $(ARGS)

# -count=1, since Go's test cache cannot see the binary that e2e builds. The linter runs vet.
test:
	@.ci/need postgresql chromium awscli curl rclone restic
	go test -count=1 -vet=off -timeout 20m ./...

# The race detector needs a C compiler. RUN selects tests by regular expression.
RUN ?= .
race:
	@.ci/need postgresql
	go test -race -count=1 -timeout 0 -run '$(RUN)' ./storage/... ./handlers/...

# A failure prints its seed: make soak SEED=7
KILLS ?= 200
SEED ?= $(shell date +%s)
soak: race
	go test -count=1 -timeout 0 ./storage -rapid.checks 300 -rapid.seed $(SEED) -site-histories 100
	go test -count=1 -timeout 0 -v ./e2e/faults -kills $(KILLS) -races 50 -seed $(SEED)

# BENCH selects by regular expression: make bench BENCH=Compose
BENCH ?= .
bench:
	@.ci/need postgresql
	go test -run '^$$' -bench '$(BENCH)' -benchtime 1x -timeout 0 ./e2e/bench

lint: $(GOLANGCI)
	go tool templ generate -check -path web
	$(GOLANGCI) run ./...

lint-js: .ci/node_modules/.package-lock.json
	.ci/node_modules/.bin/eslint --config .ci/eslint.config.js --max-warnings 0 static
	.ci/node_modules/.bin/tsc --project .ci/tsconfig.json

generate:
	go tool templ generate -path web

clean:
	rm -rf bin .ci/node_modules

$(GOLANGCI):
	mkdir -p $(@D)
	GOBIN="$$(cd $(@D) && pwd)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)

.ci/node_modules/.package-lock.json: .ci/package-lock.json
	@.ci/need npm
	cd .ci && npm ci --no-audit --no-fund
