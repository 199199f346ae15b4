package e2e_test

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"cairn/e2e/harness"
	"cairn/storage/backup"
	"cairn/storage/storagetest"
)

// stallAt puts a pipe in a file's place, so that whoever opens it waits.
func stallAt(t *testing.T, path string) (putBack func()) {
	aside := filepath.Join(t.TempDir(), "aside")
	harness.Must(t, os.Rename(path, aside))
	harness.Must(t, syscall.Mkfifo(path, 0o600))
	return func() { harness.Must(t, os.Rename(aside, path)) }
}

// killWhileCopying kills a command that has copied all blobs but the newest.
func killWhileCopying(t *testing.T, site *harness.Site, from, to string, copied int, args ...string) {
	defer stallAt(t, storagetest.NewestBlob(t, filepath.Join(from, "blobs")))()
	kill := site.Begin(args...)
	harness.WaitFor(t, "the other blobs to be copied", func() bool {
		files, _ := filepath.Glob(filepath.Join(to, "blobs", "???", "*"))
		return len(files) == copied
	})
	kill()
}

func killWhileDumping(t *testing.T, site *harness.Site, dir string) {
	db := site.OpenDatabase()
	blocker := db.MustBeginTx(t.Context(), nil)
	blocker.MustExecContext(t.Context(), `LOCK TABLE extents`)
	kill := site.Begin("backup", "create", dir)
	harness.WaitFor(t, "the dump to reach the table", func() bool {
		drafts, _ := filepath.Glob(filepath.Join(dir, "*", "extents.copy.gz.draft"))
		return len(drafts) > 0
	})
	kill()
	harness.Must(t, blocker.Rollback())
}

// killWhileLoading kills PostgreSQL too, with some tables loaded.
func killWhileLoading(t *testing.T, site *harness.Site, dir string) {
	manifest, err := backup.ReadManifest(dir)
	harness.Must(t, err)
	table := filepath.Join(dir, manifest.Snapshot, manifest.Tables[len(manifest.Tables)-1].Name+".copy.gz")
	defer stallAt(t, table)()
	kill := site.Begin("backup", "restore", dir, "--yes")
	var pipe *os.File
	harness.WaitFor(t, "the restore to reach the last table", func() bool {
		pipe, err = os.OpenFile(table, os.O_WRONLY|syscall.O_NONBLOCK, 0)
		return err == nil
	})
	defer pipe.Close()
	kill()
	site.SignalPostgres(syscall.SIGKILL)
}

func TestAKilledBackupLeavesTheLastOneWholeAndAKilledRestoreCanBeRunAgain(t *testing.T) {
	t.Parallel()
	server, dir := harness.Start(t), t.TempDir()
	key := server.AddUserWithKey("ada")
	b := newSDKBucket(t, server.S3Client(key), "files")
	b.put("old", noise(9000))
	b.put("older", noise(9001))
	backUp(t, server.Site, dir)
	site := harness.NewSite(t)
	killWhileCopying(t, site, dir, site.DataDir, 1, "backup", "restore", dir, "--yes")
	wantFailure(t, site.Run("check"), 1, "has not finished")

	b.put("new", noise(9002))
	b.put("newer", noise(9003))
	killWhileDumping(t, server.Site, dir)
	killWhileCopying(t, server.Site, server.DataDir, dir, 3, "backup", "create", dir)

	killWhileLoading(t, site, dir)
	wantFailure(t, site.Run("check"), 1, "has not finished")
	site.MustRun("backup", "restore", dir, "--yes")
	restored := b.on(site.Serve(), key)
	restored.expect("old", nil, noise(9000))
	restored.expect("older", nil, noise(9001))
	restored.expectAbsent("new")

	if report := backUp(t, server.Site, dir, "--verify"); report.Copied != 1 || report.Blobs != 4 {
		t.Errorf("got %+v, want only the blob copied that the killed run had not reached", report)
	}
	if entries, _ := os.ReadDir(dir); len(entries) != 3 {
		t.Errorf("the backup holds %v, want a manifest, the blobs and one snapshot", entries)
	}
}
