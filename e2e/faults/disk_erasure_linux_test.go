package faults_test

import (
	"fmt"
	"net/http"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/sync/errgroup"

	"cairn/e2e/harness"
)

// makeLongLived makes all that is soft-deleted count as having lived for over an hour, which a test cannot wait for.
func (n *node) makeLongLived() {
	n.t.Helper()
	db := n.OpenDatabase()
	_, err := db.ExecContext(n.t.Context(), `UPDATE soft_deleted SET was_short_lived = false`)
	harness.Must(n.t, err)
}

func TestJunkThatFillsTheDiskCannotPushOutProtectedContent(t *testing.T) {
	n, _ := smallBlobDisk(t, 64, manyInodes)
	original := noise(newRandom(0), 4<<20)
	originals := []string{"a", "b", "c", "d"}
	for _, key := range originals {
		harness.Must(t, n.put(key, original))
	}
	n.purge(originals...)
	n.makeLongLived()

	// The first junk is erased to make room for the second, which stays.
	junk := noise(newRandom(1), 1<<20)
	first := n.fill("junk/", junk, 1)
	n.purge(first...)
	if second := n.fill("more/", junk, 1); len(first) < 10 || len(second) < len(first)-1 {
		t.Fatalf("%d and then %d files were stored", len(first), len(second))
	}
	if err := n.put("one-more", junk); !isFull(err) || !strings.Contains(err.Error(), "protected") {
		t.Errorf("the refusal is %v", err)
	}
	n.wantOnPage("/admin/overview", "Protected deleted files are filling the disk", "were erased early")
	n.wantOnPage("/metrics", "cairn_soft_deleted_versions 4\n", fmt.Sprintf("cairn_erased_versions_total{reason=\"disk\"} %d\n", len(first)))

	n.MustRun("erase", strings.TrimPrefix(unversioned, "/")+"/d", "--yes")
	n.awaitRoomFor("after-erasing", junk)
	n.wantOnPage("/metrics", "cairn_soft_deleted_versions 3\n")
	n.MustRun("check", "--deep")
}

// churn writes each writer's key again and again, and fails the test if any write is refused.
func (n *node) churn(writers, rounds int, write func(key string) error) {
	n.t.Helper()
	var group errgroup.Group
	for writer := range writers {
		group.Go(func() (err error) {
			for round := 0; round < rounds && err == nil; round++ {
				err = write(fmt.Sprint("churn-", writer))
			}
			return err
		})
	}
	harness.Must(n.t, group.Wait())
}

func TestChurnOnASmallDiskNeverStopsWrites(t *testing.T) {
	large, small := noise(newRandom(0), 3<<20), noise(newRandom(1), 1000)
	for name, open := range map[string]func(*testing.T) (*node, *harness.SmallDisk){
		"the blobs' own disk":      func(t *testing.T) (*node, *harness.SmallDisk) { return smallBlobDisk(t, 64, manyInodes) },
		"shared with the database": func(t *testing.T) (*node, *harness.SmallDisk) { return smallSite(t, 176) },
	} {
		t.Run(name, func(t *testing.T) {
			n, _ := open(t)
			harness.Must(t, n.put("source", small))
			n.churn(3, 10, func(key string) error {
				if err := n.put(key, large); err != nil {
					return err
				}
				if err := n.put(key+"-small", small); err != nil {
					return err
				}
				_, err := n.call(http.MethodPut, unversioned+"/"+key+"-copy", nil, "X-Amz-Copy-Source", unversioned+"/source")
				return err
			})
			n.expect(unversioned+"/churn-0", large)
			n.wantOnPage("/admin/overview", "were erased early")
			n.MustRun("check", "--deep")
		})
	}
}

func TestChurnOfMultipartUploadsNeverStopsWrites(t *testing.T) {
	n, _ := smallBlobDisk(t, 64, manyInodes)
	content := noise(newRandom(0), 5<<20)
	for range 5 {
		upload := n.startUpload("parted")
		var parts strings.Builder
		for number := 1; number <= 2; number++ {
			part, err := n.call(http.MethodPut, fmt.Sprint(upload, "&partNumber=", number), content)
			harness.Must(t, err)
			fmt.Fprintf(&parts, "<Part><PartNumber>%d</PartNumber><ETag>%s</ETag></Part>", number, part.header.Get("ETag"))
		}
		n.must(http.MethodPost, upload, []byte("<CompleteMultipartUpload>"+parts.String()+"</CompleteMultipartUpload>"))
	}
	n.MustRun("check", "--deep")
}

func TestChurnFromAnotherSiteKeepsArriving(t *testing.T) {
	west, _ := smallBlobDisk(t, 64, manyInodes)
	east := primaryOf(west)
	content := noise(newRandom(0), 9<<20)
	for i := range 5 {
		key := fmt.Sprint(versioned, "/file-", i)
		written, err := east.call(http.MethodPut, key, content)
		harness.Must(t, err)
		harness.WaitFor(t, "the file to arrive", func() bool {
			_, err := west.call(http.MethodHead, key, nil)
			return err == nil
		})
		east.must(http.MethodDelete, key+"?versionId="+written.header.Get("X-Amz-Version-Id"), nil)
	}
	west.wantOnPage("/admin/overview", "were erased early")
}

func TestAPutThatCannotFitErasesNothing(t *testing.T) {
	n, _ := smallBlobDisk(t, 64, manyInodes)
	harness.Must(t, n.put("deleted", make([]byte, 8<<20)))
	n.purge("deleted")
	if _, err := n.send(n.request(http.MethodPut, unversioned+"/huge", unreadBody{t}, 40<<20, "Expect", "100-continue")); !isFull(err) {
		t.Errorf("the put gave %v, want 507", err)
	}
	n.wantOnPage("/metrics", "cairn_soft_deleted_versions 1\n")
	harness.Must(t, n.put("fits-after-erasure", make([]byte, 28<<20)))
}

func TestBytesLeaveTheBlobStoreSoonAfterTheirPeriodEnds(t *testing.T) {
	t.Parallel()
	site := harness.NewSite(t)
	site.Env = []string{"CAIRN_SOFT_DELETE=2s"}
	n := serveWithAdmin(t, site)
	files := func() int {
		found, err := filepath.Glob(site.Path("blobs/???/*"))
		harness.Must(t, err)
		return len(found)
	}
	harness.Must(t, n.put("k", make([]byte, 10_000)))
	n.purge("k")
	if files() != 1 {
		t.Fatalf("the blob store has %d files, want 1", files())
	}
	harness.WaitFor(t, "the bytes to go", func() bool { return files() == 0 })
}
