// Package static embeds the console's style sheets, scripts and icon.
package static

import (
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"io/fs"
	"sync"
)

// Files holds every asset.
//
//go:embed css js icon.svg
var Files embed.FS

// Version changes whenever an asset does, so browsers may cache them for good.
var Version = sync.OnceValue(func() string {
	sum := sha256.New()
	_ = fs.WalkDir(Files, ".", func(name string, _ fs.DirEntry, _ error) error {
		content, _ := Files.ReadFile(name) // a directory adds only its name
		sum.Write(append([]byte(name), content...))
		return nil
	})
	return hex.EncodeToString(sum.Sum(nil)[:6])
})

// URL returns the address at which the console serves an asset.
func URL(name string) string { return "/static/" + Version() + "/" + name }
