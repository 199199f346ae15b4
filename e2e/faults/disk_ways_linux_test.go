package faults_test

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"strings"
	"testing"

	"cairn/e2e/harness"
)

func TestEveryWayInIsRefusedInsideTheReserveAndAnUploadCanStillBeCompleted(t *testing.T) {
	n, disk := smallBlobDisk(t, 64, manyInodes)
	content := noise(newRandom(0), 100_000)
	harness.Must(t, n.put("kept", content))
	upload := n.startUpload("parted")
	part, err := n.call(http.MethodPut, upload+"&partNumber=1", content)
	harness.Must(t, err)

	disk.Fill()
	harness.WaitFor(t, "the first refusal", func() bool { return isFull(n.put("tiny", []byte("x"))) })
	const source, target = unversioned + "/kept", unversioned + "/new"
	compose := []byte("<ComposeRequest><Component><Name>kept</Name></Component><Component><Name>kept</Name></Component></ComposeRequest>")
	for name, way := range map[string]struct {
		method, target string
		body           []byte
		header         []string
	}{
		"a put":         {http.MethodPut, target, content, nil},
		"an empty put":  {http.MethodPut, target, nil, nil},
		"an append":     {http.MethodPut, source, []byte("x"), []string{"X-Amz-Write-Offset-Bytes", "100000"}},
		"a copy":        {http.MethodPut, target, nil, []string{"X-Amz-Copy-Source", source}},
		"a compose":     {http.MethodPut, target + "?compose", compose, nil},
		"a new upload":  {http.MethodPost, target + "?uploads", nil, nil},
		"a part":        {http.MethodPut, upload + "&partNumber=2", content, nil},
		"a copied part": {http.MethodPut, upload + "&partNumber=2", nil, []string{"X-Amz-Copy-Source", source}},
	} {
		if _, err := n.call(way.method, way.target, way.body, way.header...); !isFull(err) || !strings.Contains(err.Error(), "erase what is not needed") {
			t.Errorf("%s gave %v, want 507 and a remedy", name, err)
		}
	}
	stranger := newNode(t, n.Server, n.AddUserWithKey("eve"))
	if err := stranger.put("theirs", content); statusOf(err) != http.StatusForbidden {
		t.Errorf("a stranger's put gave %v, want 403", err)
	}
	n.wantOnPage("/metrics", `cairn_disk_full{disk="blobs"} 1`, `cairn_disk_pressure{disk="blobs"} 1`, `cairn_disk_full{disk="database"} 0`)
	n.must(http.MethodPost, upload, []byte("<CompleteMultipartUpload><Part><PartNumber>1</PartNumber><ETag>"+part.header.Get("ETag")+"</ETag></Part></CompleteMultipartUpload>"))
	n.expect(unversioned+"/parted", content)

	disk.Unfill()
	n.must(http.MethodPut, target, nil, "X-Amz-Copy-Source", source)
	n.wantOnPage("/metrics", `cairn_disk_full{disk="blobs"} 0`)
}

// unreadBody fails the test if the server asks for it.
type unreadBody struct{ t *testing.T }

func (b unreadBody) Read([]byte) (int, error) {
	b.t.Error("the server asked for a body that cannot fit")
	return 0, io.ErrUnexpectedEOF
}

func TestAnUploadThatCannotFitIsRefusedWhetherOrNotItsSizeIsKnown(t *testing.T) {
	n, disk := smallBlobDisk(t, 64, manyInodes)
	const size = 40 << 20 // It fits the disk, but not beside the reserve.
	if _, err := n.send(n.request(http.MethodPut, unversioned+"/known", unreadBody{t}, size, "Expect", "100-continue")); !isFull(err) {
		t.Errorf("an upload of known size gave %v, want 507", err)
	}
	before := disk.Free()
	if _, err := n.send(n.request(http.MethodPut, unversioned+"/unknown", bytes.NewReader(make([]byte, size)), -1)); err == nil {
		t.Error("an upload of unknown size was stored")
	}
	harness.WaitFor(t, "the refused bytes to go", func() bool { return disk.Free() == before })
	harness.Must(t, n.put("smaller", make([]byte, size/2)))
}

// primaryOf starts a site, and links its versioned bucket to west. It changes west's key to an admin's.
func primaryOf(west *node) (east *node) {
	t := west.t
	// A link needs the key of an admin, here with the same address as at the primary.
	added := west.MustRun("user", "add", "root", "--email", "root@example.com", "--admin", "--key", "--json")
	harness.Must(t, json.Unmarshal([]byte(added), &west.key))
	primary := harness.StartPeer(t, "east")
	east = newNode(t, primary.Server, primary.Key)
	east.must(http.MethodPut, versioned, nil)
	west.must(http.MethodPut, versioned, nil)
	for _, n := range []*node{east, west} {
		n.must(http.MethodPut, versioned+"?versioning", []byte(`<VersioningConfiguration><Status>Enabled</Status></VersioningConfiguration>`))
	}
	secondary := &harness.Peer{Server: west.Server, Name: "west", Key: west.key, Proxy: harness.NewProxy(t, west.S3URL)}
	primary.MustLink(versioned, secondary)
	return east
}

func TestAFullSecondaryRefusesContentButTakesRemovals(t *testing.T) {
	west, disk := smallBlobDisk(t, 64, manyInodes)
	ada := newNode(t, west.Server, west.key)
	east := primaryOf(west)
	has := func(key string) bool {
		_, err := west.call(http.MethodHead, versioned+"/"+key, nil)
		return err == nil
	}
	old, err := east.call(http.MethodPut, versioned+"/old", []byte("old"))
	harness.Must(t, err)
	harness.WaitFor(t, "the first file to arrive", func() bool { return has("old") })

	disk.Fill()
	harness.WaitFor(t, "the first refusal", func() bool { return isFull(ada.put("tiny", []byte("x"))) })
	east.must(http.MethodPut, versioned+"/tiny", []byte("tiny"))
	east.must(http.MethodPut, versioned+"/large", make([]byte, 1<<20))
	east.must(http.MethodDelete, versioned+"/old?versionId="+old.header.Get("X-Amz-Version-Id"), nil)
	harness.WaitFor(t, "the purge to arrive", func() bool { return !has("old") })
	if has("tiny") || has("large") {
		t.Error("content arrived on a full disk")
	}

	disk.Unfill()
	harness.WaitFor(t, "the content to arrive", func() bool { return has("tiny") && has("large") })
}
