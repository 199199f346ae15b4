//go:build clients

package e2e_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
)

// awsCLILargeSize is past the 8 MiB at which the AWS CLI uploads and copies in parts.
const awsCLILargeSize = 9 << 20

func TestCurrentAWSCLISyncsInAllThreeDirections(t *testing.T) {
	cli := startCurrentClient(t, "aws")
	first, second := cli.bucket("first"), cli.bucket("second")
	tree, down := awkwardTree(t, awsCLILargeSize), t.TempDir()
	syncAll := func() {
		cli.run("s3", "sync", "--delete", tree, "s3://first/tree")
		cli.run("s3", "sync", "--delete", "s3://first/tree", "s3://second/tree")
		cli.run("s3", "sync", "--delete", "s3://second/tree", down)
		wantSameTree(t, tree, down)
	}

	syncAll()
	wantMultipartETag(t, first.expectAwkwardTree("tree/", awsCLILargeSize))
	wantMultipartETag(t, second.expectAwkwardTree("tree/", awsCLILargeSize))

	cli.wantNoTransfer("s3", "sync", tree, "s3://first/tree")
	cli.wantNoTransfer("s3", "sync", "s3://first/tree", "s3://second/tree")
	cli.wantNoTransfer("s3", "sync", "s3://second/tree", down)

	harness.Must(t, os.Remove(filepath.Join(tree, "a+b.txt")))
	localFile(t, tree, "a b.txt", "changed, and longer than it was")
	syncAll()
	cli.server.MustRun("check", "--deep")
}

// A downloaded file's time has whole seconds, and a sync compares it with the time in the listing.
func TestCurrentAWSCLIFindsExactTimestampsUnchanged(t *testing.T) {
	cli := startCurrentClient(t, "aws")
	bucket, down := cli.bucket("first"), t.TempDir()
	for _, name := range awkwardFiles {
		bucket.put("tree/"+name, []byte(name))
	}
	cli.run("s3", "sync", "--exact-timestamps", "s3://first/tree", down)
	if got := len(treeHashes(t, os.DirFS(down))); got != len(awkwardFiles) {
		t.Fatalf("the first sync fetched %d files, want %d", got, len(awkwardFiles))
	}
	cli.wantNoTransfer("s3", "sync", "--exact-timestamps", "s3://first/tree", down)
}

func TestCurrentAWSCLICopiesAndMovesBetweenBuckets(t *testing.T) {
	cli := startCurrentClient(t, "aws")
	first, second := cli.bucket("first"), cli.bucket("second")
	cli.run("s3", "cp", "--recursive", "--metadata", "colour=blue", awkwardTree(t, awsCLILargeSize), "s3://first/tree")

	cli.run("s3", "cp", "--recursive", "s3://first/tree", "s3://second/copied")
	second.expectAwkwardTree("copied/", awsCLILargeSize)

	cli.run("s3", "mv", "--recursive", "s3://first/tree", "s3://second/moved")
	second.expectAwkwardTree("moved/", awsCLILargeSize)
	first.expectNoAwkwardFiles("tree/")

	for _, key := range []string{"copied/a b.txt", "moved/" + largeFile} {
		head, err := second.HeadObject(t.Context(), &s3.HeadObjectInput{Bucket: second.name, Key: aws.String(key)})
		harness.Must(t, err)
		if head.Metadata["colour"] != "blue" {
			t.Errorf("%s has the metadata %v, want the colour blue", key, head.Metadata)
		}
	}
}
