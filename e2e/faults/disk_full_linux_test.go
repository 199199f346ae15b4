package faults_test

import (
	"bytes"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"syscall"
	"testing"

	"cairn/e2e/harness"
)

// wantUsable reads, signs in and restarts.
func (n *node) wantUsable(key string, content []byte) {
	n.t.Helper()
	n.expect(unversioned+"/"+key, content)
	n.asAdmin("/admin/overview")
	n.Stop()
	n.MustRun("check")
	n.Restart()
	n.expect(unversioned+"/"+key, content)
}

func TestADiskFullOfLargeFilesCanBeReadRestartedPurgedAndWrittenAgain(t *testing.T) {
	n, disk := smallSite(t, 200)
	content := noise(newRandom(0), 4<<20)
	keys := n.fill("large/", content, 1)
	if free := disk.Free(); len(keys) < 8 || free < defaultReserve/2 {
		t.Fatalf("%d files were stored, and left %d bytes free", len(keys), free)
	}
	n.wantUsable(keys[0], content)

	n.purge(keys[1:]...)
	n.awaitRoomFor("again", bytes.Repeat(content, len(keys)/2))
	n.expect(unversioned+"/"+keys[0], content)
	n.MustRun("check", "--deep")
}

// Only the older half is purged, which leaves PostgreSQL nothing to cut off the ends of its tables.
func TestADiskFullOfTinyFilesCanBeReadRestartedPurgedAndWrittenAgain(t *testing.T) {
	for name, size := range map[string]int{"in the row": 1500, "beside the row": 4096} {
		t.Run(name, func(t *testing.T) {
			n, disk := smallSite(t, 152)
			content := noise(newRandom(0), size)
			keys := n.fill("tiny/", content, 16)
			t.Logf("%d files were stored, and left %d bytes free", len(keys), disk.Free())
			if len(keys) < 1000 {
				t.Fatal("the disk was full too soon")
			}
			n.wantUsable(keys[0], content)

			half := len(keys) / 2
			n.purge(keys[:half]...)
			n.awaitRoomFor("again", content)
			n.awaitRoomFor("large", noise(newRandom(1), half*size/2))
			n.expect(unversioned+"/"+keys[len(keys)-1], content)
			n.MustRun("check", "--deep")
		})
	}
}

func TestADiskThatAnotherProgramFillsCanBeReadRestartedPurgedAndWrittenAgain(t *testing.T) {
	n, disk := smallSite(t, 256)
	content := noise(newRandom(0), 8<<20)
	keys := n.fill("large/", content, 1)

	disk.Fill()
	n.expect(unversioned+"/"+keys[0], content)
	disk.Fill()
	n.wantOnPage("/admin/overview", "is full, and new content is refused")

	n.Stop()
	disk.Fill()
	n.MustRun("check")
	disk.Fill()
	n.Restart()

	n.Kill()
	n.SignalPostgres(syscall.SIGQUIT)
	harness.WaitFor(t, "PostgreSQL to end", func() bool { return !n.PostgresRunning() })
	disk.Fill()
	n.Restart()
	n.expect(unversioned+"/"+keys[0], content)

	disk.Fill()
	n.purge(keys[1:]...)
	n.awaitRoomFor("again", content)
	n.MustRun("check", "--deep")
}

func TestManyUploadsAtOnceLeaveTheReserve(t *testing.T) {
	n, disk := smallBlobDisk(t, 64, manyInodes)
	least, done := make(chan int64), make(chan struct{})
	go func() {
		free := disk.Free()
		for {
			select {
			case <-done:
				least <- free
				return
			default:
				free = min(free, disk.Free())
			}
		}
	}()
	n.fill("crowd/", noise(newRandom(0), 3<<20), 48)
	close(done)
	if free := <-least; free < defaultReserve-1<<20 {
		t.Errorf("at one point only %d bytes were free", free)
	}
	n.MustRun("check", "--deep")
}

func TestADiskWithoutInodesCanBePurgedAndWrittenAgain(t *testing.T) {
	n, _ := smallBlobDisk(t, 128, 600)
	content := noise(newRandom(0), 5000)
	keys := n.fill("many/", content, 1)
	harness.WaitFor(t, "a refusal that names the inodes", func() bool {
		err := n.put("one-more", content)
		return isFull(err) && strings.Contains(err.Error(), "inodes")
	})
	n.wantOnPage("/admin/overview", "The disk of the blobs is full", "inodes are free")
	n.purge(keys[1:]...)
	n.awaitRoomFor("again", content)
}

func TestTransfersThatHaveBegunOutliveAnEarlyCollectionByAnotherNode(t *testing.T) {
	first, _ := smallBlobDisk(t, 96, manyInodes)
	other := harness.SiteAt(t, harness.TempDir(t))
	other.Env = slices.Concat(first.Env, []string{"CAIRN_DATABASE_URL=" + first.OpenDatabase().URL, "CAIRN_KEY_FILE=" + first.Path("secret.key")})
	// Without a reserve the second node feels no pressure, so only the first collects early.
	other.Env = append(other.Env, "CAIRN_DISK_RESERVE=0")
	second := newNode(t, other.Serve(), first.key)

	var whole []byte
	var pieces []string
	var request strings.Builder
	for i := range tooLongToBuffer >> 20 {
		piece := noise(newRandom(i), 1<<20)
		pieces = append(pieces, fmt.Sprint("piece-", i))
		harness.Must(t, first.put(pieces[i], piece))
		whole = append(whole, piece...)
		fmt.Fprintf(&request, "<Component><Name>%s</Name></Component>", pieces[i])
	}
	first.must(http.MethodPut, unversioned+"/whole?compose", []byte("<ComposeRequest>"+request.String()+"</ComposeRequest>"))
	slow := noise(newRandom(100), 1<<20)
	finishUpload, err := second.beginUpload(unversioned+"/slow", slow)
	harness.Must(t, err)
	junk := first.fill("junk/", noise(newRandom(101), 2<<20), 1)
	finishDownload, err := second.beginDownload(unversioned + "/whole")
	harness.Must(t, err)

	first.purge(slices.Concat(pieces, []string{"whole"}, junk)...)
	first.awaitRoomFor("again", make([]byte, 16<<20))
	// A list's blobs would go one collection later than the list.
	first.purge("again")
	first.awaitRoomFor("once-more", make([]byte, 30<<20))
	harness.Must(t, finishDownload(whole))
	harness.Must(t, finishUpload())
	first.expect(unversioned+"/slow", slow)
}
