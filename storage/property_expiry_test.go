package storage_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/expiry"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

// agedFile is the model of a key: its versions, oldest first, with times in whole days.
type agedFile struct {
	versions []agedVersion
	deleted  bool
}

type agedVersion struct {
	id, tag string
	size    int64
	// since is the day on which it became current, or stopped being so.
	since int
}

type agingWorld struct {
	*fixture
	*rand.Rand
	files map[string]*agedFile
	rules expiry.Rules
	today int
}

func TestExpiryTakesWhatAPlainModelTakesAndWhatItsPreviewSaid(t *testing.T) {
	for seed := range uint64(4) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			w := agingWorld{fixture: newFixtureWithBatch(t, []int{1, 2, 5, 0}[seed]), Rand: rand.New(rand.NewPCG(seed, 6))}
			w.files = map[string]*agedFile{"a": {}, "a/1": {}, "a/2": {}, "b": {}}
			for range 15 {
				for range 8 {
					w.change(slices.Sorted(maps.Keys(w.files))[w.IntN(len(w.files))])
				}
				w.chooseRules()
				w.pass(w.IntN(3))
			}
		})
	}
}

func (w *agingWorld) change(key string) {
	file, tag := w.files[key], fmt.Sprint(w.IntN(2))
	switch choice, top := w.IntN(8), len(file.versions)-1; {
	case choice < 5 || top < 0:
		size := w.IntN(4)
		written := must.Get(w.Put(w.t.Context(), owner, storage.PutRequest{
			Bucket: bucket, Key: key, Body: strings.NewReader("abc"[:size]), Tags: map[string]string{"t": tag},
		}))(w.t)
		file.setDeleted(true, w.today)
		file.versions, file.deleted = append(file.versions, agedVersion{written.VersionID(), tag, int64(size), w.today}), false
	case choice == 5:
		w.delete(key, "")
		file.setDeleted(true, w.today)
	case choice == 6:
		must.Get(storagetest.Undelete(w.t.Context(), w.Store, owner, bucket, key))(w.t)
		file.setDeleted(false, w.today)
	default:
		version := &file.versions[w.IntN(top+1)]
		must.Get(w.SetTags(w.t.Context(), owner, storage.Ref{Bucket: bucket, Key: key, VersionID: version.id}, map[string]string{"t": tag}))(w.t)
		version.tag = tag
	}
}

func (f *agedFile) setDeleted(deleted bool, today int) {
	if len(f.versions) > 0 && f.deleted != deleted {
		f.deleted, f.versions[len(f.versions)-1].since = deleted, today
	}
}

func (w *agingWorld) chooseRules() {
	w.rules = nil
	for i := range 1 + w.IntN(3) {
		rule := expiry.Rule{ID: fmt.Sprint(i), Disabled: w.IntN(6) == 0, CurrentDays: w.IntN(3), NoncurrentDays: 1 + w.IntN(3), Keep: w.IntN(3)}
		rule.Filter = []expiry.Filter{{}, {}, {Tags: map[string]string{"t": "1"}}, {LargerThan: new(int64(1))}, {SmallerThan: new(int64(2))}}[w.IntN(5)]
		rule.Prefix = []string{"", "a", "a/", "b"}[w.IntN(4)]
		w.rules = append(w.rules, rule)
	}
	w.expireBy(w.rules...)
}

func (w *agingWorld) anyRuleTakes(key string, v agedVersion, takes func(rule expiry.Rule, age int) bool) bool {
	return slices.ContainsFunc(w.rules, func(r expiry.Rule) bool {
		return !r.Disabled && strings.HasPrefix(key, r.Prefix) && (r.Tags == nil || v.tag == "1") &&
			(r.LargerThan == nil || v.size >= 2) && (r.SmallerThan == nil || v.size <= 1) && takes(r, w.today-v.since)
	})
}

func (w *agingWorld) expireInModel(key string, file *agedFile) (hidden, destroyed int64) {
	top := len(file.versions) - 1
	if top >= 0 && !file.deleted && w.anyRuleTakes(key, file.versions[top], func(r expiry.Rule, age int) bool { return r.CurrentDays > 0 && age > r.CurrentDays }) {
		file.setDeleted(true, w.today)
		hidden++
	}
	if !file.deleted {
		top--
	}
	for i, kept := top, 0; i >= 0; i-- {
		if w.anyRuleTakes(key, file.versions[i], func(r expiry.Rule, age int) bool { return age > r.NoncurrentDays && kept >= r.Keep }) {
			file.versions, destroyed = slices.Delete(file.versions, i, i+1), destroyed+1
		} else {
			kept++
		}
	}
	return hidden, destroyed
}

func (w *agingWorld) pass(days int) {
	w.today += days
	w.clock.step(time.Duration(days) * expiry.Day)
	preview := w.previewExpiry()
	w.expireAfter(0)
	var want, got []string
	for _, key := range slices.Sorted(maps.Keys(w.files)) {
		file := w.files[key]
		hidden, destroyed := w.expireInModel(key, file)
		preview.Hidden.Count, preview.Destroyed.Count = preview.Hidden.Count-hidden, preview.Destroyed.Count-destroyed
		for i, version := range slices.Backward(file.versions) {
			want = append(want, fmt.Sprint(key, version.id, !file.deleted && i == len(file.versions)-1))
		}
	}
	must.OK(w.t, w.db.SelectContext(w.t.Context(), &got, `SELECT key || replace(seq::text, '-', '') ||
		(seq = (SELECT seq FROM versions WHERE key = v.key ORDER BY seq DESC LIMIT 1)) FROM versions v WHERE NOT is_marker ORDER BY key, seq DESC`))
	if !slices.Equal(got, want) || preview.Hidden.Count != 0 || preview.Destroyed.Count != 0 {
		w.t.Fatalf("on day %d under %+v:\ngot  %q\nwant %q\nthe preview is off by %+v", w.today, w.rules, got, want, preview)
	}
}
