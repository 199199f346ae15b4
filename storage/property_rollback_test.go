package storage_test

import (
	"bytes"
	"fmt"
	"maps"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"cairn/storage"
	"cairn/storage/history"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// timeline is a bucket whose model is a map of what can be read, with a copy from every moment.
type timeline struct {
	*fixture
	bucket  string
	files   map[string]string
	hidden  map[string]string
	moments []time.Time
	copies  []map[string]string
}

var timelineKeys = []string{"logs", "logs/", "logs/a", "logs/b/c", "logs-old/a", "z"}

func TestARollbackReturnsToTheModelsSnapshotAndCanBeUndone(t *testing.T) {
	f, serial := newFixtureWithBatch(t, 2), 0
	rapid.Check(t, func(t *rapid.T) {
		serial++
		if serial%3 != 0 {
			return // Each history is long, so a third of the usual number will do.
		}
		f.UseRangeScans(rapid.Bool().Draw(t, "range scans"))
		w := &timeline{fixture: f, bucket: fmt.Sprintf("run-%d", serial), files: map[string]string{}, hidden: map[string]string{}}
		must.Get(f.CreateBucket(t.Context(), owner, storage.NewBucket{Name: w.bucket, Versioned: true}))(t)
		must.OK(t, f.SetReaping(t.Context(), owner, w.bucket, history.Reaping{InBand: rapid.Bool().Draw(t, "reaps")}))
		t.Repeat(map[string]func(*rapid.T){
			"put": w.put, "put again": w.put, "delete": w.delete, "undelete": w.undelete, "roll back": w.rollBack, "": w.remember,
		})
	})
}

func (w *timeline) put(t *rapid.T) {
	key, content := rapid.SampledFrom(timelineKeys).Draw(t, "key"), rapid.SampledFrom([]string{"x", "y", ""}).Draw(t, "content")
	note := rapid.SampledFrom([]string{"1", "2"}).Draw(t, "note")
	must.Get(w.Put(t.Context(), owner, storage.PutRequest{
		Bucket: w.bucket, Key: key, Body: strings.NewReader(content), Metadata: storage.Metadata{User: map[string]string{"note": note}},
	}))(t)
	w.files[key] = note + content
}

func (w *timeline) delete(t *rapid.T) {
	key := rapid.SampledFrom(timelineKeys).Draw(t, "key")
	must.Get(w.Delete(t.Context(), owner, w.bucket, storage.Deletion{Key: key}))(t)
	delete(w.files, key)
}

func (w *timeline) undelete(t *rapid.T) {
	key := rapid.SampledFrom(timelineKeys).Draw(t, "key")
	w.runJob(recovery.Spec{Kind: recovery.Undelete, Bucket: w.bucket, Keys: []string{key}})
	if last, written := w.hidden[key]; written {
		w.files[key] = last
	}
}

func (w *timeline) remember(t *rapid.T) {
	got := map[string]string{}
	for _, item := range must.Get(w.List(t.Context(), owner, storage.ListQuery{Bucket: w.bucket}))(t).Items {
		reader := must.Get(w.Open(t.Context(), owner, storage.Ref{Bucket: w.bucket, Key: item.Key}))(t)
		content := bytes.NewBufferString(reader.Metadata.User["note"])
		must.Get(reader.WriteTo(content))(t)
		must.OK(t, reader.Close())
		got[item.Key] = content.String()
	}
	if diff := cmp.Diff(w.files, got); diff != "" {
		t.Fatalf("the bucket differs from the model:\n%s", diff)
	}
	maps.Copy(w.hidden, w.files)
	w.moments, w.copies = append(w.moments, w.clock.now()), append(w.copies, maps.Clone(w.files))
}

func (w *timeline) rollBack(t *rapid.T) {
	moment, folder := rapid.IntRange(0, len(w.moments)-1).Draw(t, "moment"), rapid.SampledFrom([]string{"logs/", ""}).Draw(t, "folder")
	before, differing := maps.Clone(w.files), int64(0)
	for _, key := range timelineKeys {
		if then, existed := w.copies[moment][key]; strings.HasPrefix(key, folder) && then != w.files[key] {
			differing, w.files[key] = differing+1, then
			if !existed {
				delete(w.files, key)
			}
		}
	}
	spec := recovery.Spec{Kind: recovery.Rollback, Bucket: w.bucket, Folders: []string{folder}, To: w.moments[moment]}
	job := w.runJob(spec)
	if again := w.plan(spec); job.Changed.Files != differing || again.Work.Files != 0 {
		t.Fatalf("%d keys differed; the job changed %+v, and would then change %+v", differing, job.Changed, again.Work)
	}
	w.remember(t)
	if differing > 0 && rapid.Bool().Draw(t, "undo") {
		w.runJob(undoing(job))
		w.files = before
	}
}
