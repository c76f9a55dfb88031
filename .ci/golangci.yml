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
  exclusions:
    rules:
      # Inside the module, a name that says what a thing is needs no comment. Public names all have one.
      - path: ^internal/
        linters: [revive]
        text: "should have comment"
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
