package e2e_test

import (
	"os"
	"testing"

	"cairn/e2e/harness"
)

func TestBlobsOfAnotherDatabaseAreRefused(t *testing.T) {
	t.Parallel()
	site, other := usedSite(t), usedSite(t)
	harness.Must(t, os.RemoveAll(site.Path("blobs")))
	harness.Must(t, os.Rename(other.Path("blobs"), site.Path("blobs")))
	wantUntouchedRefusal(t, site, site.Path("blobs"), "belongs to another database", serveAnywhere...)
}

func TestBlobsWhoseDatabaseIsGoneGetNoNewOne(t *testing.T) {
	t.Parallel()
	site := usedSite(t)
	harness.Must(t, os.RemoveAll(site.Path("postgres")))
	wantUntouchedRefusal(t, site, site.DataDir, "belongs to another database", serveAnywhere...)
}

func TestWrongExternalDatabaseIsNotMigrated(t *testing.T) {
	t.Parallel()
	site, external := usedSite(t), harness.NewSite(t).OpenDatabase()
	site.Env = []string{"CAIRN_DATABASE_URL=" + external.URL}
	wantUntouchedRefusal(t, site, site.DataDir, "belongs to another database", serveAnywhere...)
	var tables int
	harness.Must(t, external.GetContext(t.Context(), &tables, `SELECT count(*) FROM pg_tables WHERE schemaname = 'public'`))
	if tables != 0 {
		t.Errorf("the refusal left %d tables", tables)
	}
}

func TestUnmarkedFilesAreNotAdopted(t *testing.T) {
	t.Parallel()
	site, parent := absentSite(t)
	harness.Must(t, os.MkdirAll(site.Path("blobs", "abc"), 0o700))
	wantUntouchedRefusal(t, site, parent, "no SITE file", serveAnywhere...)
}

func TestUnmountedBlobDirectoryIsRefused(t *testing.T) {
	t.Parallel()
	site, _ := siteWithOneFile(t)
	harness.Must(t, os.RemoveAll(site.Path("blobs")))
	harness.Must(t, os.Mkdir(site.Path("blobs"), 0o700))
	wantUntouchedRefusal(t, site, site.Path("blobs"), "is missing or empty", serveAnywhere...)
}
