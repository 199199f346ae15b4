// Package migrations holds Cairn's schema as numbered SQL files in goose's format.
package migrations

import "embed"

// FS holds every migration.
//
//go:embed *.sql
var FS embed.FS
