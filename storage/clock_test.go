package storage_test

import (
	"testing"
	"time"

	"cairn/storage/access"
	"cairn/storage/activity"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

const clockError = 2 * time.Hour

func (f *fixture) runDueWork() {
	f.t.Helper()
	if err := f.RunDueWork(f.t.Context()); err != nil {
		f.t.Fatal(err)
	}
}

func TestEveryWorkerRunsOnTimeAfterTheClockIsSetBack(t *testing.T) {
	f := newFixture(t)
	f.clock.step(clockError)
	f.runDueWork()
	f.clock.step(-clockError)
	f.runDueWork()
	overview := must.Get(f.Stats.Overview(t.Context(), access.Actor{Operator: true}))(t)
	now := f.clock.now()
	for _, status := range overview.Workers {
		if status.Next.Sub(now) > status.Every {
			t.Errorf("%s runs every %s, but next in %s", status.Name, status.Every, status.Next.Sub(now))
		}
	}
	if samples := f.count(`SELECT count(*) FROM samples WHERE at > $1`, now); samples > 0 {
		t.Errorf("%d chart samples are from the future", samples)
	}
}

func TestBurstsAreDetectedAfterTheClockIsSetBack(t *testing.T) {
	for name, writtenAhead := range map[string]bool{"files from before": false, "files from the wrong time": true} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t).fill()
			f.clock.step(clockError)
			if writtenAhead {
				f.rewrite(owner, 0, 60, "a later edit")
				f.clock.step(time.Minute)
			}
			f.runDueWork()
			f.clock.step(-clockError)
			f.wipe(deployKey, 0, 60)
			f.clock.step(5 * time.Minute)
			f.runDueWork()
			for _, found := range must.Get(f.Activity.Bursts(t.Context(), owner, bucket, activity.BurstQuery{Open: true}))(t).Items {
				if found.Sentence() == "access key DEPLOY of owner deleted 60 files under site/" {
					return
				}
			}
			t.Error("the deletion raised no burst")
		})
	}
}

func TestLeasesAndRetriesFromAClockThatWasAheadFallDue(t *testing.T) {
	f := newFixture(t).fill()
	f.wipe(deployKey, 0, 60)
	f.bursts()
	must.Get(f.Jobs.Plan(t.Context(), owner, recovery.Spec{Kind: recovery.Undelete, Bucket: bucket, Folders: []string{""}}, jobs.UntilDone))(t)
	f.runDueWork()
	f.sql(`INSERT INTO workers (name, paused) SELECT unnest('{jobs, webhook, repairs, reconciler}'::text[]), true ON CONFLICT (name) DO UPDATE SET paused = true`)
	now := f.clock.step(time.Minute)
	wrong := now.Add(clockError)
	for _, statement := range []string{
		`UPDATE jobs SET state = 'running', touched_at = $1`,
		`UPDATE bursts SET announce_at = $1`,
		`INSERT INTO links (id, bucket, name, target, term, created_at) SELECT 1, id, 'other', '{}', 0, $1 FROM buckets`,
		`INSERT INTO outbox (link, stamp, queued_at, due_at, seq, key) VALUES (1, 0, $1, $1, gen_random_uuid(), 'queued')`,
		`INSERT INTO damage (blob, size, at, detail, found_by, found_at, retry_at) SELECT id, 0, 0, '', '', $1, $1 FROM blobs LIMIT 1`,
		`INSERT INTO wanted_blobs (blob, bucket, ask_at) SELECT blob, id, $1 FROM damage, buckets`,
	} {
		must.Get(f.db.ExecContext(t.Context(), statement, wrong))(t)
	}
	must.Get(f.db.ExecContext(t.Context(), `INSERT INTO outbox (link, stamp, queued_at, due_at, attempts, seq, key)
		VALUES (1, 0, $1, $1::timestamptz + interval '1024 seconds', 11, gen_random_uuid(), 'backing off')`, now))(t)

	f.runDueWork()
	for table, column := range map[string]string{"jobs": "touched_at", "bursts": "announce_at", "outbox": "due_at", "damage": "retry_at", "wanted_blobs": "ask_at"} {
		if due := f.count(`SELECT count(*) FROM `+table+` WHERE `+column+` <= $1`, f.clock.now()); due != 1 {
			t.Errorf("%d rows of %s are due, want 1", due, table)
		}
	}
	f.sql(`DELETE FROM damage`)
}
