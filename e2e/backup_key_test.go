package e2e_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
)

func readKeyFile(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	harness.Must(t, err)
	return string(text)
}

// backUpWithWarning returns the file that the warning names for a key.
func backUpWithWarning(t *testing.T, site *harness.Site, dir, key string) string {
	t.Helper()
	result := site.Run("backup", "create", dir)
	if result.Code != 0 || !strings.Contains(result.Stderr, "Warning: ") {
		t.Errorf("the backup ended with %+v", result)
	}
	for word := range strings.FieldsSeq(result.Stderr) {
		path := strings.TrimRight(word, ".,")
		if strings.HasPrefix(path, dir) && readKeyFile(t, path) == key {
			return path
		}
	}
	t.Fatalf("the warning names no file that has the lost key: %s", result.Stderr)
	return ""
}

func wantRestoredKeyToWork(t *testing.T, dir string, key harness.Key, flags ...string) {
	t.Helper()
	restored := harness.NewSite(t)
	restored.MustRun(append([]string{"backup", "restore", dir, "--yes"}, flags...)...)
	server := restored.Serve(flags...)
	defer server.Stop()
	if _, err := server.S3Client(key).ListBuckets(t.Context(), &s3.ListBucketsInput{}); err != nil {
		t.Errorf("the access key does not work at the restored site: %v", err)
	}
}

func TestABackupKeepsItsKeyWhenTheSitesIsLost(t *testing.T) {
	t.Parallel()
	site, dir := harness.Start(t), filepath.Join(t.TempDir(), "backup")
	before := site.AddUserWithKey("ada")
	if result := site.Run("backup", "create", dir); result.Code != 0 || strings.Contains(result.Stderr, "Warning") {
		t.Fatalf("the first backup ended with %+v", result)
	}
	lost := readKeyFile(t, site.Path("secret.key"))
	harness.Must(t, os.Remove(site.Path("secret.key")))

	// The command makes a new key, which has sealed nothing yet. A named key file is checked against the database.
	backUpWithWarning(t, site.Site, dir, lost)
	wantRestoredKeyToWork(t, dir, before, "--key-file", filepath.Join(t.TempDir(), "secret.key"))

	// The site goes on with the new key, and the backup then has secrets of both.
	after := site.AddUserWithKey("bob")
	backUpWithWarning(t, site.Site, dir, lost)
	kept := backUpWithWarning(t, site.Site, dir, lost)
	wantRestoredKeyToWork(t, dir, after)
	wantRestoredKeyToWork(t, dir, before, "--key-file", kept)
}
