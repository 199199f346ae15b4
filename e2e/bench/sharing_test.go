package bench_test

import (
	"fmt"
	"strings"
	"testing"

	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/recovery"
)

// BenchmarkSharingPages measures the pages that list what is shared, among 1,000,000 keys of which 10,000 are public
// and 10,000 are shared with someone else. Each should take under 100 ms.
func BenchmarkSharingPages(b *testing.B) {
	c, scale := newCrowd(b), consoleScale(b)
	c.putShuffled(10_000/scale, func(n int) string { return fmt.Sprint("seed/", n) })
	for i := range 100 {
		c.copyFolder("seed/", fmt.Sprintf("private/%d/", i))
	}

	// Nobody can sign in as the owner of this bucket, which has the files that are given to the benchmark's user.
	const theirs = "someone-elses"
	other := access.Actor{UserID: "someone-else", Name: "someone else"}
	_, err := c.store.CreateBucket(b.Context(), other, storage.NewBucket{Name: theirs, Versioned: true})
	harness.Must(b, err)
	c.runJob(recovery.Spec{Kind: recovery.Copy, Folders: []string{"seed/"}, From: "seed/", Into: "seed/", ToBucket: theirs})
	putShared := func(bucket, key string, with access.Grantee) error {
		request := storage.PutRequest{Bucket: bucket, Key: key, Body: strings.NewReader("x"), ACL: access.ACL{{Grantee: with, Permission: access.CanRead}}}
		_, err := c.store.Put(b.Context(), operator, request)
		return err
	}
	for _, with := range []access.Grantee{access.Everyone, access.Domain("example.org")} {
		c.spread(clients, 10_000/scale, func(_ *client, i int) error { return putShared(c.bucket, fmt.Sprint("shared/", with, "/", i), with) })
	}
	harness.Must(b, putShared(theirs, "one-version.txt", access.SignedIn))
	harness.Must(b, c.store.ShareFile(b.Context(), other, theirs, "seed/1", access.SignedIn))
	c.rest()

	c.pages("with shared files",
		"/shared-with-me", "one-version.txt",
		"/", "Has public files",
		"~/settings", "Some files are public",
		"~/access", "example.org",
		"~/files?prefix=shared/everyone/", "Public",
		"~/share?key=private/50/1", "Always the latest version",
	)
}
