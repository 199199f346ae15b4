package e2e_test

import (
	"os"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/aws"

	"cairn/e2e/harness"
)

func TestJavaScriptSDKUploadsWithItsDefaults(t *testing.T) {
	t.Parallel()
	if _, err := os.Stat("testdata/javascript/node_modules"); err != nil {
		t.Fatalf("the JavaScript SDK is not installed; run `make javascript-sdk`: %v", err)
	}
	server := harness.Start(t)
	key := server.AddUserWithKey("ada")

	const name = "photos/a b+c 100%25 ü.png"
	const onePart, twoParts = 200_000, 5<<20 + 1000
	sizeByJob := map[string]int{
		"presignedPut":      onePart,
		"presignedParts":    twoParts,
		"presignedForm":     onePart,
		"streamedPut":       onePart,
		"streamedMultipart": twoParts,
		"copyListAndDelete": onePart,
	}
	for job, size := range sizeByJob {
		t.Run(job, func(t *testing.T) {
			bucket := newSDKBucket(t, server.S3Client(key), strings.ToLower(job))
			content := noise(size)
			file := localFile(t, t.TempDir(), "photo.png", string(content))

			signedInShell(t, server, key).run("node", "testdata/javascript/jobs.js", job, server.S3URL, *bucket.name, name, file)

			object := bucket.expect(name, nil, content)
			if got := aws.ToString(object.ContentType); got != "image/png" {
				t.Errorf("the content type is %q, want image/png", got)
			}
			if got := aws.ToString(object.ContentEncoding); got != "" {
				t.Errorf("the content encoding is %q, want none", got)
			}
			if size == twoParts && !strings.HasSuffix(*object.ETag, `-2"`) {
				t.Errorf("the file was not sent in two parts: its ETag is %s", *object.ETag)
			}
		})
	}
	server.MustRun("check", "--deep")
}
