package e2e_test

import (
	"os"
	"strings"
	"testing"

	"cairn/e2e/harness"
)

func TestPostgreSQLsLogIsBoundedWhileItRuns(t *testing.T) {
	t.Parallel()
	const long = 17 << 20
	site := harness.NewSite(t)
	db, path := site.OpenDatabase(), site.Path("postgres.log")
	harness.Must(t, os.Truncate(path, long))
	harness.WaitFor(t, "the log to be cut", func() bool {
		info, err := os.Stat(path)
		return err == nil && info.Size() < long
	})
	_, err := db.ExecContext(t.Context(), `DO $$ BEGIN RAISE LOG 'still logging'; END $$`)
	harness.Must(t, err)
	text, err := os.ReadFile(path)
	harness.Must(t, err)
	old, err := os.Stat(path + ".old")
	harness.Must(t, err)
	if !strings.Contains(string(text), "still logging") || len(text) >= long || old.Size() < long {
		t.Errorf("the log has %d bytes, and the old one %d", len(text), old.Size())
	}
}
