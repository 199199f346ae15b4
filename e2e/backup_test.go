package e2e_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/backup"
	"cairn/storage/storagetest"
)

func backUp(t *testing.T, site *harness.Site, dir string, flags ...string) (report backup.Report) {
	t.Helper()
	harness.Must(t, json.Unmarshal([]byte(site.MustRun(append([]string{"backup", "create", dir, "--json"}, flags...)...)), &report))
	return report
}

// siteToRestoreInto runs the PostgreSQL that CAIRN_TEST_NEWER_POSTGRES_BIN names, if it is set.
func siteToRestoreInto(t *testing.T, original *harness.Site) *harness.Site {
	binDir := os.Getenv("CAIRN_TEST_NEWER_POSTGRES_BIN")
	if binDir == "" {
		return harness.NewSite(t)
	}
	site := harness.SiteAt(t, filepath.Join(harness.TempDir(t), "data"))
	site.Env = []string{"CAIRN_POSTGRES_BIN=" + binDir}
	t.Cleanup(func() {
		if from, to := original.PostgresMajor(), site.PostgresMajor(); to <= from {
			t.Errorf("the backup went from PostgreSQL %d to %d, which is no newer", from, to)
		}
	})
	return site
}

func TestABackupTakenUnderLoadRestoresEveryVersion(t *testing.T) {
	t.Parallel()
	// Without soft delete, each purge gives the collector something to take while the backup runs.
	server, dir := harness.Start(t, "--soft-delete", "0"), filepath.Join(t.TempDir(), "backup")
	key := server.AddUserWithKey("ada")
	b := newSDKBucket(t, server.S3Client(key), "files")
	db := server.OpenDatabase()
	collector, err := storage.Open(t.Context(), db, storage.Config{BlobDir: server.Path("blobs")})
	harness.Must(t, err)
	defer collector.Close()
	var kept, purged ledger
	report := func(err error) {
		if err != nil {
			t.Error(err)
		}
	}
	stop := keepDoing(t, func() {
		_, _, err := kept.write(b)
		report(err)
	}, func() {
		name, id, err := purged.write(b)
		report(err)
		_, _, err = kept.write(b) // The version lives long enough for a snapshot to catch it.
		report(err)
		report(b.purge(name, &id))
		_, err = db.ExecContext(t.Context(), `UPDATE blobs SET released_at = 'epoch' WHERE refs = 0 AND bucket IS NOT NULL`)
		report(err)
		_, err = collector.Collect(t.Context(), storage.CollectionGrace)
		report(err)
	})
	kept.awaitMore(t, 30)
	first := backUp(t, server.Site, dir)
	acknowledged := kept.snapshot()
	second := backUp(t, server.Site, dir)
	stop()
	if files, _ := filepath.Glob(filepath.Join(dir, "blobs", "???", "*")); int64(len(files)) != second.Blobs || second.Copied > second.Blobs-first.Blobs+1 {
		t.Errorf("the runs were %+v and %+v, and left %d files", first, second, len(files))
	}

	site := siteToRestoreInto(t, server.Site)
	wantFailure(t, site.Run("backup", "restore", dir), 2, "--yes")
	if plan := site.MustRun("backup", "restore", dir, "--dry-run", "--json"); !strings.Contains(plan, `"damaged": []`) || !strings.Contains(plan, `"problems": []`) {
		t.Errorf("got the plan %s, want its lists empty and not null", plan)
	}
	wantFailure(t, server.Run("backup", "restore", dir, "--yes"), 1, "not empty")
	site.MustRun("backup", "restore", dir, "--yes")
	wantFailure(t, site.Run("check", "--blob-dir", server.Path("blobs")), 1, "belongs to another database")
	restored, written := b.on(site.Serve(), key), kept.snapshot()
	for id, entry := range purged.snapshot() {
		written[id] = entry
	}
	for pages := s3.NewListObjectVersionsPaginator(restored, &s3.ListObjectVersionsInput{Bucket: b.name}); pages.HasMorePages(); {
		page, err := pages.NextPage(t.Context())
		harness.Must(t, err)
		for _, version := range page.Versions {
			restored.expect(*version.Key, version.VersionId, noise(written[*version.VersionId].size))
			delete(acknowledged, *version.VersionId)
		}
	}
	if len(acknowledged) > 0 {
		t.Errorf("the backup lacks %v", acknowledged)
	}
	restored.put("after", noise(9000))
	site.MustRun("check", "--deep")
}

func TestABackupHoldsSoftDeletedContentAndDeletedBuckets(t *testing.T) {
	t.Parallel()
	server, dir := harness.Start(t), t.TempDir()
	key := server.AddUserWithKey("ada")
	purged, deleted := newSDKBucket(t, server.S3Client(key), "purged"), newSDKBucket(t, server.S3Client(key), "deleted")
	older := purged.put("file", noise(9000))
	purged.put("file", noise(9001))
	purged.purgeEveryVersion()
	deleted.put("small", noise(10))
	deleted.put("large", noise(9002))
	deleted.emptyAndDelete()
	if report := backUp(t, server.Site, dir); report.Blobs != 3 {
		t.Errorf("got %+v, want the three blobs of soft-deleted versions", report)
	}

	site := harness.NewSite(t)
	site.MustRun("backup", "restore", dir, "--yes")
	restored := site.Serve()
	purged, deleted = purged.on(restored, key), deleted.on(restored, key)
	purged.expectAbsent("file")
	site.MustRun("undelete", "purged", "--soft-deleted", "--yes")
	purged.expect("file", nil, noise(9001))
	purged.expect("file", older, noise(9000))
	site.MustRun("bucket", "restore", "deleted", "--yes")
	deleted.expect("small", nil, noise(10))
	deleted.expect("large", nil, noise(9002))
	site.MustRun("check", "--deep")
}

func TestABackupOutlivesFailuresOnEitherSide(t *testing.T) {
	t.Parallel()
	store, site, dir := harness.StartBlobStore(t), harness.NewSite(t), t.TempDir()
	site.Env = store.Env("original")
	server, key := site.Serve(), site.AddUserWithKey("ada")
	b := newSDKBucket(t, server.S3Client(key), "files")
	b.put("old", noise(9000))
	wantFailure(t, site.Run("backup", "create", site.DataDir), 1, "choose an empty directory")
	backUp(t, site, dir)
	storagetest.FlipLastByte(t, storagetest.NewestBlob(t, filepath.Join(dir, "blobs")))
	if report := backUp(t, site, dir, "--verify"); report.Copied != 1 {
		t.Errorf("got %+v, want the damaged copy replaced", report)
	}
	b.put("new", noise(9001))
	store.Stop()
	wantFailure(t, site.Run("backup", "create", dir), 1, "not available")
	store.Restart()

	copied := harness.NewSite(t)
	copied.Env = site.Env
	wantFailure(t, copied.Run("backup", "restore", dir, "--yes"), 1, "belongs to another database")
	copied.Env = store.Env("copy")
	manifest, err := backup.ReadManifest(dir)
	harness.Must(t, err)
	table := filepath.Join(dir, manifest.Snapshot, "versions.copy.gz")
	storagetest.FlipLastByte(t, table)
	wantFailure(t, copied.Run("backup", "restore", dir, "--yes"), 1, "versions.copy.gz")
	wantFailure(t, copied.Run("check"), 1, "has not finished")
	storagetest.FlipLastByte(t, table)
	copied.MustRun("backup", "restore", dir, "--yes")
	restored := b.on(copied.Serve(), key)
	restored.expect("old", nil, noise(9000))
	restored.expectAbsent("new")

	if report := backUp(t, site, dir); report.Copied != 1 || report.Blobs != 2 {
		t.Errorf("got %+v, want only the new blob copied", report)
	}
	if entries, _ := os.ReadDir(dir); len(entries) != 3 {
		t.Errorf("the backup holds %v, want a manifest, the blobs and one snapshot", entries)
	}
}

func TestARestoredSiteHasItsLinksOnlyWhenAsked(t *testing.T) {
	t.Parallel()
	home, away, dir := harness.StartPeer(t, "home"), harness.StartPeer(t, "away"), t.TempDir()
	newSDKBucket(t, home.Client, "files").put("k", noise(9000))
	home.MustLink("files", away, "--sync")
	backUp(t, home.Site, dir)

	trial := harness.NewSite(t)
	if output := trial.MustRun("backup", "restore", dir, "--yes"); !strings.Contains(output, "Left out: 1 link") {
		t.Errorf("the restore said %q", output)
	}
	sdkBucket{trial.Serve().S3Client(home.Key), t, new("files")}.put("trial", noise(10))
	sdkBucket{away.Client, t, new("files")}.expectAbsent("trial")

	home.Stop()
	successor := harness.NewSite(t)
	successor.MustRun("backup", "restore", dir, "--yes", "--keep-links")
	sdkBucket{successor.Serve().S3Client(home.Key), t, new("files")}.put("later", noise(10))
	sdkBucket{away.Client, t, new("files")}.expect("later", nil, noise(10))
}
