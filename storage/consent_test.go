package storage_test

import (
	"io"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/storagetest/must"
)

// interruption is an empty stretch of a body, during which something else happens.
type interruption func()

func (happen interruption) Read([]byte) (int, error) {
	happen()
	return 0, io.EOF
}

func TestKeepContentIsJudgedWhenTheUploadEnds(t *testing.T) {
	f := newFixture(t)
	body := io.MultiReader(strings.NewReader("slow"), interruption(func() {
		must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Suspended))
		f.put("k", "only copy")
	}))
	_, err := f.Put(t.Context(), owner, storage.PutRequest{Bucket: bucket, Key: "k", Body: body, Conditions: storage.Conditions{KeepContent: true}})
	f.wantError(err, errs.WouldDestroy)
	f.wantContent("k", "only copy")
}

func TestACopyOntoItsOwnKeyDestroysOnlyWhatConsentCovers(t *testing.T) {
	f := newFixture(t)
	old := f.put("k", "old")
	must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Suspended))
	restore := func(version string, consent storage.Consent) error {
		return errorOf(f.Copy(t.Context(), owner, storage.CopyRequest{
			From: storage.Ref{Bucket: bucket, Key: "k", VersionID: version}, Bucket: bucket, Key: "k",
			Conditions: storage.Conditions{KeepContent: true, Consent: consent},
		}))
	}
	stale := storage.Consent{Shown: f.clock.now()}
	f.put("k", "only copy")
	f.wantError(restore(old, storage.Consent{}), errs.WouldDestroy)
	f.wantError(restore(old, stale), errs.WouldDestroy)
	must.OK(t, restore(history.NullID, storage.Consent{}))
	f.wantContent("k", "only copy")
	must.OK(t, restore(old, storage.Consent{Shown: f.clock.now()}))
	f.wantContent("k", "old")
}
