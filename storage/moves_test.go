package storage_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/activity"
	"cairn/storage/history"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

func renaming(from, to string) recovery.Spec {
	return recovery.Spec{Kind: recovery.Move, Bucket: bucket, Keys: []string{from}, From: from, Into: to, ToBucket: bucket}
}

func nameOf(place *storage.Place) string {
	switch {
	case place.Bucket == nil:
		return "somewhere"
	case place.Bucket.Name == bucket:
		return place.Key
	default:
		return place.Bucket.Name + ":" + place.Key
	}
}

// tell writes a moment as "v2 as a from b", "to c", "deleted" or "undeleted".
func tell(moment storage.Moment) string {
	var words []string
	switch {
	case moment.Kind == storage.MomentUndeleted:
		words = append(words, "undeleted")
	case moment.Kind == storage.MomentDeleted && moment.MovedTo == nil:
		words = append(words, "deleted")
	case moment.Kind == storage.MomentRemoved:
		words = append(words, fmt.Sprint("removed v", moment.Number))
	case moment.Kind != storage.MomentDeleted:
		words = append(words, fmt.Sprint("v", moment.Number))
	}
	if moment.CopyOf != 0 {
		words = append(words, fmt.Sprint("= v", moment.CopyOf))
	}
	for i, place := range []*storage.Place{moment.Former, moment.MovedFrom, moment.MovedTo} {
		if place != nil {
			words = append(words, []string{"as", "from", "to"}[i], nameOf(place))
		}
	}
	return strings.Join(words, " ")
}

// wantStoryFor checks a timeline, in pages of every size that cuts it differently.
func (f *fixture) wantStoryFor(actor access.Actor, query storage.TimelineQuery, want ...string) {
	f.t.Helper()
	for _, query.Limit = range []int{1, 2, 100} {
		var got []string
		for more := true; more; more = query.After != "" {
			page := must.Get(f.Timeline(f.t.Context(), actor, query))(f.t)
			for _, moment := range page.Items {
				got = append(got, tell(moment))
			}
			query.After = page.Next
		}
		if diff := cmp.Diff(want, got); diff != "" {
			f.t.Fatalf("the timeline of %s, in pages of %d:\n%s", query.Key, query.Limit, diff)
		}
	}
}

func (f *fixture) wantStory(key string, want ...string) {
	f.t.Helper()
	f.wantStoryFor(owner, storage.TimelineQuery{Bucket: bucket, Key: key, WithRemoved: true}, want...)
}

// wantCounted checks every place that tells deleted files from the old names of moved ones.
func (f *fixture) wantCounted(deleted, moved string) {
	f.t.Helper()
	var hidden [2]int64
	for i, want := range []string{deleted, moved} {
		var got []string
		for _, item := range f.deletedItems(storage.DeletedQuery{SoftDeleted: true, Moved: i == 1}) {
			got = append(got, item.Key)
			if item.EraseAt.IsZero() {
				hidden[i]++
			}
		}
		slices.Sort(got)
		if strings.Join(got, " ") != want {
			f.t.Errorf("deleted (or, if %t, moved) are %q, want %q", i == 1, got, want)
		}
	}
	if usage := f.usage(); usage.DeletedFiles() != hidden[0] || usage.Moved != hidden[1] {
		f.t.Errorf("the counts are %+v, want %v", usage, hidden)
	}
	var shown []string
	for _, item := range must.Get(f.List(f.t.Context(), owner, storage.ListQuery{Bucket: bucket, WithDeleted: true, SoftDeleted: true}))(f.t).Items {
		if item.Deleted {
			shown = append(shown, item.Key)
		}
	}
	if strings.Join(shown, " ") != deleted {
		f.t.Errorf("a listing shows %q as deleted, want %q", shown, deleted)
	}
}

func TestARenamedFileKeepsItsHistory(t *testing.T) {
	f := newFixture(t)
	for _, content := range []string{"one", "two", "three", "four"} {
		f.put("docs/a", content)
	}
	f.runJob(renaming("docs/a", "docs/b"))
	f.wantStory("docs/b", "v5 from docs/a", "v4 as docs/a", "v3 as docs/a", "v2 as docs/a", "v1 as docs/a")
	f.wantStory("docs/a", "to docs/b", "v4", "v3", "v2", "v1")
	f.wantCounted("", "docs/a")

	f.put("docs/b", "five")
	f.runJob(moving("docs/", "papers/"))
	f.runJob(renaming("papers/b", "docs/a"))
	f.wantStory("docs/a", "v8 from papers/b", "v7 as papers/b from docs/b", "v6 as docs/b", "to docs/b",
		"v5 as docs/b from docs/a", "v4", "v3", "v2", "v1")
	f.runJob(renaming("docs/a", "c"))
	f.wantStory("c", "v9 from docs/a", "v8 as docs/a from papers/b", "v7 as papers/b from docs/b", "v6 as docs/b", "v5 as docs/b from docs/a",
		"v4 as docs/a", "v3 as docs/a", "v2 as docs/a", "v1 as docs/a")
	f.wantCounted("", "docs/a docs/b papers/b")
	f.sql(`UPDATE bucket_usage SET moved = 0`)
	f.problemKinds(storage.CheckOptions{Repair: true})
	f.wantCounted("", "docs/a docs/b papers/b")
}

func TestANewFileUnderAnOldNameIsAnotherFile(t *testing.T) {
	f := newFixture(t)
	f.put("a", "first")
	f.runJob(renaming("a", "b"))
	second := f.put("a", "second")
	f.wantCounted("", "")
	f.wantStory("b", "v2 from a", "v1 as a")

	// The marker is buried now, and can be reaped. Purging the new file then puts a stand-in there.
	f.reapWith(history.Reaping{Background: true})
	must.Get(f.Reap(t.Context(), stranger, storage.ReapOptions{}))(t)
	f.wantStory("a", "v2", "to b", "v1")
	f.delete("a", second)
	f.wantStory("a", "removed v2", "to b", "v1")
	f.wantCounted("", "a")

	f.put("a", "third")
	f.runJob(renaming("a", "c"))
	f.wantStory("c", "v3 from a", "v2 as a", "v1 as a")
	if oldest := f.timeline("c", 10)[1]; oldest.Version.Size != int64(len("third")) {
		t.Errorf("the file was %+v", oldest.Version)
	}
	f.put("a", "fourth")
	f.delete("a", "")
	f.wantCounted("a", "")
}

func TestUndoingAMoveMovesTheFileBack(t *testing.T) {
	f := newFixture(t)
	f.putAll("a", "taken", "other")
	undo := f.runJob(undoing(f.runJob(renaming("a", "b"))))
	f.wantStory("a", "undeleted from b", "to b", "v1")
	f.wantStory("b", "to a", "v2 from a", "v1 as a")
	f.wantCounted("", "b")
	f.runJob(undoing(undo))
	f.wantCounted("", "a")

	f.runJob(undoing(f.runJob(renaming("other", "taken"))))
	f.wantContent("taken", "taken")
	f.wantCounted("", "a")
}

func TestWhatWasMovedStaysReachableWhenTheNewFileGoes(t *testing.T) {
	f := newFixture(t)
	first := f.put("a", "content")
	f.runJob(renaming("a", "b"))
	f.delete("b", "")
	f.wantCounted("b", "a")
	f.wantErased(inPerson, storage.Erasure{Bucket: bucket, Hidden: true, LeaveMoved: true}, 1, 0)
	f.wantCounted("", "a")
	if content := must.Get(f.read(owner, ref("a", first)))(t); string(content) != "content" {
		t.Errorf("the old name holds %q", content)
	}
	f.runJob(recovery.Spec{Kind: recovery.Undelete, Bucket: bucket, Keys: []string{"a"}, LeaveMoved: true})
	f.wantContent("a", "content")
}

func TestMovesLeaveATrailWithoutVersioning(t *testing.T) {
	f := newUnversionedFixture(t)
	f.put("a", "one")
	f.put("a", "two")
	f.put("b", "replaced")
	move := f.runJob(renaming("a", "b"))
	f.wantStory("b", "v4 from a", "removed v3", "v2 as a", "v1 as a")
	f.wantStory("a", "removed v2 to b", "removed v1")
	f.wantStoryFor(owner, storage.TimelineQuery{Bucket: bucket, Key: "b"}, "v4 from a")
	f.wantCounted("", "a")
	spec := softly(on(recovery.Undelete, ""))
	spec.LeaveMoved = true
	f.wantItems(f.plan(spec), "", "moved-away a")
	f.runJob(undoing(move))
	f.wantContent("a", "two")
	f.wantCounted("", "")

	f.switchSoftDeleteOff()
	f.put("c", "x")
	f.runJob(renaming("c", "d"))
	f.wantStory("d", "v1 from c")
}

func TestMovesLeaveATrailWhileVersioningIsSuspended(t *testing.T) {
	f := newFixture(t)
	f.put("a", "versioned")
	f.suspendVersioning()
	f.put("a", "null")
	f.put("only", "null")
	f.runJob(renaming("a", "b"))
	f.runJob(renaming("only", "c"))
	f.wantStory("b", "v3 from a", "v2 as a", "v1 as a")
	f.wantStory("c", "v2 from only", "v1 as only")
	f.wantCounted("", "a only")
	spec := softly(on(recovery.Undelete, ""))
	spec.LeaveMoved = true
	f.wantItems(f.plan(spec), "", "moved-away a", "moved-away only")
}

func TestATrailShowsOnlyWhatTheViewerMaySee(t *testing.T) {
	f := newFixture(t)
	f.addBucket("other")
	must.Get(f.Put(t.Context(), owner, storage.PutRequest{
		Bucket: bucket, Key: "secret name", Body: strings.NewReader("x"), Metadata: storage.Metadata{User: map[string]string{"note": "secret"}},
	}))(t)
	move := renaming("secret name", "plain")
	move.ToBucket = "other"
	f.runJob(move)
	there, here := storage.TimelineQuery{Bucket: "other", Key: "plain"}, storage.TimelineQuery{Bucket: bucket, Key: "secret name"}
	f.wantStoryFor(owner, there, "v2 from secret name", "v1 as secret name")
	f.wantStoryFor(owner, here, "to other:plain", "v1")

	must.OK(t, f.SetBucketACL(t.Context(), owner, "other", exactly(to(colleague, access.CanRead))))
	f.wantStoryFor(colleague, there, "v1 from somewhere")
	f.grant(to(colleague, access.CanRead))
	if former := must.Get(f.Timeline(t.Context(), colleague, there))(t).Items[1]; former.Version.Metadata.User != nil {
		t.Errorf("someone who cannot open the old version sees %+v", former.Version.Metadata)
	}
	must.OK(t, f.SetBucketACL(t.Context(), owner, "other", exactly()))
	f.wantStoryFor(colleague, here, "to somewhere", "v1")
	if moved := must.Get(f.Deleted(t.Context(), colleague, storage.DeletedQuery{Bucket: bucket, Moved: true}))(t).Items; nameOf(moved[0].MovedTo) != "somewhere" {
		t.Errorf("Deleted names %s", nameOf(moved[0].MovedTo))
	}

	// A bucket that takes the name of the one that the file went to has nothing to do with it.
	f.runJob(recovery.Spec{Kind: recovery.Empty, Bucket: "other", Folders: []string{""}})
	must.OK(t, f.DeleteBucket(t.Context(), owner, "other"))
	f.wantStoryFor(owner, here, "to somewhere", "v1")
	f.addBucket("other")
	f.wantStoryFor(owner, here, "to somewhere", "v1")
}

func TestOnlyAMoveToAnotherOwnerIsAMassDeletion(t *testing.T) {
	f := newFixture(t).fill()
	f.runJob(moving("site/", "www/"))
	f.wantNoBurst()

	f.clock.step(2 * time.Hour)
	must.Get(f.CreateBucket(t.Context(), colleague, storage.NewBucket{Name: "theirs", Versioned: true}))(t)
	must.OK(t, f.SetBucketACL(t.Context(), colleague, "theirs", exactly(to(owner, access.FullControl))))
	f.runJob(transfer(recovery.Move, "www/", "theirs"))
	if found := f.bursts(); len(found) != 1 || found[0].Deleted != 60 {
		t.Errorf("the bursts are %+v", found)
	}
}

func TestAMovedFolderIsOneMoment(t *testing.T) {
	f := newFixture(t)
	f.putAll("a/1", "a/2", "a/3")
	f.runJob(moving("a/", "b/"))
	f.wantMoments(owner, activity.MomentQuery{}, "owner moved 3 ", "owner added 3 ")
}

func TestATrailReachesTheSecondary(t *testing.T) {
	n, primary, secondary := twoSites(t)
	primary.put("a", "x")
	primary.runJob(renaming("a", "b"))
	primary.send()
	secondary.wantStory("b", "v2 from a", "v1 as a")
	secondary.wantCounted("", "a")
	n.wantAgreement(bucket)
}

func TestVersionsAreNumberedAndSayWhatTheyRestore(t *testing.T) {
	f := newFixture(t)
	first := f.put("k", "one")
	second := f.put("k", "two")
	must.Get(f.Copy(t.Context(), owner, storage.CopyRequest{From: ref("k", first), Bucket: bucket, Key: "k"}))(t)
	f.put("k", "one")
	f.delete("k", second)
	f.wantStory("k", "v4", "v3 = v1", "removed v2", "v1")
	f.wantErased(inPerson, storage.Erasure{Bucket: bucket}, 1, 0)
	f.wantStoryFor(owner, storage.TimelineQuery{Bucket: bucket, Key: "k"}, "v4", "v3 = v1", "v1")

	must.Get(f.Copy(t.Context(), owner, storage.CopyRequest{From: ref("k", ""), Bucket: bucket, Key: "k", Metadata: &storage.Metadata{ContentType: "text/x"}}))(t)
	if label := f.timeline("k", 10)[0].Label; label != (history.Label{Number: 5, CopyOf: 4, EditsMetadata: true}) {
		t.Errorf("an edit of the metadata is %+v", label)
	}
}

func TestATrailEndsAtItsLimit(t *testing.T) {
	f := newFixture(t)
	f.put("0", "x")
	for i := range storage.MaxFollowedMoves + 1 {
		f.runJob(renaming(fmt.Sprint(i), fmt.Sprint(i+1)))
	}
	moments := f.timeline(fmt.Sprint(storage.MaxFollowedMoves+1), 100)
	if oldest := tell(moments[len(moments)-1]); oldest != "v0 as 1 from 0" {
		t.Errorf("the timeline ends with %q", oldest)
	}
}
