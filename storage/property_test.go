package storage_test

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"hash/crc32"
	"io"
	"log"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

// A fixed seed keeps the suite repeatable; -rapid.seed and -rapid.checks explore further.
func init() {
	for name, value := range map[string]string{"seed": "1", "checks": "30", "steps": "60", "nofailfile": "true"} {
		if err := flag.Set("rapid."+name, value); err != nil {
			log.Fatal(err)
		}
	}
}

var awkwardKeys = []string{
	"foo", "foo/", "foo/bar", "foo0", "foo.", "a//b", "a/../b", "/", "//", " ", "a\x01", "a\n/b", `q"\{,}'`, "NULL", "%_+",
	"caf\u00e9/x", "cafe\u0301/x", "\U0010FFFF", "\U0010FFFF/\U0010FFFF", "foo/\U0010FFFF\U0010FFFF", "\ud7ff/z", strings.Repeat("k/", 512),
}

// machine runs one random history against the store and the model.
type machine struct {
	*fixture
	model  model
	bucket string
	keys   []string
}

func (f *fixture) newMachine(t *rapid.T, serial int) *machine {
	m := &machine{fixture: f, bucket: fmt.Sprintf("run-%d", serial), model: model{state: history.Off, keys: map[string][]*modelEntry{}}}
	m.keys = rapid.SliceOfNDistinct(rapid.SampledFrom(awkwardKeys), 1, 7, rapid.ID).Draw(t, "keys")
	f.UseRangeScans(rapid.Bool().Draw(t, "range scans"))
	versioned := rapid.Bool().Draw(t, "versioned")
	if versioned {
		m.model.state = history.Enabled
	}
	must.Get(f.CreateBucket(t.Context(), owner, storage.NewBucket{Name: m.bucket, Versioned: versioned}))(t)
	must.OK(t, f.SetReaping(t.Context(), owner, m.bucket, history.Reaping{}))
	return m
}

func (m *machine) actions() map[string]func(*rapid.T) {
	return map[string]func(*rapid.T){
		"put": m.put, "put again": m.put, "copy": m.copy, "delete": m.deleteKey, "remove": m.remove, "undelete": m.undelete,
		"compose": m.compose, "append": m.append,
		"versioning": m.setVersioning, "list": m.compareListings, "collect": m.collect, "clock steps back": m.stepBack,
		"": m.compareReads,
	}
}

func TestStoreAgreesWithTheModel(t *testing.T) {
	f, serial := newFixture(t), 0
	defer f.collectMeanwhile()()
	rapid.Check(t, func(t *rapid.T) {
		serial++
		m := f.newMachine(t, serial)
		t.Repeat(m.actions())
		m.compareListings(t)
	})
}

func (m *machine) key(t *rapid.T) string { return rapid.SampledFrom(m.keys).Draw(t, "key") }

// someID draws the id of one of a key's entries, or of none.
func (m *machine) someID(t *rapid.T, key string) string {
	ids := []string{}
	for _, entry := range slices.Backward(m.model.keys[key]) {
		ids = append(ids, entry.id)
	}
	ids = append(ids, history.NullID, strings.Repeat("1", 32))
	return ids[rapid.IntRange(0, len(ids)-1).Draw(t, "entry")]
}

func someContent(t *rapid.T) []byte {
	return noise(rapid.Byte().Draw(t, "seed"), rapid.SampledFrom([]int{1, 0, 30, 4096, 4097}).Draw(t, "size"))
}

func (m *machine) wrote(t *rapid.T, written *storage.Written, content []byte, note string) {
	if written.CRC32C != crc32.Checksum(content, crc32.MakeTable(crc32.Castagnoli)) {
		t.Fatalf("the CRC32C of %+v is not that of its bytes", written.Version)
	}
	if (written.VersionID() == history.NullID) == (m.model.state == history.Enabled) {
		t.Fatalf("got version id %q with versioning %s", written.VersionID(), m.model.state)
	}
	m.model.push(written.Key, &modelEntry{id: written.VersionID(), content: content, note: note})
}

func (m *machine) put(t *rapid.T) {
	content, note := someContent(t), rapid.SampledFrom([]string{"a", `"é\`}).Draw(t, "note")
	m.wrote(t, must.Get(m.Put(t.Context(), owner, storage.PutRequest{
		Bucket: m.bucket, Key: m.key(t), Body: bytes.NewReader(content), Metadata: storage.Metadata{User: map[string]string{"Note": note}},
	}))(t), content, note)
}

// someSource draws a reference, with what reading it should give.
func (m *machine) someSource(t *rapid.T) (storage.Ref, *modelEntry, error) {
	ref := storage.Ref{Bucket: m.bucket, Key: m.key(t)}
	if rapid.Bool().Draw(t, "by id") {
		ref.VersionID = m.someID(t, ref.Key)
	}
	entry, err := m.expect(ref)
	return ref, entry, err
}

func (m *machine) expect(ref storage.Ref) (*modelEntry, error) {
	switch i := m.model.index(ref.Key, ref.VersionID); {
	case ref.VersionID == "" && m.model.live(ref.Key) == nil:
		return nil, errs.NoSuchKey
	case ref.VersionID == "":
		return m.model.live(ref.Key), nil
	case i < 0:
		return nil, errs.NoSuchVersion
	case m.model.keys[ref.Key][i].marker:
		return nil, errs.IsMarker
	default:
		return m.model.keys[ref.Key][i], nil
	}
}

func (m *machine) copy(t *rapid.T) {
	from, source, want := m.someSource(t)
	copied, err := m.Copy(t.Context(), owner, storage.CopyRequest{From: from, Bucket: m.bucket, Key: m.key(t)})
	if !errors.Is(err, want) {
		t.Fatalf("copy: got %v, want %v", err, want)
	}
	if err == nil {
		m.wrote(t, &copied.Written, source.content, source.note)
	}
}

func (m *machine) deleteKey(t *rapid.T) {
	key := m.key(t)
	result := must.Get(m.Delete(t.Context(), owner, m.bucket, storage.Deletion{Key: key}))(t)
	if result.Marker == (m.model.state == history.Off) || (result.VersionID == history.NullID) != (m.model.state == history.Suspended) {
		t.Fatalf("delete gave %+v with versioning %s", result, m.model.state)
	}
	m.model.deleteKey(key, result.VersionID)
}

// remove deletes a few entries of one key in one request, which takes markers first.
func (m *machine) remove(t *rapid.T) {
	key := m.key(t)
	var deletions []storage.Deletion
	for range rapid.IntRange(1, 3).Draw(t, "count") {
		deletions = append(deletions, storage.Deletion{Key: key, VersionID: m.someID(t, key)})
	}
	var markers, others []string
	for i, result := range m.DeleteMany(t.Context(), owner, m.bucket, deletions) {
		_, want := m.expect(storage.Ref{Key: key, VersionID: deletions[i].VersionID})
		if result.Err != nil || result.Marker != errors.Is(want, errs.IsMarker) || result.Destroyed != (want == nil) {
			t.Fatalf("removing %s gave %+v", deletions[i].VersionID, result)
		}
		if result.Marker {
			markers = append(markers, result.VersionID)
		} else {
			others = append(others, result.VersionID)
		}
	}
	for _, ids := range [][]string{markers, others} {
		before := len(m.model.keys[key])
		for _, id := range ids {
			m.model.remove(key, id)
		}
		if len(m.model.keys[key]) != before {
			m.model.settle(key, func() string { return m.latestID(t, key) })
		}
	}
}

func (m *machine) latestID(t *rapid.T, key string) string {
	page := must.Get(m.ListVersions(t.Context(), owner, storage.ListQuery{Bucket: m.bucket, Prefix: key, Limit: 1}, ""))(t)
	return page.Items[0].VersionID()
}

func (m *machine) undelete(t *rapid.T) {
	key := m.key(t)
	changed, err := storagetest.Undelete(t.Context(), m.Store, owner, m.bucket, key)
	if err != nil || changed != m.model.deleted(key) {
		t.Fatalf("undelete gave %v, %v", changed, err)
	}
	m.model.undelete(key)
}

func (m *machine) setVersioning(t *rapid.T) {
	m.model.state = rapid.SampledFrom([]history.Versioning{history.Enabled, history.Suspended}).Draw(t, "state")
	must.OK(t, m.SetVersioning(t.Context(), owner, m.bucket, m.model.state))
}

func (m *machine) collect(t *rapid.T) { must.Get(m.Collect(t.Context(), 0))(t) }

func (m *machine) stepBack(*rapid.T) { m.clock.step(-time.Hour) }

// compareReads checks the whole listing of versions, every key, and a range of one version.
func (m *machine) compareReads(t *rapid.T) {
	m.compareVersions(t, storage.ListQuery{Bucket: m.bucket})
	for _, key := range m.keys {
		m.compareRead(t, storage.Ref{Bucket: m.bucket, Key: key}, false)
	}
	ref, _, _ := m.someSource(t)
	m.compareRead(t, ref, true)
}

func (m *machine) compareRead(t *rapid.T, ref storage.Ref, ranged bool) {
	entry, want := m.expect(ref)
	reader, err := m.Open(t.Context(), owner, ref)
	if !errors.Is(err, want) {
		t.Fatalf("reading %+v: got %v, want %v", ref, err, want)
	}
	if err != nil {
		return
	}
	defer reader.Close()
	content := entry.content
	if ranged {
		offset := rapid.IntRange(0, len(content)).Draw(t, "offset")
		content = content[offset:][:rapid.IntRange(0, len(content)-offset).Draw(t, "length")]
		must.OK(t, reader.Limit(int64(offset), int64(len(content))))
	}
	if !bytes.Equal(must.Get(io.ReadAll(reader))(t), content) || reader.VersionID() != entry.id || reader.Metadata.User["note"] != entry.note {
		t.Fatalf("reading %+v gave other content, or %+v", ref, reader.Version)
	}
}

func (m *machine) compareListings(t *rapid.T) {
	part := func(label string) string {
		key := []rune(m.key(t))
		return string(key[:rapid.IntRange(0, len(key)).Draw(t, label)])
	}
	query := storage.ListQuery{
		Bucket: m.bucket, Prefix: part("prefix"), After: part("after"), Limit: rapid.IntRange(1, 4).Draw(t, "limit"),
		Delimiter:   rapid.SampledFrom([]string{"/", "", "o", "//", "\U0010FFFF", "\u00e9"}).Draw(t, "delimiter"),
		WithDeleted: rapid.Bool().Draw(t, "with deleted"),
	}
	for _, unbounded := range []bool{false, true} {
		if unbounded {
			query.Prefix, query.After = "", ""
		}
		m.compareVersions(t, query)
		m.compareKeys(t, query)
	}
}

func (m *machine) compareKeys(t *rapid.T, query storage.ListQuery) {
	want := m.model.list(query)
	var got []line
	for more := true; more; more = query.After != "" {
		page := must.Get(m.List(t.Context(), owner, query))(t)
		for _, item := range page.Items {
			got = append(got, line{Key: item.Key, Size: item.Size, Folder: item.Folder, Deleted: item.Deleted})
		}
		query.After = page.Next
		if page.Next != "" && len(page.Items) != query.Limit {
			t.Fatalf("a page of %d ended early, at %d", query.Limit, len(page.Items))
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Fatalf("listing %+v:\n%s", query, diff)
	}
}

func (m *machine) compareVersions(t *rapid.T, query storage.ListQuery) {
	want := m.model.listVersions(query)
	var got []line
	var page storage.VersionPage
	for more := true; more; more = query.After != "" {
		page = must.Get(m.ListVersions(t.Context(), owner, query, page.NextVersion))(t)
		for _, item := range page.Items {
			next := line{Key: item.Key, Size: item.Size, Folder: item.Folder, Marker: item.Marker, Latest: item.Latest}
			if !item.Folder {
				next.ID = item.VersionID()
			}
			got = append(got, next)
		}
		query.After = page.Next
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Fatalf("listing versions %+v:\n%s", query, diff)
	}
}
