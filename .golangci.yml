version: "2"

run:
  allow-parallel-runners: true
  build-tags: [audit, install]

linters:
  default: standard
  enable:
    - bidichk
    - bodyclose
    - copyloopvar
    - depguard
    - durationcheck
    - errorlint
    - gocritic
    - misspell
    - nilerr
    - noctx
    - nolintlint
    - revive
    - rowserrcheck
    - unconvert
    - usestdlibvars
    - wastedassign
  settings:
    nolintlint:
      require-explanation: true
      require-specific: true
    # Imports run one way: cmd, handlers, web, storage.
    depguard:
      rules:
        storage:
          files: ["${base-path}/storage/**"]
          deny:
            - { pkg: cairn/handlers, desc: storage knows nothing of its doors }
            - { pkg: cairn/web, desc: storage knows nothing of its doors }
            - { pkg: cairn/static, desc: storage knows nothing of its doors }
            - { pkg: github.com/labstack/echo, desc: storage knows nothing of its doors }
        web:
          files: ["${base-path}/web/**"]
          deny:
            - { pkg: cairn/handlers, desc: handlers import web }
            - { pkg: github.com/labstack/echo, desc: pages only render }
        no-sql:
          files: ["${base-path}/web/**", "${base-path}/handlers/**", "!$test"]
          deny:
            - { pkg: database/sql, desc: SQL belongs in storage }
            - { pkg: github.com/jmoiron/sqlx, desc: SQL belongs in storage }
            - { pkg: github.com/lib/pq, desc: SQL belongs in storage }
        pure:
          files: ["${base-path}/storage/history/**", "${base-path}/storage/access/**", "${base-path}/storage/typed/**", "${base-path}/storage/expiry/**", "${base-path}/storage/burst/**"]
          deny:
            - { pkg: os, desc: these rules do no I/O }
            - { pkg: net/http, desc: these rules do no I/O }
            - { pkg: github.com/jmoiron/sqlx, desc: these rules do no I/O }
            - { pkg: github.com/lib/pq, desc: these rules do no I/O }
            - { pkg: cairn/storage/internal, desc: these rules do no I/O }
            - { pkg: cairn/storage/postgres, desc: these rules do no I/O }
  exclusions:
    presets: [comments, std-error-handling]

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [cairn]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
