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
      # These methods belong to the interfaces of mode.go, and are described once, there.
      - path: internal/web/mode/
        linters: [revive]
        text: exported method \w+\.(Activate|Draw|Describe|Grab|InHand|Aim|Near|Subject|Nudge|Drop|Tap|Hover|SetHighlight|Highlighted|Cancel|Undo|Redo|Mark) should have comment
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
