// Package released holds Cairn to the names that programs rely on. Each list beside this file may only grow.
package released

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

// Recording is true when a test should rewrite its stored file, as under `make record-names`.
func Recording() bool { return os.Getenv("CAIRN_TEST_RECORD") != "" }

// Check compares today's names with the list in LIST.txt. Recording adds new names, and never drops one.
func Check(t testing.TB, list string, today []string) {
	t.Helper()
	_, source, _, _ := runtime.Caller(0)
	path := filepath.Join(filepath.Dir(source), list+".txt")
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	stored := strings.FieldsFunc(string(content), func(r rune) bool { return r == '\n' })
	for _, name := range without(stored, today) {
		t.Errorf("%q is gone, though a release has it: put it back", name)
	}
	added := without(today, stored)
	if Recording() {
		all := slices.Sorted(slices.Values(append(stored, added...)))
		if err := os.WriteFile(path, []byte(strings.Join(all, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if len(added) > 0 {
		t.Errorf("these are new. If they are to stay for good, run make record-names:\n%s", strings.Join(added, "\n"))
	}
}

func without(names, others []string) []string {
	sorted := slices.Compact(slices.Sorted(slices.Values(names)))
	return slices.DeleteFunc(sorted, func(name string) bool { return slices.Contains(others, name) })
}
