package storage_test

import (
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/expirer"
	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

var errLocked = errors.New("the test's guard refuses")

// refusingGuard refuses every removal of content, and notes what it was shown.
type refusingGuard struct {
	mutex sync.Mutex
	shown []keymap.Removal
}

func (f *fixture) refuseRemovals() *refusingGuard {
	guard := new(refusingGuard)
	f.GuardWith(func(removal keymap.Removal) error {
		guard.mutex.Lock()
		defer guard.mutex.Unlock()
		guard.shown = append(guard.shown, removal)
		return errLocked
	})
	return guard
}

func (g *refusingGuard) wantShown(t *testing.T, key string, cause keymap.Cause) {
	t.Helper()
	if len(g.shown) == 0 {
		t.Fatal("the guard was not asked")
	}
	for _, removal := range g.shown {
		if removal.Key != key || removal.Cause != cause {
			t.Errorf("the guard was shown %q for the cause %q, want %q for %q", removal.Key, removal.Cause, key, cause)
		}
	}
}

func TestTheGuardCanStopEveryWayOfDestroyingContent(t *testing.T) {
	composeFrom := func(f *fixture, versionID string) error {
		sources := []storage.ComposeSource{{Ref: ref("k", versionID)}}
		return errorOf(f.Compose(f.t.Context(), owner, storage.ComposeRequest{Bucket: bucket, Key: "joined", Sources: sources, DeleteSources: true}))
	}
	deleteK := func(f *fixture, versionID string) error {
		return errorOf(f.Delete(f.t.Context(), owner, bucket, storage.Deletion{Key: "k", VersionID: versionID}))
	}
	job := func(spec recovery.Spec) func(*fixture) error {
		return func(f *fixture) error { return errorOf(f.tryJob(owner, spec)) }
	}
	for name, way := range map[string]struct {
		cause   keymap.Cause
		destroy func(*fixture) error
	}{
		"a put": {keymap.Overwrite, func(f *fixture) error { return errorOf(f.tryPut("k", []byte("new"))) }},
		"a copy": {keymap.Overwrite, func(f *fixture) error {
			return errorOf(f.Copy(f.t.Context(), owner, storage.CopyRequest{From: ref("k", ""), Bucket: bucket, Key: "k"}))
		}},
		"a delete":                   {keymap.Delete, func(f *fixture) error { return deleteK(f, "") }},
		"a purge":                    {keymap.Purge, func(f *fixture) error { return deleteK(f, history.NullID) }},
		"a compose of a key":         {keymap.Delete, func(f *fixture) error { return composeFrom(f, "") }},
		"a compose of a version":     {keymap.Purge, func(f *fixture) error { return composeFrom(f, history.NullID) }},
		"a job that deletes":         {keymap.Delete, job(on(recovery.Delete, ""))},
		"a job that empties it":      {keymap.EmptyBucket, job(on(recovery.Empty))},
		"a job that moves":           {keymap.Delete, job(recovery.Spec{Kind: recovery.Move, Bucket: bucket, ToBucket: bucket, Keys: []string{"k"}, Into: "moved/"})},
		"a rule for current version": {keymap.Expiry, func(f *fixture) error { return f.tryExpiry(expiry.Rule{ID: "r", CurrentDays: 1}) }},
		"a rule for old versions": {keymap.Expiry, func(f *fixture) error {
			must.OK(f.t, f.SetVersioning(f.t.Context(), owner, bucket, history.Enabled))
			f.put("k", "newer")
			return f.tryExpiry(expiry.Rule{ID: "r", NoncurrentDays: 1})
		}},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Suspended))
			f.put("k", "the only copy")
			guard := f.refuseRemovals()

			if err := way.destroy(f); !strings.Contains(fmt.Sprint(err), errLocked.Error()) {
				t.Errorf("got error %v, want the guard's", err)
			}
			guard.wantShown(t, "k", way.cause)
			if content := must.Get(f.read(owner, ref("k", history.NullID)))(t); string(content) != "the only copy" {
				t.Errorf("the version now holds %q", content)
			}
		})
	}
}

// tryExpiry lets a rule fall due, and returns the error of the pass that follows.
func (f *fixture) tryExpiry(rule expiry.Rule) error {
	f.expireBy(rule)
	f.clock.step(3 * expiry.Day)
	must.OK(f.t, f.OrderWorker(f.t.Context(), stranger, expirer.Name, storage.RunWorker))
	_ = f.RunDueWork(f.t.Context()) // The pass records its own error.
	return errors.New(f.expiryPass().Error)
}

func TestTheGuardCanStopARemovalFromAnotherSite(t *testing.T) {
	_, primary, secondary := twoSites(t)
	id := primary.put("k", "content")
	primary.send()
	guard := secondary.refuseRemovals()

	primary.delete("k", id)
	primary.send()
	guard.wantShown(t, "k", keymap.OtherSite)
	secondary.wantContent("k", "content")
}

func TestTheGuardIsShownTheWholeEntryInALargeBatch(t *testing.T) {
	f := newFixture(t)
	var deletions []storage.Deletion
	want := map[string]history.Entry{}
	for i := range 100 {
		written := must.Get(f.tryPut(fmt.Sprintf("k%03d", i), []byte("content")))(t)
		deletions = append(deletions, storage.Deletion{Key: written.Key, VersionID: written.VersionID()})
		want[written.Key] = written.Entry
	}
	guard := f.refuseRemovals()

	for _, result := range f.DeleteMany(t.Context(), owner, bucket, deletions) {
		f.wantError(result.Err, errLocked)
	}
	got := map[string]history.Entry{}
	for _, removal := range guard.shown {
		got[removal.Key] = removal.Entry
	}
	if difference := cmp.Diff(want, got); difference != "" {
		t.Errorf("the guard was shown (-want +got):\n%s", difference)
	}
	f.wantStored(100, 0)
}

func TestFaultyCodeCannotRemoveContentPastTheGuard(t *testing.T) {
	f := newFixture(t)
	written := must.Get(f.tryPut("k", []byte("content")))(t)
	takenForAMarker := written.Entry
	takenForAMarker.Marker = true
	key := keymap.Key{Bucket: bucket, Name: "k"}
	removal := func(entry history.Entry) history.Change {
		return history.Remove([]history.Entry{entry}, written.Seq.Nudged())
	}
	for name, test := range map[string]struct {
		op   keymap.Op
		edit keymap.Edit
		want string
	}{
		"no cause":           {keymap.Op{Actor: owner}, keymap.Edit{Change: removal(written.Entry)}, "the cause is unknown"},
		"no permission":      {keymap.Op{Actor: stranger}, keymap.Edit{Change: removal(written.Entry), Cause: keymap.Purge}, errs.AccessDenied.Error()},
		"no rule":            {keymap.Op{Actor: owner}, keymap.Edit{Change: removal(written.Entry), Cause: keymap.Expiry}, "no expiry rule"},
		"no link":            {keymap.Op{Actor: owner}, keymap.Edit{Change: removal(written.Entry), Cause: keymap.OtherSite}, "not linked"},
		"taken for a marker": {keymap.Op{Actor: owner}, keymap.Edit{Change: removal(takenForAMarker)}, "without the guard's consent"},
	} {
		test.op.Keys = []keymap.Key{key}
		test.op.Decide = func(turn *keymap.Turn) error {
			turn.Apply(key, test.edit)
			return nil
		}
		if err := f.Submit(t.Context(), &test.op); !strings.Contains(fmt.Sprint(err), test.want) {
			t.Errorf("%s: got error %v, want %q", name, err, test.want)
		}
		f.wantContent("k", "content")
	}
}
