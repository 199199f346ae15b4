package e2e_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
)

func TestBlobsStayUsableInEveryFormerStore(t *testing.T) {
	t.Parallel()
	store, server := harness.StartBlobStore(t), harness.Start(t)
	db := server.OpenDatabase()
	b := newSDKBucket(t, server.S3Client(server.AddUserWithKey("ada")), "files")
	ids := map[string]*string{}
	moveTo := func(name string, env ...string) {
		server.Env = env
		server.Restart()
		ids[name] = b.put(name, noise(10_000+len(name)))
		for key, id := range ids {
			b.expect(key, id, noise(10_000+len(key)))
		}
	}
	moveTo("dir")
	moveTo("first", store.Env("first")...)
	server.Env = store.Env("second")
	wantFailure(t, server.Run("check"), 1, store.URLOf("first")+": give it as --blob-url or --former-blob-url")
	formers := "CAIRN_FORMER_BLOB_URL=" + store.URLOf("first")
	moveTo("second", append(store.Env("second"), formers)...)
	wantFailure(t, server.Run("check", "--blob-dir", server.Path("elsewhere")), 1, "still in the directory")
	moveTo("back again", append(store.Env("")[1:], formers+","+store.URLOf("second"))...)
	server.MustRun("check", "--deep")

	store.Stop()
	_, err := b.GetObject(t.Context(), &s3.GetObjectInput{Bucket: b.name, Key: new("first")})
	wantS3Error(t, err, "ServiceUnavailable")
	store.Restart()
	var damaged int
	harness.Must(t, db.GetContext(t.Context(), &damaged, `SELECT found FROM damage_totals`))
	if damaged > 0 {
		t.Error("an outage was taken for damage")
	}

	for key, id := range ids {
		harness.Must(t, b.purge(key, id))
	}
	server.MustRun("erase", *b.name, "--yes")
	collectNow(t, db)
	if files, _ := filepath.Glob(server.Path("blobs", "???", "*")); len(files) > 0 || len(store.Keys("")) != 2 {
		t.Errorf("collection left %q and %q, want only the markers", files, store.Keys(""))
	}
	server.Env = nil
	server.MustRun("check")
	if strings.Contains(server.Log(), store.Key.Secret) {
		t.Error("the secret key is in the log")
	}

	other := harness.NewSite(t)
	other.Env = store.Env("first")
	wantFailure(t, other.Run(addUserArgs("ada")...), 1, "belongs to another database")
	other.Env = store.Env("")
	wantFailure(t, other.Run(addUserArgs("ada")...), 1, "choose an empty prefix")
	if _, err := os.Stat(other.Path("blobs")); err == nil {
		t.Error("a site on S3 made a blob directory")
	}
}
