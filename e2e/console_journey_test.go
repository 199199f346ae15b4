package e2e_test

import (
	"archive/zip"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
	"cairn/web"
)

func TestSourceTreeComesBackWholeAfterOverwritesAndADeletion(t *testing.T) {
	t.Parallel()
	tree := goSource(t, "net")
	want := treeHashes(t, os.DirFS(tree))
	c := openConsole(t)
	c.newBucket("go-source", true)
	c.drop(tree)
	c.Expect("Uploaded " + web.Count(len(want), "file"))

	c.Open("net", "url")
	for _, content := range []string{"package url // first mistake\n", "package url // second mistake\n"} {
		c.Loading(func() { c.Choose("#pick-files", localFile(t, t.TempDir(), "url.go", content)) })
	}

	inFolder := web.Count(len(treeHashes(t, os.DirFS(filepath.Join(tree, "http")))), "file")
	c.Open("net", "Delete http")
	c.Expect("Deleted the folder http, with " + inFolder)
	c.Open("Show deleted")
	c.Inspect("files")

	c.Open("Deleted")
	c.Fill("prefix", "net/http")
	c.Open("Filter")
	c.Expect("net/http/")
	c.Inspect("deleted")
	c.Open("Undelete all that match")
	c.startJob()
	c.Expect("Undeleted " + inFolder)

	c.Open("Files", "net", "url", "url.go")
	c.Expect("second mistake")
	c.Follow(browser.Control("Restore this version").In(`//ol[@class="timeline"]/li[3]`))
	c.Expect("Restored")
	c.Inspect("object")

	c.Open("Settings", "Suspend versioning")
	c.Expect("Versioning suspended")
	c.Inspect("settings")
	c.Open("Enable versioning")
	c.Expect("Keeps versions")

	c.Open("Files", "net")
	archive, err := zip.OpenReader(c.Download(browser.Control("Download ZIP")))
	harness.Must(t, err)
	defer func() { _ = archive.Close() }()
	if diff := cmp.Diff(want, treeHashes(t, archive)); diff != "" {
		t.Errorf("the ZIP differs from the tree (-want +got):\n%s", diff)
	}
	c.server.MustRun("check", "--deep")
}

func goSource(t *testing.T, pkg string) string {
	t.Helper()
	root, err := exec.CommandContext(t.Context(), "go", "env", "GOROOT").Output()
	harness.Must(t, err)
	path, err := filepath.EvalSymlinks(filepath.Join(strings.TrimSpace(string(root)), "src", pkg))
	harness.Must(t, err)
	return path
}

// treeHashes maps each file's path to its SHA-256.
func treeHashes(t *testing.T, tree fs.FS) map[string]string {
	t.Helper()
	hashes := map[string]string{}
	harness.Must(t, fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(tree, name)
		hashes[name] = fmt.Sprintf("%x", sha256.Sum256(content))
		return err
	}))
	return hashes
}
