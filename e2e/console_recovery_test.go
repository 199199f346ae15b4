package e2e_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

// startJob starts the plan on the page, and waits for its end.
func (c console) startJob() {
	c.t.Helper()
	c.WaitFor("#start")
	c.Follow(`//button[@id="start"]`)
	c.WaitFor(`[data-state="done"]`)
}

// shellWithKey returns a shell that signs with a new key of the admin's.
func (c console) shellWithKey(label string) clientShell {
	var key harness.Key
	harness.Must(c.t, json.Unmarshal([]byte(c.server.MustRun("user", "key", "add", "admin", "--label", label, "--json")), &key))
	return signedInShell(c.t, c.server, key)
}

// wreckedCopy has a folder missing, another full of junk, and files that do not belong.
func wreckedCopy(t *testing.T, tree string) string {
	wreck := t.TempDir()
	harness.Must(t, os.CopyFS(wreck, os.DirFS(tree)))
	for _, gone := range []string{"json", "gob", "ünï", largeFile} {
		harness.Must(t, os.RemoveAll(filepath.Join(wreck, gone)))
	}
	junked, err := os.ReadDir(filepath.Join(wreck, "xml"))
	harness.Must(t, err)
	for _, file := range junked {
		localFile(t, wreck, "xml/"+file.Name(), "junk")
		localFile(t, wreck, "xml/"+file.Name()+".locked", "pay up")
	}
	return wreck
}

func TestAWreckedTreeIsUndoneInTheBrowserButForAColleaguesEdit(t *testing.T) {
	t.Parallel()
	c, tree := openConsole(t), realTree(t)
	c.newBucket("work", true)
	owner, thief, colleague := c.shellWithKey("laptop"), c.shellWithKey("ci-deploy"), signedInShell(t, c.server, c.server.AddUserWithKey("bob"))
	c.Open("Settings", "Manage access")
	c.Fill("who", "bob")
	c.Pick("role", "edit")
	c.Open("Give access")

	owner.run("rclone", "sync", "--transfers", "16", tree, "cairn:work/tree")
	intact := time.Now()
	thief.run("rclone", "sync", "--checksum", wreckedCopy(t, tree), "cairn:work/tree")
	const edited, edit = "xml/xml.go", "package xml // mended by hand"
	colleague.run("rclone", "copyto", "--s3-no-check-bucket", localFile(t, t.TempDir(), "edit", edit), "cairn:work/tree/"+edited)

	c.SetZone("Europe/Paris")
	c.Reload()
	c.Open("Files", "tree", "View an earlier date")
	c.Inspect("past-prompt")
	c.Fill("at", intact.Format(time.RFC3339Nano))
	c.Open("Show")
	c.Expect("Europe/Paris")
	c.Inspect("past")
	c.Open("xml", "xml.go")
	c.Expect("The Go Authors")
	c.Inspect("past-file")

	lost := len(treeHashes(t, os.DirFS(tree))) - len(strings.Split(strings.TrimSpace(owner.run("rclone", "lsf", "-R", "--files-only", "--exclude", "*.locked", "cairn:work/tree")), "\n"))
	harness.WaitFor(t, "the whole burst to be noticed", func() bool {
		c.Visit(c.server.URL + "/buckets/work/files")
		return strings.Contains(strings.Join(c.Texts(".burst"), ""), "ci-deploy (admin) deleted "+strconv.Itoa(lost)+" files, overwrote")
	})
	c.Open("Undo")
	c.Inspect("job-preview")
	c.Open("Disable this key")
	c.Follow(browser.Control("Skipped"))
	c.expectRows("tree/" + edited)
	c.startJob()
	c.Inspect("job-report")
	c.Open("See the files")
	c.Expect("Undone")
	c.Inspect("burst-undone")

	if differing := owner.differences(tree, "cairn:work/tree"); differing != "* "+edited {
		t.Errorf("rclone check finds:\n%s", differing)
	}
	if got := owner.run("rclone", "cat", "cairn:work/tree/"+edited); got != edit {
		t.Errorf("the colleague's file holds %q", got)
	}
	c.Open("Recovery")
	c.Inspect("jobs")
	c.Open("Settings", "Empty bucket…")
	c.Inspect("job-empty")
	c.server.MustRun("check", "--deep")
}

// differences returns the lines in which rclone check, comparing content, does not find two files equal.
func (s clientShell) differences(local, remote string) string {
	report := s.run("sh", "-c", `rclone check --download --combined - "$0" "$1" | grep -v "^= "`, local, remote)
	return strings.TrimSpace(report)
}
