// Package static embeds the console's style sheets, scripts and icon.
package static

import (
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"io/fs"
	"slices"
	"sync"
)

//go:embed css js icon.svg
var files embed.FS

// Version changes whenever an asset does, so browsers may cache them for good.
var Version = sync.OnceValue(func() string {
	sum := sha256.New()
	_ = fs.WalkDir(files, ".", func(name string, _ fs.DirEntry, _ error) error {
		content, _ := files.ReadFile(name) // a directory adds only its name
		sum.Write(append([]byte(name), content...))
		return nil
	})
	return hex.EncodeToString(sum.Sum(nil)[:6])
})

// StyleSheet names the one that pages load, which joins the files in css.
const StyleSheet = "console.css"

// sharedSheets come first, in this order, so that the sheet of one area can override their rules.
var sharedSheets = []string{"css/base.css", "css/shell.css", "css/controls.css", "css/components.css", "css/tables.css"}

// Read returns an asset's content.
func Read(name string) (content []byte, err error) {
	if name != StyleSheet {
		return files.ReadFile(name)
	}
	sheets, err := fs.Glob(files, "css/*.css")
	if err != nil {
		return nil, err
	}
	areaSheets := slices.DeleteFunc(sheets, func(sheet string) bool { return slices.Contains(sharedSheets, sheet) })
	for _, sheet := range slices.Concat(sharedSheets, areaSheets) {
		rules, err := files.ReadFile(sheet)
		if err != nil {
			return nil, err
		}
		content = append(content, rules...)
	}
	return content, nil
}

// URL returns the address at which the console serves an asset.
func URL(name string) string { return "/static/" + Version() + "/" + name }
