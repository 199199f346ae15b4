package e2e_test

import (
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

// mishap is a site with default settings, its owner's browser, a shell with an ordinary new key of theirs, and the
// files that must survive.
type mishap struct {
	console
	shell clientShell
	// author writes the files with another key, so that this is no part of the incident's burst.
	author clientShell
	tree   string
}

// mishapFiles is the number of files in a mishap's tree. It is enough to raise a burst.
const mishapFiles = 24

func newMishap(t *testing.T, flags ...string) mishap {
	t.Helper()
	t.Parallel()
	c := openConsole(t, flags...)
	return mishap{console: c, shell: c.shellWithKey("laptop"), author: c.shellWithKey("author"), tree: mishapTree(t, "original")}
}

// mishapTree writes files whose names are always the same, and whose bytes depend on the edition.
func mishapTree(t *testing.T, edition string) string {
	t.Helper()
	dir := t.TempDir()
	names := []string{"a b+c.txt", "ünï/日本語", "deep/er/file"}
	for i := len(names); i < mishapFiles; i++ {
		names = append(names, "reports/"+strconv.Itoa(i)+".bin")
	}
	for i, name := range names {
		localFile(t, dir, name, edition+" "+name+string(noise(i*i*len(edition)*20)))
	}
	return dir
}

func (m mishap) aws(args ...string) string {
	m.t.Helper()
	return m.shell.run("aws", append([]string{"--endpoint-url", m.server.S3URL}, args...)...)
}

// fill copies the tree to the folder "tree" of a bucket, which rclone makes if it is missing.
func (m mishap) fill(bucket string) {
	m.t.Helper()
	m.author.run("rclone", "copy", m.tree, "cairn:"+bucket+"/tree")
}

// fillVersioned makes a versioned bucket in which each file of the tree has an older version too.
func (m mishap) fillVersioned(bucket string) {
	m.t.Helper()
	m.newBucket(bucket, true)
	m.author.run("rclone", "copy", mishapTree(m.t, "draft"), "cairn:"+bucket+"/tree")
	m.fill(bucket)
}

func (m mishap) overwrite(bucket string) {
	m.t.Helper()
	junk := mishapTree(m.t, "encrypted by a stranger")
	m.shell.run("rclone", "copy", junk, "cairn:"+bucket+"/tree")
	wantSameTree(m.t, junk, m.download(bucket))
}

func (m mishap) download(bucket string) string {
	m.t.Helper()
	dir := m.t.TempDir()
	m.shell.run("rclone", "copy", "cairn:"+bucket, dir)
	harness.Must(m.t, os.MkdirAll(filepath.Join(dir, "tree"), 0o750))
	return filepath.Join(dir, "tree")
}

func (m mishap) listVersions(bucket string) string {
	m.t.Helper()
	return m.shell.run("rclone", "lsf", "-R", "--files-only", "--s3-versions", "cairn:"+bucket)
}

func (m mishap) wantNoVersions(bucket string) {
	m.t.Helper()
	if left := m.listVersions(bucket); left != "" {
		m.t.Fatalf("the bucket still has:\n%s", left)
	}
}

// wantTreeBack compares every byte of a bucket's folder with the tree, and checks the site.
func (m mishap) wantTreeBack(bucket string) {
	m.t.Helper()
	wantSameTree(m.t, m.tree, m.download(bucket))
	m.server.MustRun("check", "--deep")
}

// previewUndo waits for the notice that the key did something, and opens the preview of its Undo.
func (m mishap) previewUndo(bucket, did string) {
	m.t.Helper()
	harness.WaitFor(m.t, "the notice that the key "+did, func() bool {
		m.Visit(m.server.URL + "/buckets/" + bucket + "/files")
		return strings.Contains(strings.Join(m.Texts(".burst"), ""), "laptop (admin) "+did)
	})
	m.Inspect("soft-burst-" + bucket)
	m.Follow(browser.Control("Undo").In(`//div[@class="burst"][contains(., "laptop")]`))
}

func TestAFolderThatRclonePurgedIsBroughtBack(t *testing.T) {
	m := newMishap(t)
	m.fillVersioned("purged")
	before := m.listVersions("purged")
	m.shell.run("rclone", "purge", "cairn:purged/tree")
	m.wantNoVersions("purged")

	m.Open("Deleted", "tree/")
	m.Expect("Purged · Recoverable until")
	m.Inspect("soft-deleted")
	m.Open("tree/a b+c.txt")
	m.Inspect("soft-timeline")
	m.previewUndo("purged", "purged 48 versions")
	m.Expect("48 removed versions")
	m.Inspect("soft-preview")
	m.startJob()
	m.wantTreeBack("purged")
	if after := m.listVersions("purged"); after != before {
		t.Errorf("the versions were:\n%s\nand are:\n%s", before, after)
	}
}

func TestABucketThatRclonePurgedIsRestored(t *testing.T) {
	m := newMishap(t)
	m.fillVersioned("whole")
	m.author.run("rclone", "copy", localFile(t, t.TempDir(), "deleted earlier", "text"), "cairn:whole/tree")
	m.author.run("rclone", "deletefile", "cairn:whole/tree/deleted earlier")
	before := m.listVersions("whole")
	m.shell.run("rclone", "purge", "cairn:whole")
	if buckets := m.shell.run("rclone", "lsf", "cairn:"); buckets != "" {
		t.Fatalf("there is still %s", buckets)
	}

	m.Visit(m.server.URL)
	m.Expect("by admin (access key)")
	m.Open("Restore whole")
	m.Expect("24 files")
	m.Expect("1 file deleted earlier will be under Deleted")
	m.Open("Restore bucket")
	m.Expect("Restored the bucket whole with 24 files")
	m.wantTreeBack("whole")
	if after := m.listVersions("whole"); after != before {
		t.Errorf("the versions were:\n%s\nand are:\n%s", before, after)
	}
}

// pythonWithBoto3 looks in the same places as .ci/need.
func pythonWithBoto3(t *testing.T) string {
	t.Helper()
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		if exec.CommandContext(t.Context(), python, "-c", "import boto3").Run() == nil {
			return python
		}
	}
	t.Fatal("no Python here has boto3: run make test, which installs it")
	return ""
}

func TestVersionsThatBoto3DeletedAreBroughtBack(t *testing.T) {
	m := newMishap(t)
	m.fillVersioned("wiped")
	m.shell.run(pythonWithBoto3(t), "-c",
		`import sys, boto3; boto3.resource("s3", endpoint_url=sys.argv[1]).Bucket("wiped").object_versions.delete()`, m.server.S3URL)
	m.wantNoVersions("wiped")
	m.Open("Deleted", "Undelete all")
	m.Expect("48 removed versions")
	m.startJob()
	m.wantTreeBack("wiped")
}

func TestABucketThatAClientMadeRecoversFromDeletesAndOverwrites(t *testing.T) {
	for _, maker := range []string{"aws", "rclone"} {
		t.Run(maker, func(t *testing.T) {
			m := newMishap(t)
			for _, bucket := range []string{"removed", "overwritten"} {
				if maker == "aws" {
					m.aws("s3", "mb", "s3://"+bucket)
				}
				m.fill(bucket)
			}
			m.aws("s3", "rm", "--recursive", "s3://removed")
			m.wantNoVersions("removed")
			m.previewUndo("removed", "deleted 24 files")
			m.Expect("Versioning off")
			m.startJob()
			m.wantTreeBack("removed")

			m.overwrite("overwritten")
			m.Visit(m.server.URL + "/buckets/overwritten/deleted")
			m.Inspect("soft-overwritten")
			m.previewUndo("overwritten", "overwrote 24 files")
			m.Inspect("soft-rollback")
			m.startJob()
			m.wantTreeBack("overwritten")
		})
	}
}

func TestWhatARuleWithAnEmptyFilterTookIsBroughtBack(t *testing.T) {
	m := newMishap(t, "--expiry-day", "1s")
	m.fillVersioned("expired")
	m.aws("s3api", "put-bucket-lifecycle-configuration", "--bucket", "expired", "--lifecycle-configuration", `{"Rules": [{
		"ID": "tidy", "Status": "Enabled", "Filter": {}, "Expiration": {"Days": 1}, "NoncurrentVersionExpiration": {"NoncurrentDays": 1}}]}`)
	harness.WaitFor(t, "the rule to take every version", func() bool { return m.listVersions("expired") == "" })

	m.Open("Settings", "Manage clean-up")
	m.Inspect("soft-rules")
	m.Open("Bring back what it took: tidy")
	m.Expect("The expiry rule tidy is still on")
	m.Inspect("soft-rule-on")
	m.Open("Pause this rule")
	m.startJob()
	m.wantTreeBack("expired")
}

func TestFilesFromBeforeVersioningSurviveItsSuspension(t *testing.T) {
	m := newMishap(t)
	m.fill("suspended")
	for _, status := range []string{"Enabled", "Suspended"} {
		m.aws("s3api", "put-bucket-versioning", "--bucket", "suspended", "--versioning-configuration", "Status="+status)
	}
	m.overwrite("suspended")
	m.previewUndo("suspended", "overwrote 24 files")
	m.Expect("Versioning suspended")
	m.startJob()
	m.wantTreeBack("suspended")
}

func TestAnOverwrittenPublicFileIsFoundInThePastAndBroughtBackPrivate(t *testing.T) {
	m := newMishap(t)
	m.newBucket("site", false)
	m.shell.run("rclone", "copy", "--s3-acl", "public-read", localFile(t, t.TempDir(), "page.txt", "the original"), "cairn:site")
	before := time.Now()
	m.shell.run("rclone", "copy", localFile(t, t.TempDir(), "page.txt", "defaced"), "cairn:site")

	m.Open("Recovery")
	m.Inspect("soft-recovery-form")
	m.Open("Deleted", "View an earlier date")
	m.Fill("at", before.Format(time.RFC3339Nano))
	m.Open("Show", "page.txt")
	m.Inspect("soft-past-file")
	m.Open("See it in the file’s history", "Bring back")
	m.Inspect("soft-public")
	m.Open("Bring back as private")
	m.Expect("the original")
	visitor := &http.Client{Transport: &http.Transport{}}
	if reply := plainRequest(t, visitor, http.MethodGet, m.server.S3URL+"/site/page.txt", ""); reply.status != http.StatusForbidden {
		t.Errorf("a visitor gets the status %d", reply.status)
	}

	m.Open("Erase forever")
	m.Fill("confirm", "site")
	m.Open("Erase forever")
	m.Visit(m.server.URL + "/buckets/site/object?key=page.txt")
	m.Expect("Gone for good")
	m.Inspect("soft-erased")
}
