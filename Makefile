GOLANGCI_VERSION := v2.15.0
# Built apart from go.mod, whose versions its many dependencies would otherwise move.
TOOLS ?= bin/tools
GOLANGCI := $(TOOLS)/golangci-lint-$(GOLANGCI_VERSION)/golangci-lint
JAVASCRIPT_SDK := e2e/testdata/javascript

# The last tag v1.2.3, with the commits since as in 1.2.3+4.gabc1234. Before any tag, 0.0.0+ and their count.
VERSION ?= $(or $(shell git describe --tags --match 'v[0-9]*' 2>/dev/null | sed -E 's/^v//; s/-([0-9]+)-g/+\1.g/; s/-/~/g'),$\
	0.0.0+$(shell git rev-list --count HEAD 2>/dev/null || echo 0))
COMMIT ?= $(shell git describe --always --abbrev=40 --dirty --exclude '*' 2>/dev/null)
STAMP = -X main.version=$(VERSION) -X main.commit=$(COMMIT)

.PHONY: build run demo audit test race soak bench lint lint-js generate clean
.PHONY: install install-files uninstall dist test-install test-minimal test-clients javascript-sdk record-names record-format

build:
	go build -ldflags '$(STAMP)' -o bin/cairn ./cmd/cairn

# Flags go in ARGS: make run ARGS='--listen 127.0.0.1:8081'
run: build
	@$(if $(CAIRN_DATABASE_URL)$(findstring --database-url,$(ARGS))$(findstring --postgres-bin,$(ARGS)),,.ci/need postgresql)
	@exec bin/cairn serve $(ARGS)

PREFIX ?= /usr/local
BINARY = bin/cairn
BASH_COMPLETIONS = $(PREFIX)/share/bash-completion/completions
ZSH_COMPLETIONS = $(PREFIX)/share/zsh/site-functions
FISH_COMPLETIONS = $(PREFIX)/share/fish/vendor_completions.d
MANUAL = $(PREFIX)/share/doc/cairn

# Under sudo, Go is seldom on the PATH. What `make build` made is then installed as it is.
install: $(if $(shell command -v go),build)
	@$(MAKE) --no-print-directory install-files

install-files:
	umask 022 && mkdir -p "$(DESTDIR)$(PREFIX)/bin" "$(DESTDIR)$(MANUAL)" \
		"$(DESTDIR)$(BASH_COMPLETIONS)" "$(DESTDIR)$(ZSH_COMPLETIONS)" "$(DESTDIR)$(FISH_COMPLETIONS)"
	install -m 0755 "$(BINARY)" "$(DESTDIR)$(PREFIX)/bin/cairn"
	install -m 0644 cmd/cairn/completion/cairn.bash "$(DESTDIR)$(BASH_COMPLETIONS)/cairn"
	install -m 0644 cmd/cairn/completion/cairn.zsh "$(DESTDIR)$(ZSH_COMPLETIONS)/_cairn"
	install -m 0644 cmd/cairn/completion/cairn.fish "$(DESTDIR)$(FISH_COMPLETIONS)/cairn.fish"
	cp -R README.md docs "$(DESTDIR)$(MANUAL)" && chmod -R a+rX "$(DESTDIR)$(MANUAL)"

uninstall:
	rm -f "$(DESTDIR)$(PREFIX)/bin/cairn" \
		"$(DESTDIR)$(BASH_COMPLETIONS)/cairn" "$(DESTDIR)$(ZSH_COMPLETIONS)/_cairn" "$(DESTDIR)$(FISH_COMPLETIONS)/cairn.fish"
	rm -rf "$(DESTDIR)$(MANUAL)"

PLATFORMS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64
DIST ?= dist
dist:
	@$(if $(filter linux/%,$(PLATFORMS)),.ci/need dpkg)
	VERSION='$(VERSION)' LDFLAGS='$(STAMP)' .ci/dist "$(DIST)" $(PLATFORMS)

# A throwaway site with a made-up history.
demo:
	@.ci/need postgresql
	go build -o bin/demo ./e2e/demo
	@exec bin/demo

# -count=1, since Go's test cache cannot see the binary that e2e builds. The linter runs vet.
test: javascript-sdk
	@.ci/need postgresql pgbouncer chromium awscli boto3 curl rclone restic
	go test -count=1 -vet=off -timeout 20m ./... ./.ci/firstclause

javascript-sdk: $(JAVASCRIPT_SDK)/node_modules/.package-lock.json

# The newest AWS CLI, mc, s5cmd and OpenTofu. They take 2 GB and change without notice, so .ci/run leaves them out.
test-clients:
	@.ci/need postgresql
	@.ci/install-clients
	go test -count=1 -vet=off -timeout 20m -tags clients -run '^TestCurrent' ./e2e

# These two need root, and test what is committed.
test-install:
	@.ci/need postgresql curl zsh fish dpkg debootstrap nspawn
	go test -count=1 -timeout 0 -tags install -run '$(RUN)' ./e2e/install

ROOT ?= $(HOME)/.cache/cairn/minimal
test-minimal:
	.ci/debian-root "$(ROOT)" sh -c '.ci/first-run && make test'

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
	go run ./.ci/firstclause .ci/firstclause cmd e2e handlers migrations static storage web
	$(GOLANGCI) run ./... ./.ci/firstclause

lint-js: .ci/node_modules/.package-lock.json
	.ci/node_modules/.bin/eslint --config .ci/eslint.config.js --max-warnings 0 static $(JAVASCRIPT_SDK)
	.ci/node_modules/.bin/tsc --project .ci/tsconfig.json

# axe-core on every page of the demo.
audit: .ci/node_modules/.package-lock.json
	@.ci/need postgresql chromium
	CAIRN_TEST_AXE="$(CURDIR)/.ci/node_modules/axe-core/axe.min.js" go test -count=1 -vet=off -timeout 20m -tags audit ./e2e/demo

generate:
	go tool templ generate -path web
	CAIRN_TEST_RECORD=1 go test -count=1 -vet=off -run Reference ./cmd/cairn

# Adds new commands, flags, routes, fields and metrics to e2e/released. It never removes one.
record-names:
	CAIRN_TEST_RECORD=1 go test -count=1 -vet=off -run 'Released|ThreeSites/released' ./cmd/cairn ./handlers/s3 ./storage ./e2e

# Stores a site as e2e/formats/testdata/FORMAT, and reads it back. OVERWRITE=1 replaces one that no release has.
record-format:
	@.ci/need postgresql
	go test -count=1 -vet=off -tags record ./e2e/formats/recorder -format '$(or $(FORMAT),0)' -overwrite=$(if $(filter 1,$(OVERWRITE)),true,false)
	go test -count=1 -vet=off ./e2e/formats

clean:
	rm -rf bin dist .ci/clients .ci/node_modules $(JAVASCRIPT_SDK)/node_modules

$(GOLANGCI):
	mkdir -p $(@D)
	GOBIN="$$(cd $(@D) && pwd)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)

%/node_modules/.package-lock.json: %/package-lock.json
	@.ci/need npm
	cd $* && npm ci --no-audit --no-fund
