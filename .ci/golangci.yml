version: "2"
run:
  build-tags: [exports]
  relative-path-mode: gomod
linters:
  default: standard
  enable: [errorlint, gocritic, misspell, nolintlint, revive, unconvert, unparam]
  settings:
    gocritic:
      disabled-checks: [ifElseChain] # a switch cannot give each branch a statement of its own
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: unused-parameter
        - name: var-naming
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
