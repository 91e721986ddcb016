# `make` builds the site and `make test` tests it; `make help` lists the rest.

ifneq ($(wildcard ../shared/datasets),)
export HASHIRA_DATASETS ?= $(abspath ../shared/datasets)
endif

CARRIED    := generator/library/files
VERSION    ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo development)
GO_BUILD   := go build -trimpath -ldflags '-s -w -X hashira/generator/cli.version=$(VERSION)'
PLATFORMS  ?= windows/amd64 windows/arm64 darwin/amd64 darwin/arm64 linux/amd64 linux/arm64
LINTER     := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
ACTIONLINT := github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
CONCURRENT := pinned dataset output preview page site internal/entry internal/handover

.PHONY: site hashira libraries serve quick test race tools lint bench dist clean help

site: hashira ## build the site into public/
	./hashira build

hashira: libraries ## build the program
	$(GO_BUILD) -o hashira .

libraries:
	go run ./generator/library/fetch $(CARRIED)

serve: hashira ## preview the site, rebuilding on every save
	./hashira serve

# Go would link every test program anew on each run, which takes as long as the quick tests. With -o it keeps them.
GO_TEST := go test -vet=off -ldflags '-s -w' -o .cache/tests/

# Tests build whole sites, and can spare the memory.
quick test: export GOGC = 400

# Some wait on a timer or a socket, so twice as many run as there are processors.
quick: libraries ## run the tests that need no browser, without the slowest
	$(GO_TEST) -short -p $$((2 * $$(getconf _NPROCESSORS_ONLN))) ./...

test: libraries tools ## run every test, those in a browser too
	$(GO_TEST) -timeout 40m ./...

race: libraries ## run the packages that share memory under the race detector
	go test -race -short $(addprefix ./generator/,$(CONCURRENT))

tools:
	.ci/tools

lint: tools ## run the linters and type checkers
	go vet ./...
	go run $(LINTER) run
	go run $(ACTIONLINT) .github/workflows/*.yml generator/site/starter/pages.yml
	npm --prefix .ci run --silent lint
	npm --prefix .ci run --silent types

bench: hashira tools ## time builds beside Hugo, the preview and the browser
	go run ./generator/bench -program ./hashira
	go test -run '^$$' -bench . -benchtime 3x -timeout 30m ./generator/browser

dist: libraries ## build single-file programs into dist/
	sh generator/library/module-licences.sh > $(CARRIED)/module-licences.txt
	mkdir -p dist
	for platform in $(PLATFORMS); do \
		os=$${platform%/*}; arch=$${platform#*/}; \
		CGO_ENABLED=0 GOOS=$$os GOARCH=$$arch $(GO_BUILD) -o dist/hashira-$$os-$$arch$$(GOOS=$$os go env GOEXE) . || exit; \
	done
	CGO_ENABLED=0 go run -trimpath . licences > dist/LICENCES.txt

clean: ## remove the program, dist/ and the cache
	rm -rf hashira dist .cache

help:
	@awk -F ':.*## ' '/^[a-z]+:.*## / { printf "make %-8s %s\n", $$1, $$2 }' Makefile
