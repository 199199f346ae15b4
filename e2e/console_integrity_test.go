package e2e_test

import (
	"bytes"
	"os"
	"testing"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
	"cairn/storage/storagetest"
)

func TestAnAdminScrubsFindsDamageAndSeesItPutRight(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	client, bucket := c.server.S3Client(c.server.AddUserWithKey("ada")), new("archive")
	_, err := client.CreateBucket(t.Context(), &s3.CreateBucketInput{Bucket: bucket})
	harness.Must(t, err)
	store := func(key string, size int) (path string) {
		_, err := client.PutObject(t.Context(), &s3.PutObjectInput{Bucket: bucket, Key: &key, Body: bytes.NewReader(make([]byte, size))})
		harness.Must(t, err)
		return storagetest.NewestBlob(t, c.server.Path("blobs"))
	}
	flipped, missing := store("scans/2026/contract-with-a-rather-long-name.pdf", 3<<20), store("photos/harbour.jpg", 50_000)
	storagetest.FlipLastByte(t, flipped)
	harness.Must(t, os.Remove(missing))
	_, err = client.DeleteObject(t.Context(), &s3.DeleteObjectInput{Bucket: bucket, Key: new("photos/harbour.jpg")})
	harness.Must(t, err)

	c.Follow(browser.Control("Integrity"))
	c.Open("Run now: Scrub")
	c.awaitStat("unmended", "2")
	c.Expect("archive/photos/harbour.jpg")
	c.Expect("Removed, still recoverable")
	c.Follow(browser.Control("Overview"))
	c.Open("See the files")
	c.Inspect("integrity")
	wantFailure(t, c.server.Run("check", "--repair"), 1, "found 2 problems")

	storagetest.FlipLastByte(t, flipped)
	c.Open("Try repairs now")
	c.awaitStat("damaged", "1")
	c.server.MustRun("erase", *bucket, "--yes")
	c.awaitStat("damaged", "0")
	c.Open("Pause: Scrub")
	c.awaitStat("state", "Paused")
}
