version: "2"

run:
  allow-parallel-runners: true
  build-tags: [audit, clients, install, record]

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
    # Imports run one way: cmd, handlers, web, storage. A strict rule allows only what it lists.
    depguard:
      rules:
        product:
          files: ["$all", "!$test", "!${base-path}/e2e/**", "!**/*test/*.go"]
          deny:
            - { pkg: cairn/e2e, desc: it is for tests }
            - { pkg: testing, desc: it is for tests }
        storage:
          files: ["${base-path}/storage/**"]
          deny:
            - { pkg: cairn/handlers, desc: storage knows nothing of HTTP or pages }
            - { pkg: cairn/web, desc: storage knows nothing of HTTP or pages }
            - { pkg: cairn/static, desc: storage knows nothing of HTTP or pages }
            - { pkg: github.com/labstack/echo, desc: storage knows nothing of HTTP or pages }
            - { pkg: github.com/a-h/templ, desc: storage knows nothing of HTTP or pages }
            - { pkg: github.com/gorilla, desc: storage knows nothing of HTTP or pages }
        web:
          files: ["${base-path}/web/**"]
          deny:
            - { pkg: cairn/handlers, desc: handlers import web }
            - { pkg: cairn/storage/postgres, desc: SQL belongs in storage }
            - { pkg: github.com/labstack/echo, desc: pages only render }
            - { pkg: github.com/gorilla, desc: pages only render }
        s3:
          files: ["${base-path}/handlers/s3/**", "!$test"]
          deny:
            - { pkg: cairn/handlers/console, desc: the two endpoints share only the store }
            - { pkg: cairn/web, desc: the two endpoints share only the store }
            - { pkg: github.com/labstack/echo, desc: a router would clean the keys in its paths }
        no-sql:
          files: ["${base-path}/web/**", "${base-path}/handlers/**", "${base-path}/cmd/**", "!$test"]
          deny:
            - { pkg: database/sql, desc: SQL belongs in storage }
            - { pkg: github.com/jmoiron/sqlx, desc: SQL belongs in storage }
            - { pkg: github.com/lib/pq, desc: SQL belongs in storage }
        embedded:
          files: ["${base-path}/static/**", "${base-path}/migrations/**", "!$test"]
          list-mode: strict
          allow: [$gostd]
        pure:
          files: ["${base-path}/storage/{access,burst,checksum,expiry,history,recovery,typed}/**", "!$test"]
          list-mode: strict
          allow:
            - bytes
            - cmp
            - crypto
            - database/sql/driver
            - encoding
            - errors
            - fmt
            - hash
            - iter
            - maps
            - math
            - reflect
            - regexp
            - slices
            - strconv
            - strings
            - time
            - unicode
            - cairn/storage/history
            - cairn/storage/valid
            - github.com/cespare/xxhash/v2
            - github.com/dustin/go-humanize
            - github.com/google/uuid
            - github.com/minio/crc64nvme
            - github.com/zeebo/xxh3
            - golang.org/x/text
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
