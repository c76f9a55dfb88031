PORT ?= 8080
# PACK=gz needs no xz, and gives a larger download.
PACK ?= xz
PREFIX ?= $(HOME)/.local
# What make release builds, such as "linux-amd64 darwin-arm64". Empty means all six.
TARGETS ?=
FUZZTIME ?= 5m
# Left alone, the fuzzer spends up to a minute shrinking each new input.
FUZZ := go test -run '^$$' -fuzztime $(FUZZTIME) -fuzzminimizetime 1s
LINT_VERSION := v2.15.0
LINT := build/golangci-lint-$(LINT_VERSION)/golangci-lint
NODE_MODULES := web/node_modules/.package-lock.json

.PHONY: run dist release install test test-go test-browser test-sweeps browser-tools test-exports test-engines lint fuzz bench chromium headless-shell xz clean

run: $(NODE_MODULES) ## Build the site and serve it on loopback.
	go run ./internal/cmd/site -serve $(PORT)

dist: $(NODE_MODULES) $(if $(filter xz,$(PACK)),xz) ## Write the site to dist/.
	go run ./internal/cmd/site -pack $(PACK)

release: dist ## Write an archive for each system, and their checksums, to build/release/.
	rm -rf build/release
	go run ./internal/cmd/bundle -targets "$(TARGETS)"

install: dist ## Put the command in PREFIX/bin, and the site and the filter in PREFIX/share/meander.
	go run ./internal/cmd/bundle -install "$(patsubst ~/%,$(HOME)/%,$(or $(PREFIX),$(error PREFIX is empty)))"

test: test-go test-browser

test-go:
	go test ./...

test-browser: browser-tools
	cd web && npx playwright test --grep-invert @sweep

test-sweeps: browser-tools ## The long browser tests, which go through every example, size or theme.
	cd web && npx playwright test --grep @sweep

browser-tools: dist $(NODE_MODULES) headless-shell
	@.ci/need pandoc pandoc
	go build -o build/meander ./cmd/meander

test-exports: dist ## Run the exports through real pdflatex, pandoc, Quarto, site generators and GAP.
	@.ci/need "gap pandoc mkdocs jekyll hugo pdftotext pdftohtml pdflatex tikz.sty beamer.cls lmodern.sty" gap-core gap-libs pandoc \
		mkdocs jekyll hugo poppler-utils texlive-pictures texlive-latex-base texlive-latex-recommended lmodern
	.ci/with-quarto go test -tags exports -run 'LaTeX|GAP|Pandoc|Quarto|MkDocs|Jekyll|Hugo|Bundle' -timeout 30m -count 1 ./cmd/meander ./internal/lesson

test-engines: dist $(NODE_MODULES) ## A short run in WebKit and Firefox.
	@.ci/need "WebKitWebDriver firefox-esr xvfb-run" webkit2gtk-driver firefox-esr xvfb xauth
	xvfb-run -a -s '-screen 0 1400x1000x24' node --test --test-reporter spec web/engines/engines.test.js

lint: $(LINT) $(NODE_MODULES)
	$(LINT) run --config .ci/golangci.yml
	GOOS=js GOARCH=wasm $(LINT) run --config .ci/golangci.yml
	cd web && npx biome ci . && npx tsc && npx stylelint "site/*.css" ../internal/web/share/*.css --config stylelint.config.js
	web/node_modules/.bin/eslint --config web/eslint.config.js web/site internal/web/share
	web/node_modules/.bin/biome ci --config-path web internal/web/share
	@.ci/need luacheck lua-check
	cat web/pandoc/filter/*.lua | luacheck --quiet --max-line-length 140 --read-globals FORMAT PANDOC_STATE PANDOC_SCRIPT_FILE PANDOC_WRITER_OPTIONS \
		pandoc quarto --filename "the joined filter" -

fuzz:
	$(FUZZ) -fuzz FuzzText ./core/notation
	$(FUZZ) -fuzz FuzzLink ./core/notation
	$(FUZZ) -fuzz FuzzSVG ./internal/render/figure
	$(FUZZ) -fuzz FuzzLesson ./internal/lesson
	$(FUZZ) -fuzz FuzzAddress ./internal/web/app

bench: dist $(NODE_MODULES) chromium ## Measure each goal in docs/performance.md.
	@.ci/need gap gap-core gap-libs
	GOOS=js GOARCH=wasm go build -trimpath -ldflags='-s -w' -o build/floor.wasm ./web/bench/floor
	go build -o build/meander ./cmd/meander
	node web/bench/run.js

chromium:
	@test -n "$$CHROMIUM" || command -v chromium-browser >/dev/null || command -v google-chrome >/dev/null || \
		HINT=", or set CHROMIUM to the path of a Chrome" .ci/need chromium chromium fonts-liberation

# Any Chrome will do for the tests, but the headless shell is quicker.
headless-shell:
	@test -n "$$CHROMIUM" || .ci/need chromium-headless-shell chromium-headless-shell fonts-liberation 2>/dev/null || $(MAKE) chromium

xz:
	@HINT=", or run make dist PACK=gz" .ci/need xz xz-utils

$(NODE_MODULES): web/package-lock.json
	@.ci/need npm nodejs npm
	cd web && npm ci --no-audit --no-fund

$(LINT):
	GOBIN=$(abspath $(dir $(LINT))) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

clean:
	rm -rf dist build web/node_modules web/test-results
