package storage_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

func on(kind recovery.Kind, folders ...string) recovery.Spec {
	return recovery.Spec{Kind: kind, Bucket: bucket, Folders: folders}
}

func moving(from, into string) recovery.Spec {
	return recovery.Spec{Kind: recovery.Move, Bucket: bucket, Folders: []string{from}, From: from, Into: into, ToBucket: bucket}
}

func rollbackTo(to time.Time, by string) recovery.Spec {
	return recovery.Spec{Kind: recovery.Rollback, Bucket: bucket, Folders: []string{""}, To: to, By: by}
}

func undoing(job *recovery.Job) recovery.Spec {
	return recovery.Spec{Kind: recovery.Undo, Bucket: job.Bucket, Undoes: job.ID}
}

func (f *fixture) plan(spec recovery.Spec) *recovery.Job {
	return must.Get(f.Jobs.Plan(f.t.Context(), owner, spec, jobs.UntilDone))(f.t)
}

func (f *fixture) start(actor access.Actor, job *recovery.Job) (*recovery.Job, error) {
	return f.Jobs.Start(f.t.Context(), actor, jobs.StartRequest{Bucket: job.Bucket, Job: job.ID, Destroy: true})
}

func (f *fixture) tryJob(actor access.Actor, spec recovery.Spec) (*recovery.Job, error) {
	job, err := f.Jobs.Plan(f.t.Context(), actor, spec, jobs.UntilDone)
	if err != nil {
		return nil, err
	}
	return f.start(actor, job)
}

func (f *fixture) runJob(spec recovery.Spec) *recovery.Job {
	return must.Get(f.tryJob(owner, spec))(f.t)
}

// wantItems reads a plan or a report two lines at a time.
func (f *fixture) wantItems(job *recovery.Job, outcome recovery.Outcome, want ...string) {
	f.t.Helper()
	var got []string
	query := jobs.ItemQuery{Bucket: job.Bucket, Job: job.ID, Outcome: outcome, Limit: 2}
	for more := true; more; more = query.After != "" {
		page := must.Get(f.Jobs.Items(f.t.Context(), owner, query))(f.t)
		for _, item := range page.Items {
			got = append(got, fmt.Sprintf("%s %s", item.Outcome, item.Key))
		}
		query.After = page.Next
	}
	if diff := cmp.Diff(want, got); diff != "" {
		f.t.Errorf("the items of %s:\n%s", job.ID, diff)
	}
}

func TestUndeleteGoesByTheDeletionThatHidTheContent(t *testing.T) {
	f, robot := newFixtureWithBatch(t, 3), owner
	robot.KeyID = "ROBOT"
	f.putAll("logs/last month", "logs/hit", "logs/by hand", "logs/overwritten", "logs-old/hit")
	purged := f.put("logs/purged", "x")
	f.delete("logs/last month", "")
	spec := on(recovery.Undelete, "logs/")
	spec.Since, spec.By = f.clock.now(), "ROBOT"
	for _, key := range []string{"logs/last month", "logs/hit", "logs/hit", "logs/overwritten", "logs-old/hit", "logs/purged"} {
		must.Get(f.Delete(t.Context(), robot, bucket, storage.Deletion{Key: key}))(t)
	}
	f.delete("logs/by hand", "")
	f.delete("logs/purged", purged)
	f.put("logs/overwritten", "newer")
	job := f.runJob(spec)
	f.wantItems(job, "", "undelete logs/hit", "lost logs/purged")
	f.wantKeys("logs/hit", "logs/overwritten")
	if again := f.runJob(spec); again.Changed.Files != 0 || again.State != recovery.Done {
		t.Errorf("running it again gave %+v", again)
	}
	f.runJob(undoing(job))
	f.wantKeys("logs/overwritten")
}

func TestARollbackOfOnePersonLeavesTheWorkOfOthers(t *testing.T) {
	f, thief := newFixtureWithBatch(t, 3), owner
	thief.KeyID = "STOLEN"
	f.putAll("deleted", "edited after", "edited before", "only edited", "overwritten", "untouched")
	spec := rollbackTo(f.clock.now(), "STOLEN")
	f.put("edited before", "good edit")
	f.put("only edited", "good edit")
	for _, key := range []string{"edited after", "edited before", "overwritten", "new"} {
		must.Get(f.putAs(thief, key, "junk"))(t)
	}
	must.Get(f.Delete(t.Context(), thief, bucket, storage.Deletion{Key: "deleted"}))(t)
	f.put("edited after", "good edit")
	f.wantItems(f.runJob(spec), "", "restore deleted", "skipped edited after", "restore edited before", "delete new", "restore overwritten")
	for key, want := range map[string]string{"deleted": "deleted", "overwritten": "overwritten", "edited after": "good edit", "edited before": "good edit", "only edited": "good edit"} {
		f.wantContent(key, want)
	}
	if again := f.runJob(spec); again.Changed.Files != 0 {
		t.Errorf("running it again gave %+v", again)
	}
}

func TestAPreviewWarnsOfWhatIsLostOrBecomesPublic(t *testing.T) {
	f := newFixture(t)
	purged := f.put("purged", "x")
	f.putAll("private", "public")
	must.Get(f.SetVersionACL(t.Context(), owner, ref("public", ""), exactly(access.Grant{Grantee: access.Everyone, Permission: access.CanRead})))(t)
	spec := rollbackTo(f.clock.now(), "")
	spec.KeepNew = true
	f.putAll("purged", "public", "new")
	f.delete("private", "")
	f.delete("purged", purged)
	must.OK(t, f.SetQuota(t.Context(), owner, bucket, storage.Quota{Objects: 1}))
	job := f.plan(spec)
	f.wantItems(job, "", "kept new", "restore private", "restore public", "lost purged")
	f.wantItems(job, recovery.Public, "restore public")
	f.wantError(errorOf(f.read(access.Actor{}, ref("public", ""))), errs.AccessDenied)
	must.Get(f.start(owner, job))(t)
	f.wantError(errorOf(f.read(access.Actor{}, ref("public", ""))), nil)
}

func TestAJobSparesWhatWasWrittenAfterItWasPlanned(t *testing.T) {
	f := newFixture(t)
	f.putAll("deleted again", "plain", "rewritten")
	spec := rollbackTo(f.clock.now(), "")
	f.runJob(on(recovery.Delete, ""))
	job := f.plan(spec)
	f.delete("deleted again", "")
	f.put("rewritten", "newer")
	f.put("new", "new")
	f.wantItems(must.Get(f.start(owner, job))(t), "", "skipped deleted again", "restore plain", "skipped rewritten")
	f.wantKeys("new", "plain", "rewritten")
	f.wantContent("rewritten", "newer")
}

// afterFirstBatch has PostgreSQL run a statement as a job's first batch is stored.
func (f *fixture) afterFirstBatch(statement string) {
	f.sql(`CREATE FUNCTION interrupt() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ` + statement + `; RETURN NEW; END $$;
		CREATE TRIGGER interrupt BEFORE UPDATE ON jobs FOR EACH ROW
		WHEN (NEW.job->>'front' = '1' AND OLD.job->>'front' = '0') EXECUTE FUNCTION interrupt()`)
}

func TestAJobActsWithItsStartersRightsAtEachBatch(t *testing.T) {
	f := newFixtureWithBatch(t, 2)
	f.putAll("a", "b", "c", "d", "e")
	f.grant(to(colleague, access.CanRead), to(colleague, access.CanWrite))
	f.afterFirstBatch(`UPDATE buckets SET acl = NULL`)
	job, err := f.tryJob(colleague, on(recovery.Delete, ""))
	f.wantError(err, errs.AccessDenied)
	if job.State != recovery.Paused || job.Error == "" {
		t.Errorf("got %+v", job)
	}
	f.wantKeys("c", "d", "e")
	must.Get(f.Jobs.Cancel(t.Context(), owner, bucket, job.ID))(t)
	f.wantError(errorOf(f.start(owner, job)), errs.InvalidArgument)
	f.runJob(undoing(job))
	f.wantKeys("a", "b", "c", "d", "e")
}

func TestAJobRunFromBothEndsChangesEachFileOnce(t *testing.T) {
	f := newFixtureWithBatch(t, 2)
	var keys, report []string
	for i := range 25 {
		key := fmt.Sprintf("%02d/file", i)
		keys, report = append(keys, key), append(report, "delete "+key)
	}
	f.putAll(keys...)
	// The front's second batch waits until the back has stored three.
	f.sql(`CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
			WHILE NOT EXISTS (SELECT FROM jobs WHERE (job->>'back')::int >= 3) LOOP PERFORM pg_sleep(0.01); END LOOP; RETURN OLD; END $$;
		CREATE TRIGGER hold BEFORE DELETE ON live FOR EACH ROW WHEN (OLD.key = '02/file') EXECUTE FUNCTION hold()`)
	job := f.runJob(on(recovery.Delete, ""))
	if job.State != recovery.Done || job.Back < 3 || job.Changed.Files != 25 || job.Passed.Files != 0 || f.usage().Markers != 25 {
		t.Errorf("got %+v, and %+v", job, f.usage())
	}
	f.wantItems(job, "", report...)
	f.runJob(undoing(job))
	f.wantKeys(keys...)
}

func TestAnotherNodeTakesOverAJobThatHasGoneQuiet(t *testing.T) {
	f := newFixtureWithBatch(t, 2)
	f.putAll("a", "b", "c", "d", "e")
	f.afterFirstBatch(`NEW.state = 'paused'; NEW.job = NEW.job || '{"state": "paused"}'`)
	job := f.runJob(on(recovery.Delete, ""))
	f.wantKeys("c", "d", "e")
	// As a killed node leaves it.
	f.sql(`UPDATE jobs SET state = 'running', job = job || '{"state": "running"}'`)
	f.clock.step(2 * jobs.Lease)
	must.OK(t, f.anotherNode().RunDueWork(t.Context()))
	for job.State != recovery.Done && t.Context().Err() == nil {
		job = must.Get(f.Jobs.Get(t.Context(), owner, bucket, job.ID))(t)
	}
	if job.Changed.Files != 5 || f.usage().Markers != 5 {
		t.Errorf("got %+v, and %+v", job, f.usage())
	}
}

func TestAMoveIsUndoneWithWhatItReplaced(t *testing.T) {
	f := newFixture(t)
	f.putAll("in/a", "in/b", "in/c", "out/a")
	job := f.runJob(moving("in/", "out/"))
	f.put("out/c", "edited")
	undo := f.runJob(undoing(job))
	f.wantKeys("in/a", "in/b", "out/a", "out/c")
	f.wantContent("out/a", "out/a")
	f.runJob(undoing(undo))
	f.wantKeys("out/a", "out/b", "out/c")
	f.wantContent("out/a", "in/a")
}

func TestEmptyingPurgesWhatWasShownAndCannotBeUndone(t *testing.T) {
	f := newFixtureWithBatch(t, 2)
	for range 6 {
		f.put("long", "x")
		f.deleteTimes("long", 2)
	}
	f.deleteTimes("never there", 2)
	f.put("rewritten", "old")
	job := f.plan(on(recovery.Empty))
	if got := job.Plan[recovery.Destroys]; got != (recovery.Tally{Files: 7, Bytes: 9}) {
		t.Errorf("it would destroy %+v", got)
	}
	f.put("rewritten", "newer")
	f.wantError(errorOf(f.Jobs.Start(t.Context(), owner, jobs.StartRequest{Bucket: bucket, Job: job.ID})), errs.WouldDestroy)
	must.Get(f.start(owner, job))(t)
	if usage := f.usage(); usage.Versions != 1 || usage.Markers != 0 {
		t.Errorf("it left %+v", usage)
	}
	f.wantContent("rewritten", "newer")
	f.wantError(errorOf(f.tryJob(owner, undoing(job))), errs.InvalidArgument)
}

func TestRecoveryNeverDestroys(t *testing.T) {
	f := newFixture(t)
	f.put("k", "old")
	spec := rollbackTo(f.clock.now(), "")
	must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Suspended))
	f.put("k", "only copy")
	f.wantError(errorOf(f.tryJob(owner, spec)), errs.NeedsVersioning)
	must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Enabled))
	rollback, deletion := f.plan(spec), f.plan(on(recovery.Delete, ""))
	must.OK(t, f.SetVersioning(t.Context(), owner, bucket, history.Suspended))
	f.wantError(errorOf(f.start(owner, rollback)), errs.NeedsVersioning)
	f.wantItems(must.Get(f.start(owner, deletion))(t), "", "skipped k")
	f.wantContent("k", "only copy")
}

func TestTheOwnerOfAJobsSourceCanStopItButNotRunIt(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	f.putAll("in/a")
	f.grant(access.Grant{Grantee: access.User(colleague.UserID), Permission: access.FullControl, OpensFiles: true})
	must.Get(f.CreateBucket(ctx, colleague, storage.NewBucket{Name: "theirs"}))(t)
	spec := moving("in/", "out/")
	spec.ToBucket = "theirs"
	taking, stranded := must.Get(f.Jobs.Plan(ctx, colleague, spec, jobs.UntilDone))(t), must.Get(f.Jobs.Plan(ctx, colleague, spec, jobs.UntilDone))(t)
	f.wantError(errorOf(f.start(owner, taking)), errs.AccessDenied)
	reading := owner
	reading.Limits.ReadOnly = true
	f.wantError(errorOf(f.Jobs.Cancel(ctx, reading, bucket, taking.ID)), errs.AccessDenied)
	if job, err := f.Jobs.Cancel(ctx, owner, bucket, taking.ID); err != nil || job.State != recovery.Cancelled {
		t.Errorf("a move out of the owner's bucket: %+v, %v", job, err)
	}
	must.OK(t, f.DeleteBucket(ctx, colleague, "theirs"))
	if job, err := f.Jobs.Cancel(ctx, colleague, bucket, stranded.ID); err != nil || job.State != recovery.Cancelled {
		t.Errorf("a move to a bucket that is gone: %+v, %v", job, err)
	}
}
