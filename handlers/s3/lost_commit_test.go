package s3_test

import (
	"net/http/httptest"
	"strings"
	"testing"

	"cairn/handlers/s3"
	"cairn/storage"
	"cairn/storage/postgres/pgtest"
	"cairn/storage/storagetest"
)

func TestAClientHearsThatTheOutcomeOfItsCommitIsUnknown(t *testing.T) {
	s := newSite(t)
	cutter := pgtest.NewCutter(t, s.db)
	store := storagetest.OpenUnchecked(t, cutter.Database, storage.Config{BlobDir: s.blobDir})
	cutOff := &client{t: t, credential: s.credential, server: httptest.NewServer(s3.New(s3.Config{Store: store, Accounts: s.accounts}))}
	defer cutOff.server.Close()
	content := strings.Repeat("stored", 10_000)
	cutter.During(pgtest.Cut{Delivered: true}, func() {
		reply := cutOff.raw("PUT", "/bucket/k", content)
		want(t, "the code", reply.code(), "ServiceUnavailable")
		want(t, "the message", reply.element("Message"), "The database was lost while saving; the change was made in full or not at all.")
	})
	want(t, "the content", s.get("k"), content)
}
