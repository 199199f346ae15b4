package storage_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/activity"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/stats"
	"cairn/storage/storagetest/must"
)

// deployKey is the owner, acting through an access key.
var deployKey = access.Actor{UserID: owner.UserID, Name: owner.Name, KeyID: "DEPLOY"}

func (f *fixture) timedPut(actor access.Actor, key, content string) time.Time {
	return must.Get(f.putAs(actor, key, content))(f.t).Seq.Time()
}

func (f *fixture) deleteBy(actor access.Actor, key string) {
	must.Get(f.Delete(f.t.Context(), actor, bucket, storage.Deletion{Key: key}))(f.t)
}

// events reads every page.
func (f *fixture) events(actor access.Actor, query activity.Query) []activity.Event {
	page := must.Get(f.Activity.Events(f.t.Context(), actor, query))(f.t)
	query.After = page.Next
	if page.Next != "" {
		return append(page.Items, f.events(actor, query)...)
	}
	return page.Items
}

func TestAFilteredLogIsTheWholeLogLessWhatDoesNotMatch(t *testing.T) {
	f := newFixture(t)
	folders, actors := []string{"", "logs/", "logs-old/", "logs/a/"}, []access.Actor{owner, deployKey, deployKey}
	for i := range 150 {
		key := fmt.Sprint(folders[i%4], i%7)
		f.clock.step(time.Duration(i%5) * 40 * time.Second)
		if i%5 == 0 {
			f.deleteBy(actors[i%3], key)
		} else {
			f.timedPut(actors[i%3], key, "x")
		}
		if i == 140 { // The rest is not yet counted by minute.
			must.Get(f.Activity.DetectBursts(t.Context()))(t)
		}
	}
	whole := f.events(owner, activity.Query{Bucket: bucket, Limit: 60})
	if len(whole) != 151 || !slices.IsSortedFunc(whole, func(a, b activity.Event) int { return b.Seq.Compare(a.Seq) }) {
		t.Fatalf("the log has %d events, want 151, newest first", len(whole))
	}
	times, random := []time.Time{{}, {}, whole[3].Seq.Time(), whole[70].Seq.Time(), whole[140].Seq.Time()}, rand.New(rand.NewPCG(1, 1))
	for i := range 60 {
		filter := activity.Filter{
			Prefix: folders[random.IntN(4)], By: []string{"", "OWNER", "DEPLOY", "nobody"}[random.IntN(4)],
			Actions: [][]history.Action{nil, {history.Deleted}, {history.Created, history.Marked}}[random.IntN(3)],
			Since:   times[random.IntN(5)], Until: times[random.IntN(4)],
		}
		want := slices.DeleteFunc(slices.Clone(whole), func(a activity.Event) bool {
			return !strings.HasPrefix(a.Key, filter.Prefix) || !slices.Contains([]string{"", "OWNER", a.By.KeyID}, filter.By) ||
				filter.Actions != nil && !slices.Contains(filter.Actions, a.Action) ||
				a.Seq.Time().Before(filter.Since) || !filter.Until.IsZero() && a.Seq.Time().After(filter.Until)
		})
		if got := f.events(owner, activity.Query{Bucket: bucket, Filter: filter, Limit: i % 2 * 7}); !slices.Equal(got, want) {
			t.Fatalf("%+v finds %d events, want %d", filter, len(got), len(want))
		}
	}
}

func TestTheLogIsForThoseWhoManageTheBucket(t *testing.T) {
	f := newFixture(t)
	ctx := t.Context()
	f.wantError(errorOf(f.Activity.Events(ctx, stranger, activity.Query{Bucket: bucket})), errs.AccessDenied)
	f.wantError(errorOf(f.Activity.Bursts(ctx, stranger, bucket, activity.BurstQuery{})), errs.AccessDenied)
	f.wantError(errorOf(f.Activity.ChangesOverTime(ctx, stranger, bucket, time.Hour, 1)), errs.AccessDenied)
	f.wantError(f.Activity.DismissBurst(ctx, stranger, bucket, "any", true), errs.AccessDenied)
	f.wantError(errorOf(f.Activity.Events(ctx, access.Actor{}, activity.Query{})), errs.AccessDenied)
	f.wantError(errorOf(f.Activity.Events(ctx, owner, activity.Query{Bucket: bucket, After: "x"})), errs.InvalidArgument)
	f.wantError(errorOf(f.Activity.Events(ctx, owner, activity.Query{Filter: activity.Filter{By: "\x00"}})), errs.InvalidArgument)
}

func TestTrimmingRemovesOldEventsOfLiveAndDeletedBuckets(t *testing.T) {
	f := newFixture(t)
	must.Get(f.CreateBucket(t.Context(), owner, storage.NewBucket{Name: "gone"}))(t)
	must.Get(f.Activity.DetectBursts(t.Context()))(t)
	must.OK(t, f.DeleteBucket(t.Context(), owner, "gone"))
	f.sql(`INSERT INTO activity (bucket, size, seq, action, key, actor, address)
		SELECT 0, 0, lpad(to_hex(n), 32, '0')::uuid, 'sign-in', '', '{}', '' FROM generate_series(1, 6000) n`)
	f.clock.step(48 * time.Hour)
	f.put("recent", "x")
	must.Get(f.Activity.DetectBursts(t.Context()))(t)
	if kept, removed := must.Get(f.TrimActivity(t.Context(), 0))(t), must.Get(f.TrimActivity(t.Context(), 24*time.Hour))(t); kept != 0 || removed != 6003 {
		t.Errorf("removed %d events with no retention and %d with one, want 0 and 6003", kept, removed)
	}
	if events, minutes := f.count(`SELECT count(*) FROM activity`), f.count(`SELECT count(*) FROM activity_minutes`); events != 1 || minutes != 1 {
		t.Errorf("%d events and %d minutes are left, want one of each", events, minutes)
	}
}

func TestTrafficIsKeptByDayAndFlushedOnClose(t *testing.T) {
	f := newFixture(t)
	f.Stats.CountRequest(bucket, 10, 1)
	f.Stats.CountRequest("no-such-bucket", 5, 5)
	f.Stats.CountRequest("\x00", 5, 5)
	must.OK(t, f.Stats.Flush(t.Context()))
	f.clock.step(24 * time.Hour)
	other := must.Get(storage.Open(t.Context(), f.db, storage.Config{BlobDir: f.blobDir, Now: f.clock.now}))(t)
	other.Stats.CountRequest(bucket, 200, 20)
	other.Close()
	f.Stats.CountRequest(bucket, 3000, 300)
	days := must.Get(f.Stats.Traffic(t.Context(), owner, bucket))(t)
	got := []stats.Traffic{days[27].Traffic, days[28].Traffic, days[29].Traffic}
	if want := []stats.Traffic{{}, {Requests: 1, BytesIn: 10, BytesOut: 1}, {Requests: 2, BytesIn: 3200, BytesOut: 320}}; !slices.Equal(got, want) {
		t.Errorf("the last three days are %v, want %v", got, want)
	}
	f.wantError(errorOf(f.Stats.Traffic(t.Context(), access.Actor{UserID: "other"}, bucket)), errs.AccessDenied)
	f.wantError(errorOf(f.Stats.UsageByBucket(t.Context(), owner, stats.UsageQuery{})), errs.AccessDenied)
}
