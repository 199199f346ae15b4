package formats_test

import (
	"bytes"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/formats"
	"cairn/e2e/harness"
)

func TestAStoredSiteOpensWhole(t *testing.T) {
	t.Parallel()
	all := storedFormats(t)
	for i, stored := range all {
		t.Run(stored.name, func(t *testing.T) {
			t.Parallel()
			site := stored.install(t)
			site.MustRun("check") // The first command migrates.
			if i == len(all)-1 {
				t.Run("has a row in every table", func(t *testing.T) { requireRows(t, site.OpenDatabase()) })
			}
			stored.readBack(t, site)
		})
	}
}

func TestAStoredBackupRestoresWhole(t *testing.T) {
	t.Parallel()
	for _, stored := range storedFormats(t) {
		t.Run(stored.name, func(t *testing.T) {
			t.Parallel()
			site, backup := harness.NewSite(t), filepath.Join(t.TempDir(), "backup")
			harness.Must(t, os.CopyFS(backup, stored.archive(t, formats.BackupFile)))
			site.OpenDatabase() // Keeps PostgreSQL up between commands.
			site.MustRun("backup", "restore", backup, "--keep-links", "--yes")
			stored.readBack(t, site)
		})
	}
}

// install puts everything where the release left it.
func (f format) install(t *testing.T) *harness.Site {
	site := harness.NewSite(t)
	harness.Must(t, os.WriteFile(site.Path("secret.key"), f.read(t, formats.KeyFile), 0o600))
	harness.Must(t, os.CopyFS(site.Path("blobs"), f.archive(t, formats.BlobDirFile)))
	_, err := site.OpenDatabase().ExecContext(t.Context(), string(f.read(t, formats.DumpFile)))
	harness.Must(t, err)
	site.Env = startBlobStore(t, f.archive(t, formats.BlobStoreFile))
	return site
}

func startBlobStore(t *testing.T, objects fs.FS) (env []string) {
	const prefix = "former"
	store := harness.StartBlobStore(t)
	harness.Must(t, fs.WalkDir(objects, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(objects, path)
		if err == nil {
			_, err = store.Client.PutObject(t.Context(), &s3.PutObjectInput{Bucket: new(harness.BlobBucket), Key: new(prefix + "/" + path), Body: bytes.NewReader(content)})
		}
		return err
	}))
	return store.FormerEnv(prefix)
}

func (f format) readBack(t *testing.T, site *harness.Site) {
	network := formats.NewNetwork(t)
	site.Env = append(site.Env, network.Env()...)
	prober := newProber(t, f.Record, site)
	prober.requireAll(f.AtRest)

	awaitCalls := listenForCalls(t, f.Record, network)
	// The site is years old, and by default a server would rightly drop its log and its uploads.
	prober.serve(network, "--activity-retention", "0", "--upload-expiry", "0")
	prober.requireAll(f.Served)
	awaitCalls()

	prober.requireAll(f.Continued)
	site.MustRun("check", "--deep")
}
