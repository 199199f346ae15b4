package main

import (
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"
	"testing"

	"cairn/storage/storagetest/must"
)

var (
	createdTable = regexp.MustCompile(`CREATE (?:UNLOGGED )?TABLE (\w+)`)
	testPackage  = regexp.MustCompile(`test(/|$)`)
)

func TestTheArchitecturePageListsEveryPackageAndTable(t *testing.T) {
	project := os.DirFS("../..")
	page := string(must.Get(fs.ReadFile(project, "docs/architecture.md"))(t))
	names := map[string]bool{}
	for _, root := range []string{"cmd", "handlers", "migrations", "static", "storage", "web"} {
		must.OK(t, fs.WalkDir(project, root, func(file string, _ fs.DirEntry, err error) error {
			switch dir := path.Dir(file); {
			case path.Ext(file) == ".go" && !testPackage.MatchString(dir):
				names[dir] = true
			case path.Ext(file) == ".sql" && dir == "migrations":
				for _, table := range createdTable.FindAllSubmatch(must.Get(fs.ReadFile(project, file))(t), -1) {
					names[string(table[1])] = true
				}
			}
			return err
		}))
	}
	if !names["storage/jobs"] || !names["versions"] {
		t.Fatalf("the test found only %v", names)
	}
	for name := range names {
		if !strings.Contains(page, "`"+name+"`") {
			t.Errorf("docs/architecture.md does not list %s", name)
		}
	}
}
