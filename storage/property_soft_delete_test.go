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
	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// chronicle is a bucket that suffers one incident and recovery after another. Its model is what a plain reader saw
// at each moment. Nothing but erasure may change what the past shows, or keep a rollback from returning to it.
type chronicle struct {
	*fixture
	bucket  string
	writes  int
	moments []moment
	// erased holds, by key, when the oldest of its erased versions was written.
	erased map[string]time.Time
}

type moment struct {
	at    time.Time
	files map[string]string
}

var chronicleKeys = []string{"a", "b/c", "b/d"}

func TestThePastStaysAsItWasThroughRemovalsAndRecoveries(t *testing.T) {
	f, serial := newFixtureWithBatch(t, 2), 0
	rapid.Check(t, func(t *rapid.T) {
		serial++
		f.UseRangeScans(rapid.Bool().Draw(t, "range scans"))
		c := &chronicle{fixture: f, bucket: fmt.Sprintf("run-%d", serial), erased: map[string]time.Time{}}
		must.Get(f.CreateBucket(t.Context(), owner, storage.NewBucket{Name: c.bucket, Versioned: rapid.Bool().Draw(t, "versioned")}))(t)
		must.OK(t, f.SetReaping(t.Context(), owner, c.bucket, history.Reaping{InBand: rapid.Bool().Draw(t, "reaps")}))
		actions := map[string]func(*rapid.T){
			"put": c.put, "put again": c.put, "delete": c.delete, "purge": c.purge, "purge again": c.purge, "versioning": c.setVersioning,
			"bring back": c.bringBack, "undelete": c.undelete, "roll back": c.rollBack, "roll back a key's work": c.rollBackBy,
			"": c.remember,
		}
		if rapid.Bool().Draw(t, "erases") {
			actions["erase"] = c.erase
		}
		t.Repeat(actions)
		for _, then := range c.moments {
			c.comparePast(t, then)
		}
	})
}

func (c *chronicle) key(t *rapid.T) string { return rapid.SampledFrom(chronicleKeys).Draw(t, "key") }

func (c *chronicle) put(t *rapid.T) { c.putAs(t, owner) }

func (c *chronicle) putAs(t *rapid.T, actor access.Actor) {
	c.writes++
	must.Get(c.Put(t.Context(), actor, storage.PutRequest{Bucket: c.bucket, Key: c.key(t), Body: strings.NewReader(fmt.Sprint(c.writes))}))(t)
}

func (c *chronicle) delete(t *rapid.T) { c.deleteAs(t, owner) }

func (c *chronicle) deleteAs(t *rapid.T, actor access.Actor) {
	must.Get(c.Delete(t.Context(), actor, c.bucket, storage.Deletion{Key: c.key(t)}))(t)
}

func (c *chronicle) purge(t *rapid.T) { c.purgeAs(t, owner) }

// purgeAs removes some of a key's versions and markers.
func (c *chronicle) purgeAs(t *rapid.T, actor access.Actor) {
	var deletions []storage.Deletion
	for _, entry := range must.Get(c.ListVersions(t.Context(), owner, storage.ListQuery{Bucket: c.bucket, Prefix: c.key(t)}, ""))(t).Items {
		if rapid.Bool().Draw(t, "purged") {
			deletions = append(deletions, storage.Deletion{Key: entry.Key, VersionID: entry.VersionID()})
		}
	}
	for _, result := range c.DeleteMany(t.Context(), actor, c.bucket, deletions) {
		must.OK(t, result.Err)
	}
}

func (c *chronicle) setVersioning(t *rapid.T) {
	if state := rapid.SampledFrom([]history.Versioning{history.Off, history.Enabled, history.Suspended}).Draw(t, "state"); state != history.Off {
		must.OK(t, c.SetVersioning(t.Context(), owner, c.bucket, state))
	}
}

// someSoftDeleted draws a soft-deleted version, and returns it with its content. It reports whether there is one.
func (c *chronicle) someSoftDeleted(t *rapid.T) (ref storage.Ref, content string, found bool) {
	ref = storage.Ref{Bucket: c.bucket, Key: c.key(t), OrSoftDeleted: true}
	query := storage.TimelineQuery{Bucket: c.bucket, Key: ref.Key, WithRemoved: true}
	removed := slices.DeleteFunc(must.Get(c.Timeline(t.Context(), owner, query))(t).Items, func(m storage.Moment) bool {
		return m.Kind != storage.MomentRemoved || m.Version.SoftDeletion.EraseAt.IsZero()
	})
	if len(removed) == 0 {
		return ref, "", false
	}
	ref.VersionID = removed[rapid.IntRange(0, len(removed)-1).Draw(t, "version")].Version.Seq.String()
	return ref, string(must.Get(c.read(owner, ref))(t)), true
}

func (c *chronicle) bringBack(t *rapid.T) { c.bringBackAs(t, owner) }

func (c *chronicle) bringBackAs(t *rapid.T, actor access.Actor) {
	ref, content, found := c.someSoftDeleted(t)
	if !found {
		return
	}
	want := c.filesAt(t, time.Time{})
	if must.Get(c.BringBack(t.Context(), actor, storage.BringBackRequest{Bucket: c.bucket, Key: ref.Key, VersionID: ref.VersionID}))(t).Current {
		want[ref.Key] = content
	}
	c.compare(t, "after bringing back "+content, want, c.filesAt(t, time.Time{}))
}

func (c *chronicle) erase(t *rapid.T) {
	ref, _, found := c.someSoftDeleted(t)
	if !found {
		return
	}
	erased := must.Get(c.Erase(t.Context(), inPerson, storage.Erasure{Bucket: c.bucket, Key: ref.Key, VersionID: ref.VersionID}))(t)
	if erased.Versions.Files != 1 {
		t.Fatalf("erasing one version gave %+v", erased)
	}
	written := must.Get(history.ParseSeq(ref.VersionID))(t).Time()
	if oldest, isKnown := c.erased[ref.Key]; !isKnown || written.Before(oldest) {
		c.erased[ref.Key] = written
	}
	must.Get(c.Collect(t.Context(), 0))(t)
}

// recover runs a job, which must do all that it planned.
func (c *chronicle) recover(t *rapid.T, actor access.Actor, spec recovery.Spec) *recovery.Job {
	spec.Bucket = c.bucket
	plan := must.Get(c.Jobs.Plan(t.Context(), actor, softly(spec), jobs.UntilDone))(t)
	job := must.Get(c.start(actor, plan))(t)
	if job.State != recovery.Done || job.Passed.Files != 0 {
		t.Fatalf("the job is %+v", job)
	}
	return job
}

// maybeUndo expects an undo to give the files from before the job.
func (c *chronicle) maybeUndo(t *rapid.T, job *recovery.Job, before map[string]string) {
	if job.Changed.Files == 0 || !rapid.Bool().Draw(t, "undo") {
		return
	}
	c.remember(t)
	c.recover(t, owner, undoing(job))
	c.compare(t, "after the undo", before, c.filesAt(t, time.Time{}))
}

func (c *chronicle) undelete(t *rapid.T) {
	before := c.filesAt(t, time.Time{})
	c.maybeUndo(t, c.undeleteAs(t, owner), before)
}

func (c *chronicle) undeleteAs(t *rapid.T, actor access.Actor) *recovery.Job {
	spec := on(recovery.Undelete, "")
	switch rapid.SampledFrom([]string{"all", "since", "one key"}).Draw(t, "scope") {
	case "since":
		spec.Since = c.someMoment(t).at
	case "one key":
		spec.Folders = nil
		spec.Keys = []string{c.key(t)}
	}
	return c.recover(t, actor, spec)
}

// someMoment draws a moment, and most often a late one.
func (c *chronicle) someMoment(t *rapid.T) moment {
	return c.moments[len(c.moments)-1-rapid.IntRange(0, len(c.moments)-1).Draw(t, "moments ago")]
}

func (c *chronicle) rollBack(t *rapid.T) {
	then, before := c.someMoment(t), c.filesAt(t, time.Time{})
	job := c.recover(t, owner, rollbackTo(then.at, ""))
	got := c.filesAt(t, time.Time{})
	c.compare(t, "after the rollback", c.expectedOf(then, got, before), got)
	c.maybeUndo(t, job, before)
}

// rollBackBy lets an access key make a few changes, and takes them back.
func (c *chronicle) rollBackBy(t *rapid.T) {
	then := c.moments[len(c.moments)-1]
	undelete := func(t *rapid.T, actor access.Actor) { c.undeleteAs(t, actor) }
	changes := []func(*rapid.T, access.Actor){c.purgeAs, c.putAs, c.deleteAs, c.bringBackAs, undelete}
	for range rapid.IntRange(1, 3).Draw(t, "changes") {
		changes[rapid.IntRange(0, len(changes)-1).Draw(t, "change")](t, deployKey)
	}
	c.recover(t, owner, rollbackTo(then.at, deployKey.KeyID))
	c.compare(t, "after the rollback of a key's work", then.files, c.filesAt(t, time.Time{}))
}

// expectedOf returns what a view of a moment, or a rollback to it, should have given. Where a version that had been
// written by then was erased, the store may not know what the key read as. It must then give what fallback has, and
// never some other version.
func (c *chronicle) expectedOf(then moment, got, fallback map[string]string) map[string]string {
	want := maps.Clone(then.files)
	for key, written := range c.erased {
		if written.After(then.at) || got[key] != fallback[key] {
			continue
		}
		delete(want, key)
		if content, exists := fallback[key]; exists {
			want[key] = content
		}
	}
	return want
}

// filesAt reads every file as it was at a time, or with the zero time as it is.
func (c *chronicle) filesAt(t *rapid.T, at time.Time) map[string]string {
	files := map[string]string{}
	for _, item := range must.Get(c.List(t.Context(), owner, storage.ListQuery{Bucket: c.bucket, AsOf: at, SoftDeleted: !at.IsZero()}))(t).Items {
		ref := storage.Ref{Bucket: c.bucket, Key: item.Key}
		if !at.IsZero() {
			ref.VersionID = item.Seq.String()
			ref.OrSoftDeleted = true
		}
		files[item.Key] = string(must.Get(c.read(owner, ref))(t))
	}
	return files
}

func (c *chronicle) remember(t *rapid.T) {
	c.moments = append(c.moments, moment{at: c.clock.now(), files: c.filesAt(t, time.Time{})})
}

func (c *chronicle) comparePast(t *rapid.T, then moment) {
	got := c.filesAt(t, then.at)
	c.compare(t, "in the past view", c.expectedOf(then, got, nil), got)
}

func (c *chronicle) compare(t *rapid.T, when string, want, got map[string]string) {
	if diff := cmp.Diff(want, got); diff != "" {
		t.Fatalf("%s, the files differ from the model:\n%s", when, diff)
	}
}
