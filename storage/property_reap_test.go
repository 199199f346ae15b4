package storage_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"cairn/storage"
	"cairn/storage/history"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

// twins gives two buckets the same history, and reaps only the first.
type twins struct {
	*fixture
	buckets [2]string
	writes  int
	// past holds what could be read at each earlier time.
	past []snapshot
}

// snapshot maps keys to sizes. Every write has a size of its own, which therefore names it.
type snapshot struct {
	at    time.Time
	files map[string]int64
}

var twinKeys = []string{"a", "a/b", "a/c/d", "b/"}

func TestReapingChangesNoReadNowOrInThePast(t *testing.T) {
	f, serial := newFixtureWithBatch(t, 2), 0
	rapid.Check(t, func(t *rapid.T) {
		serial++
		if serial%2 != 0 {
			return // Each history is long, so half the usual number will do.
		}
		f.UseRangeScans(rapid.Bool().Draw(t, "range scans"))
		w := &twins{fixture: f, buckets: [2]string{fmt.Sprintf("reaped-%d", serial), fmt.Sprintf("kept-%d", serial)}}
		for _, name := range w.buckets {
			must.Get(f.CreateBucket(t.Context(), owner, storage.NewBucket{Name: name, Versioned: true}))(t)
		}
		must.OK(t, f.SetReaping(t.Context(), owner, w.buckets[1], history.Reaping{}))
		w.choosePolicy(t)
		t.Repeat(map[string]func(*rapid.T){
			"put": w.put, "delete": w.delete, "delete again": w.delete, "purge": w.purge, "undelete": w.undelete,
			"versioning": w.setVersioning, "policy": w.choosePolicy, "reap": w.reap, "": w.comparePresent,
		})
		for _, then := range w.past {
			w.comparePast(t, then)
		}
	})
	if flow := must.Get(f.Stats.Overview(t.Context(), stranger))(t).Usage.Flow; flow.ReapedInBand < 10 || flow.ReapedInBackground < 10 {
		t.Errorf("too little was reaped to prove anything: %+v", flow)
	}
}

func (w *twins) onBoth(t *rapid.T, do func(bucket, key string)) {
	key := rapid.SampledFrom(twinKeys).Draw(t, "key")
	for _, name := range w.buckets {
		do(name, key)
	}
}

func (w *twins) put(t *rapid.T) {
	w.writes++
	w.onBoth(t, func(bucket, key string) {
		must.Get(w.Put(t.Context(), owner, storage.PutRequest{Bucket: bucket, Key: key, Body: strings.NewReader(strings.Repeat("x", w.writes))}))(t)
	})
}

func (w *twins) delete(t *rapid.T) {
	w.onBoth(t, func(bucket, key string) {
		must.Get(w.Delete(t.Context(), owner, bucket, storage.Deletion{Key: key}))(t)
	})
}

func (w *twins) undelete(t *rapid.T) {
	w.onBoth(t, func(bucket, key string) { _, _ = storagetest.Undelete(t.Context(), w.Store, owner, bucket, key) })
}

func (w *twins) contents(bucket string) []storage.Listed {
	listed := must.Get(w.ListVersions(w.t.Context(), owner, storage.ListQuery{Bucket: bucket}, ""))(w.t).Items
	return slices.DeleteFunc(listed, func(l storage.Listed) bool { return l.Marker })
}

func (w *twins) purge(t *rapid.T) {
	which := rapid.IntRange(0, 20).Draw(t, "version")
	for _, name := range w.buckets {
		if contents := w.contents(name); len(contents) > 0 {
			doomed := contents[which%len(contents)]
			must.Get(w.Delete(t.Context(), owner, name, storage.Deletion{Key: doomed.Key, VersionID: doomed.VersionID()}))(t)
		}
	}
}

func (w *twins) setVersioning(t *rapid.T) {
	state := rapid.SampledFrom([]history.Versioning{history.Enabled, history.Suspended}).Draw(t, "state")
	for _, name := range w.buckets {
		must.OK(t, w.SetVersioning(t.Context(), owner, name, state))
	}
}

func (w *twins) choosePolicy(t *rapid.T) {
	must.OK(t, w.SetReaping(t.Context(), owner, w.buckets[0], history.Reaping{
		InBand: rapid.Bool().Draw(t, "in band"), Background: true, Keep: rapid.SampledFrom([]int{0, 0, 1, 2}).Draw(t, "keep"),
		MinAge: rapid.SampledFrom([]time.Duration{0, 0, 30 * time.Millisecond}).Draw(t, "age"),
	}))
}

func (w *twins) reap(t *rapid.T) {
	must.Get(w.Reap(t.Context(), stranger, storage.ReapOptions{Bucket: w.buckets[0]}))(t)
}

func (w *twins) comparePresent(t *rapid.T) {
	var seen [2][]string
	for i, name := range w.buckets {
		for _, content := range w.contents(name) {
			seen[i] = append(seen[i], fmt.Sprint(content.Key, content.Size, content.Latest))
		}
		for _, item := range must.Get(w.List(t.Context(), owner, storage.ListQuery{Bucket: name, WithDeleted: true}))(t).Items {
			seen[i] = append(seen[i], fmt.Sprint(item.Key, item.Size, item.Deleted))
		}
	}
	if diff := cmp.Diff(seen[1], seen[0]); diff != "" {
		t.Fatalf("the reaped bucket differs:\n%s", diff)
	}
	w.past = append(w.past, snapshot{at: w.clock.now(), files: w.filesAt(storage.ListQuery{Bucket: w.buckets[0]})})
}

// filesAt descends through the folders, a line to a page.
func (f *fixture) filesAt(query storage.ListQuery) map[string]int64 {
	files := map[string]int64{}
	for more := true; more; more = query.After != "" {
		page := must.Get(f.List(f.t.Context(), owner, query))(f.t)
		for _, item := range page.Items {
			if !item.Folder {
				files[item.Key] = item.Size
				continue
			}
			inside := query
			inside.Prefix, inside.After = item.Key, ""
			if len(f.filesAt(inside)) == 0 {
				files[item.Key+" is empty"] = 0
			}
			maps.Copy(files, f.filesAt(inside))
		}
		query.After = page.Next
	}
	return files
}

// comparePast expects all that was there and has not been destroyed, and a word about the rest.
func (w *twins) comparePast(t *rapid.T, then snapshot) {
	want, surviving := maps.Clone(then.files), w.contents(w.buckets[1])
	maps.DeleteFunc(want, func(_ string, size int64) bool {
		return !slices.ContainsFunc(surviving, func(l storage.Listed) bool { return l.Size == size })
	})
	for _, query := range []storage.ListQuery{{Bucket: w.buckets[0], Delimiter: "/", Limit: 1}, {Bucket: w.buckets[1]}} {
		query.AsOf = then.at
		if diff := cmp.Diff(want, w.filesAt(query)); diff != "" {
			t.Fatalf("%s as of %s:\n%s", query.Bucket, then.at, diff)
		}
	}
	if gaps := must.Get(w.GapsAt(t.Context(), owner, storage.ListQuery{Bucket: w.buckets[0], Prefix: "", AsOf: then.at}))(t); len(want) < len(then.files) && !gaps.Lost || gaps.Unrecorded {
		t.Fatalf("as of %s the view claims %+v", then.at, gaps)
	}
}
