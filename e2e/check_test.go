package e2e_test

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/access"
)

// siteWithOneFile returns a stopped site that holds photos/cat.jpg, and the path of its blob.
func siteWithOneFile(t *testing.T) (site *harness.Site, blobPath string) {
	t.Helper()
	site = usedSite(t)
	db := site.OpenDatabase()
	owner := access.Actor{Name: "ada"}
	harness.Must(t, db.GetContext(t.Context(), &owner.UserID, `SELECT id FROM users`))
	store, err := storage.Open(t.Context(), db, storage.Config{BlobDir: site.Path("blobs")})
	harness.Must(t, err)
	_, err = store.CreateBucket(t.Context(), owner, storage.NewBucket{Name: "photos"})
	harness.Must(t, err)
	_, err = store.Put(t.Context(), owner, storage.PutRequest{Bucket: "photos", Key: "cat.jpg", Body: bytes.NewReader(make([]byte, 1<<20))})
	harness.Must(t, err)
	store.Close()
	harness.Must(t, db.Close())
	blobs, _ := filepath.Glob(site.Path("blobs", "*", "*"))
	if len(blobs) != 1 {
		t.Fatalf("blob files: %q, want one", blobs)
	}
	return site, blobs[0]
}

// wantCheck requires an exit status, and problems with exactly these keys.
func wantCheck(t *testing.T, site *harness.Site, flags []string, code int, keys ...string) {
	t.Helper()
	result := site.Run(append([]string{"check", "--json"}, flags...)...)
	var report struct{ Problems []struct{ Key string } }
	if err := json.Unmarshal([]byte(result.Stdout), &report); err != nil || report.Problems == nil {
		t.Fatalf("check %q printed no list of problems: %+v", flags, result)
	}
	var got []string
	for _, problem := range report.Problems {
		got = append(got, problem.Key)
	}
	if result.Code != code || !slices.Equal(got, keys) {
		t.Errorf("check %q: %+v, want status %d and problems with %q", flags, result, code, keys)
	}
}

func TestOnlyADeepCheckFindsAChangedByte(t *testing.T) {
	t.Parallel()
	site, blobPath := siteWithOneFile(t)
	wantCheck(t, site, []string{"--deep"}, 0)
	harness.Must(t, os.WriteFile(blobPath, append(make([]byte, 1<<20-1), 1), 0o600))
	wantCheck(t, site, nil, 0)
	site.Serve()
	wantCheck(t, site, []string{"--deep"}, 1, "cat.jpg")
}

func TestRepairCannotHideAMissingBlob(t *testing.T) {
	t.Parallel()
	site, blobPath := siteWithOneFile(t)
	harness.Must(t, os.Remove(blobPath))
	wantCheck(t, site, []string{"--repair"}, 1, "cat.jpg")
	wantFailure(t, site.Run("check"), 1, "found 1 problem")
}

func TestRepairRebuildsTheLiveIndex(t *testing.T) {
	t.Parallel()
	site, _ := siteWithOneFile(t)
	site.OpenDatabase().MustExecContext(t.Context(), `DELETE FROM live`)
	wantCheck(t, site, nil, 1, "cat.jpg")
	wantCheck(t, site, []string{"--repair"}, 0)
	wantCheck(t, site, nil, 0)
}

func TestCheckOfAMistypedDirectoryFails(t *testing.T) {
	t.Parallel()
	site, parent := absentSite(t)
	wantUntouchedRefusal(t, site, parent, "there is no Cairn data", "check")
}
