package console

import (
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"net/http"
	"strings"
	"testing"
)

// parted is the page's script, sending one file.
type parted struct {
	*visitor
	key, id string
}

func (v *visitor) startParts(key string, size int, more ...string) parted {
	v.t.Helper()
	started := v.post(at("upload/start", "key", key, "size", fmt.Sprint(size)), more...).expect(http.StatusOK)
	return parted{v, key, started.first(`"id":"(\w+)"`)}
}

func (p parted) send(offset int, content string) reply {
	p.t.Helper()
	return p.do(put, at("upload/part", "key", p.key, "upload", p.id, "offset", fmt.Sprint(offset)), content)
}

// finish claims that the file consists of these pieces.
func (p parted) finish(pieces []string, more ...string) reply {
	p.t.Helper()
	table, sums := crc32.MakeTable(crc32.Castagnoli), []byte{}
	for _, piece := range pieces {
		sums = binary.BigEndian.AppendUint32(sums, crc32.Checksum([]byte(piece), table))
	}
	return p.post(at("upload/finish", "key", p.key, "upload", p.id, "fingerprint", fmt.Sprint(crc32.Checksum(sums, table))), more...)
}

func TestPartsAreJoinedOnlyIfTheyAreTheFile(t *testing.T) {
	owner := newSite(t).owner(true)
	file, pieces := owner.startParts("word", 9), []string{"abc", "d", "efghi"}
	file.send(4, "efghi").expect(http.StatusCreated)
	file.send(0, "abc").expect(http.StatusCreated)
	file.send(1, "left over from a smaller cut").expect(http.StatusCreated)
	file.finish(pieces).expect(http.StatusPreconditionFailed)
	file.send(3, "X").expect(http.StatusCreated)
	file.finish(pieces).expect(http.StatusPreconditionFailed)
	owner.expectRows(at("files"))

	owner.startParts("word", 9).send(3, "d").expect(http.StatusCreated)
	file.finish(pieces).expect(http.StatusCreated)
	file.finish(pieces).expect(http.StatusCreated)
	owner.expectContent("word", "abcdefghi")
	if versions := owner.versions("word"); len(versions) != 1 {
		t.Errorf("finishing twice left the versions %q", versions)
	}
}

func TestBadSizesAndOffsetsAreRefused(t *testing.T) {
	owner := newSite(t).owner(true)
	for _, size := range []string{"", "0", "-1", "many", "9223372036854775807"} {
		owner.post(at("upload/start", "key", "k", "size", size)).expect(http.StatusBadRequest)
	}
	file := owner.startParts("k", 30_000)
	for _, offset := range []int{-3, 1, 30_000} {
		file.send(offset, "abc").expect(http.StatusBadRequest, "boundaries")
	}
	file.send(29_997, "abc").expect(http.StatusCreated, `"offset":29997`)
}

func TestPartsDestroyOnlyWhatWasShown(t *testing.T) {
	owner := newSite(t).owner(false)
	file := owner.startParts("a", 3)
	file.send(0, "new").expect(http.StatusCreated)
	shown := owner.post(at("upload/loss")).first(`"shown":"([^"]*)"`)
	owner.upload("a", "written meanwhile")
	owner.post(at("upload/start", "key", "a", "size", "3")).expect(http.StatusConflict)
	file.finish([]string{"new"}).expect(http.StatusConflict)
	file.finish([]string{"new"}, "replace", "1", "shown", shown).expect(http.StatusConflict)
	owner.expectContent("a", "written meanwhile")
	file.finish([]string{"new"}, "replace", "1").expect(http.StatusCreated)
	owner.expectContent("a", "new")
}

func TestUnfinishedUploadsAreListedAndAborted(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("film", "older")
	file := owner.startParts("film", 4096)
	file.send(0, strings.Repeat("x", 1024)).expect(http.StatusCreated)
	page := owner.get(at("uploads")).expect(http.StatusOK, "film", "1.0 KiB of 4.0 KiB", "ada")
	owner.post(page.first(`action="([^"]*abort[^"]*)"`)).expect(http.StatusOK, "Discarded", "No unfinished uploads")
	file.send(1024, "x").expect(http.StatusNotFound, "aborted")
	file.finish(nil).expect(http.StatusNotFound)
	owner.expectContent("film", "older")
}
