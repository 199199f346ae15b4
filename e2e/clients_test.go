package e2e_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cairn/e2e/harness"
)

// largeFile is past the size at which the AWS CLI uploads in parts.
const largeFile = "large.bin"

// realTree is part of Go's source, with the files that clients and servers trip over.
func realTree(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	harness.Must(t, os.CopyFS(dir, os.DirFS(goSource(t, "encoding"))))
	for _, name := range []string{"a b+c.txt", "100%25 %.txt", "what?#&=;", `<'quoted">`, "ünï/日本語 🙂", "~(*)![]$,@:", " edges /.hidden"} {
		localFile(t, dir, name, name)
	}
	localFile(t, dir, "empty", "")
	localFile(t, dir, largeFile, string(noise(11<<20)))
	return dir
}

func wantSameTree(t *testing.T, want, got string) {
	t.Helper()
	if diff := cmp.Diff(treeHashes(t, os.DirFS(want)), treeHashes(t, os.DirFS(got))); diff != "" {
		t.Fatalf("the tree that came back differs (-want +got):\n%s", diff)
	}
}

// syncBothWays sends a tree up and brings it down, before and after it changes.
func syncBothWays(t *testing.T, b sdkBucket, remote string, sync func(from, to string)) {
	tree, down := realTree(t), t.TempDir()
	sync(tree, remote)
	sync(remote, down)
	wantSameTree(t, tree, down)
	if etag := *b.expect("tree/"+largeFile, nil, noise(11<<20)).ETag; !strings.Contains(etag, "-") {
		t.Errorf("the large file was not sent in parts: its ETag is %s", etag)
	}
	harness.Must(t, os.RemoveAll(filepath.Join(tree, "ünï")))
	localFile(t, tree, "a b+c.txt", "changed, and longer than it was")
	sync(tree, remote)
	sync(remote, down)
	wantSameTree(t, tree, down)
}

func startForClients(t *testing.T) (sdkBucket, clientShell, *harness.Server) {
	t.Parallel()
	server := harness.Start(t)
	key := server.AddUserWithKey("ada")
	return newSDKBucket(t, server.S3Client(key), "sync"), signedInShell(t, server, key), server
}

func TestAWSCLISyncsATreeUpAndDown(t *testing.T) {
	b, shell, server := startForClients(t)
	syncBothWays(t, b, "s3://sync/tree", func(from, to string) {
		shell.run("aws", "--endpoint-url", server.S3URL, "s3", "sync", "--delete", "--only-show-errors", "--page-size", "40", from, to)
	})
	server.MustRun("check", "--deep")
}

func TestRcloneSyncsATreeUpAndDown(t *testing.T) {
	b, shell, server := startForClients(t)
	syncBothWays(t, b, "cairn:sync/tree", func(from, to string) {
		shell.run("rclone", "sync", "--s3-upload-cutoff", "8M", "--s3-list-chunk", "10", from, to)
	})
	server.MustRun("check", "--deep")
}

func TestResticBacksUpChecksAndRestores(t *testing.T) {
	_, shell, server := startForClients(t)
	tree, restored := realTree(t), t.TempDir()
	shell.run("restic", "init")
	shell.run("restic", "backup", tree)
	server.Restart()
	shell.run("restic", "check", "--read-data")
	shell.run("restic", "--no-cache", "restore", "latest", "--target", restored)
	wantSameTree(t, tree, filepath.Join(restored, tree))
	server.MustRun("check", "--deep")
}
