package storage_test

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/storagetest/must"
)

// composing names sources as KEY or KEY@VERSION.
func composing(key string, sources ...string) storage.ComposeRequest {
	request := storage.ComposeRequest{Bucket: bucket, Key: key}
	for _, source := range sources {
		name, id, _ := strings.Cut(source, "@")
		request.Sources = append(request.Sources, storage.ComposeSource{Ref: storage.Ref{Bucket: bucket, Key: name, VersionID: id}})
	}
	return request
}

func (f *fixture) compose(key string, sources ...string) (*storage.Written, error) {
	return f.Compose(f.t.Context(), owner, composing(key, sources...))
}

func (f *fixture) appendTo(key string, at int, content string) (*storage.Written, error) {
	return f.Put(f.t.Context(), owner, storage.PutRequest{Bucket: bucket, Key: key, Body: strings.NewReader(content), AppendAt: new(int64(at))})
}

func TestACompositeOutlivesItsSourcesAndTakesOnlyTheirBytes(t *testing.T) {
	f := newFixture(t)
	f.switchSoftDeleteOff()
	large := string(noise(1, 9000))
	ids := map[string]string{"a": f.put("a", large), "empty": f.put("empty", ""), "b": f.put("b", "old")}
	must.Get(f.SetTags(t.Context(), owner, storage.Ref{Bucket: bucket, Key: "a"}, map[string]string{"of": "a"}))(t)
	f.put("b", "new")
	first := must.Get(f.compose("c", "a", "empty", "b@"+ids["b"], "b", "a"))(t)
	second := must.Get(f.compose("c", "c", "c"))(t)
	if first.Components != 5 || second.Components != 10 || !strings.HasSuffix(first.ETag, "-5") || len(first.Tags) > 0 {
		t.Errorf("the composites are %+v and %+v", first.Version, second.Version)
	}
	reader := must.Get(f.Open(t.Context(), owner, storage.Ref{Bucket: bucket, Key: "c"}))(t)
	sources := must.Get(f.MadeFrom(t.Context(), owner, reader.Object))(t)
	if want := (storage.Component{Bucket: bucket, Key: "c", VersionID: first.VersionID(), Size: 18006}); !slices.Equal(sources, []storage.Component{want, want}) {
		t.Errorf("made from %+v", sources)
	}
	for key, id := range ids {
		f.delete(key, id)
	}
	f.delete("c", first.VersionID())
	f.delete("c", second.VersionID())
	f.wantFilesAfterCollecting(0, 1)
	if string(must.Get(io.ReadAll(reader))(t)) != strings.Repeat(large+"oldnew"+large, 2) {
		t.Error("the download that had begun gave other bytes")
	}
	must.OK(t, reader.Close())
	f.wantFilesAfterCollecting(0, 0)
}

func TestABadSourceIsNamedAndNothingChanges(t *testing.T) {
	f := newFixture(t)
	f.putAll("a", "gone")
	marker := f.delete("gone", "").VersionID
	must.Get(f.CreateBucket(t.Context(), stranger, storage.NewBucket{Name: "theirs"}))(t)
	must.Get(f.Put(t.Context(), stranger, storage.PutRequest{Bucket: "theirs", Key: "secret", Body: strings.NewReader("")}))(t)
	before := f.usage()
	for bad, want := range map[storage.ComposeSource]error{
		{Ref: storage.Ref{Bucket: bucket, Key: "missing"}}:                                             errs.NoSuchKey,
		{Ref: storage.Ref{Bucket: bucket, Key: "gone"}}:                                                errs.NoSuchKey,
		{Ref: storage.Ref{Bucket: bucket, Key: "gone", VersionID: marker}}:                             errs.IsMarker,
		{Ref: storage.Ref{Bucket: "theirs", Key: "secret"}}:                                            errs.AccessDenied,
		{Ref: storage.Ref{Bucket: "nowhere", Key: "k"}}:                                                errs.NoSuchBucket,
		{Ref: storage.Ref{Bucket: bucket, Key: "a"}, Conditions: storage.ReadConditions{IfMatch: "x"}}: errs.PreconditionFailed,
	} {
		request := composing("c", "a")
		request.Sources, request.DeleteSources = append(request.Sources, bad), true
		_, err := f.Compose(t.Context(), owner, request)
		if !errors.Is(err, want) || !strings.Contains(err.Error(), fmt.Sprintf(`source 2, "%s/%s"`, bad.Bucket, bad.Key)) {
			t.Errorf("%+v: got %v, want %v", bad, err, want)
		}
	}
	if f.usage() != before || f.count(`SELECT count(*) FROM extent_lists`) > 0 {
		t.Errorf("usage went from %+v to %+v, or a list was left", before, f.usage())
	}
}

func TestComposeIsHeldToItsLimits(t *testing.T) {
	f := newFixture(t)
	f.putAll("x")
	f.put("empty", "")
	f.wantError(errorOf(f.compose("c")), errs.InvalidArgument)
	f.wantError(errorOf(f.compose("c", slices.Repeat([]string{"x"}, storage.MaxSources+1)...)), errs.InvalidArgument)
	must.Get(f.compose("c", slices.Repeat([]string{"x"}, storage.MaxSources)...))(t)
	f.wantContent("c", strings.Repeat("x", storage.MaxSources))
	var err error
	var empty *storage.Written
	for range 40 {
		_, err = f.compose("x", "x", "x")
		empty = must.Get(f.compose("empty", "empty", "empty"))(t)
	}
	f.wantError(err, errs.TooLarge)
	if empty.Components != math.MaxInt32 || must.Get(f.Stat(t.Context(), owner, storage.Ref{Bucket: bucket, Key: "x"}))(t).Size != 1<<16 {
		t.Errorf("the empty composite has %d components, or the other did not stop at 65,536 extents", empty.Components)
	}
}

func TestDeletingTheSourcesHidesKeysPurgesVersionsAndSparesTheResult(t *testing.T) {
	f := newFixture(t)
	old := f.put("a", "1")
	f.put("a", "2")
	must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Suspended))
	f.put("c", "3")
	request := composing("c", "c@null", "a@"+old, "a", "a", "c", "a@"+old)
	request.DeleteSources = true
	must.Get(f.Compose(t.Context(), owner, request))(t)
	f.wantKeys("c")
	f.wantContent("c", "312231")
	f.wantTimeline("a", deleted, written)
}

func TestAppendsShareOneListAndForkOnlyBehindItsEnd(t *testing.T) {
	f := newFixture(t)
	f.switchSoftDeleteOff()
	var ids []string
	for i := range 50 {
		ids = append(ids, must.Get(f.appendTo("log", i, "x"))(t).VersionID())
	}
	if extents := f.count(`SELECT count(*) FROM extents`); extents != 50 {
		t.Errorf("50 appends made %d extents", extents)
	}
	must.Get(f.Copy(t.Context(), owner, storage.CopyRequest{From: storage.Ref{Bucket: bucket, Key: "log", VersionID: ids[9]}, Bucket: bucket, Key: "fork"}))(t)
	must.Get(f.appendTo("fork", 10, "y"))(t)
	f.wantContent("log", strings.Repeat("x", 50))
	for _, id := range ids[20:] {
		f.delete("log", id)
	}
	must.Get(f.Collect(t.Context(), 0))(t)
	if blobs := f.count(`SELECT count(*) FROM blobs`); blobs != 21 {
		t.Errorf("%d blobs are left, want the 21 that surviving versions use", blobs)
	}
	must.Get(f.appendTo("log", 20, "z"))(t)
	f.wantContent("log", strings.Repeat("x", 20)+"z")
	f.wantContent("fork", strings.Repeat("x", 10)+"y")
}

func TestComposeRacingWithPurgeAndCollectionIsWholeOrRefused(t *testing.T) {
	f := newFixture(t)
	nodes := f.withSecondNode()
	defer f.collectMeanwhile()()
	for round := range 25 {
		content := noise(byte(round), 5000)
		plain := must.Get(f.tryPut("source", content))(t).VersionID()
		doubled := must.Get(f.compose("source", "source", "source"))(t).VersionID()
		var refusal error
		together(2, func(i int) {
			if i == 0 {
				_, refusal = f.compose("result", "source", "source")
			} else {
				nodes[1].DeleteMany(t.Context(), owner, bucket, []storage.Deletion{{Key: "source", VersionID: plain}, {Key: "source", VersionID: doubled}})
			}
		})
		must.Get(f.Collect(t.Context(), 0))(t)
		if refusal == nil {
			f.wantContent("result", string(bytes.Repeat(content, 4)))
		} else {
			f.wantError(refusal, errs.NoSuchKey)
		}
	}
}
