//go:build record

package recorder

import (
	"database/sql/driver"
	"fmt"
	"strings"
	"time"

	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// jobs leaves one of each kind. Resuming and undoing them later needs every field of their stored plans.
func (r *recorder) jobs() {
	b, listed := r.newBucket("jobs", "Enabled"), fields{}
	r.newBucket("archive", "Enabled").put("copied/1", "in the way")
	note := func(job *recovery.Job, state string, changed int) string {
		for path, value := range (fields{}).Add("jobs/job", job.ID, "jobs/kind", job.Kind, "jobs/state", state, "jobs/changed", changed, "jobs/user", "ada") {
			listed[path] = append(value, listed[path]...)
		}
		return job.ID
	}

	b.fill("deleted/", 3)
	since := r.clock.skip(time.Second)
	deletion := note(r.run(b.spec(recovery.Delete, "deleted/")), "done", 3)
	undelete := b.spec(recovery.Undelete, "deleted/")
	undelete.Since, undelete.Until, undelete.By, undelete.ByName = since, r.clock.skip(time.Minute), r.users["ada"].UserID, "ada"
	r.atRest("job show "+note(r.run(undelete), "done", 3), fields{}.Add("folders", "deleted/", "by", undelete.By, "by_name", "ada", "plan/undelete/files", 3))
	r.atRest("job report "+deletion, fields{"key": {"deleted/1", "deleted/2", "deleted/3"}, "size": {"9", "9", "9"}, "done": {"true", "true", "true"}})

	b.fill("source/", 2)
	copying := recovery.Spec{Kind: recovery.Copy, Bucket: b.name, Keys: []string{"source/1"}, From: "source/", Into: "copied/", ToBucket: "archive"}
	copied := note(r.run(copying), "done", 1)
	r.atRest("job report --outcome replaces "+copied, fields{}.Add("key", "source/1", "outcome", "copy"))
	r.served(holds("/archive/copied/1", "source/1"))
	r.continued(jobCommand("undo --yes "+copied, 1), holds("/archive/copied/1", "in the way"))

	moving := b.spec(recovery.Move, "source/")
	moving.From, moving.Into, moving.ToBucket = "source/", "moved/", b.name
	moved := note(r.run(moving), "done", 2)
	undone := note(r.run(recovery.Spec{Kind: recovery.Undo, Bucket: b.name, Undoes: moved}), "done", 2)
	r.atRest("job show "+moved, fields{}.Add("from", "source/", "into", "moved/", "undone_by", undone))
	r.served(holds("/jobs/source/2", "source/2"), lacks("/jobs/moved/2"))

	note(b.pausedRollback(), "paused", batch)
	b.fill("cancelled/", 3)
	cancelled := r.plan(b.spec(recovery.Delete, "cancelled/"))
	r.startAndStop(cancelled, func() error { return errorOf(r.store.Jobs.Cancel(r.ctx, r.users["ada"], b.name, cancelled.ID)) })
	note(cancelled, "cancelled", batch)
	r.continued(jobCommand("undo --yes "+cancelled.ID, batch), holds("/jobs/cancelled/1", "cancelled/1"))
	r.atRest("job list jobs", listed)
	r.served(page("/buckets/jobs/recovery"), page("/buckets/jobs/job?job="+deletion, "deleted/"))

	emptied := r.newBucket("emptied", "Enabled")
	emptied.fill("purged/", 1)
	r.atRest("job show "+r.run(emptied.spec(recovery.Empty, "")).ID, fields{}.Add("state", "done", "plan/destroys/bytes", len("purged/1")))
}

// pausedRollback has run its first batch. The second restores a public file, and deletes a new one.
func (b *bucket) pausedRollback() *recovery.Job {
	b.fill("rolled/", 2)
	b.put("rolled/3", "rolled/3", headers{"X-Amz-Acl": "public-read"})
	lost := b.put("rolled/5", "purged")
	spec := b.spec(recovery.Rollback, "rolled/")
	spec.To = b.clock.skip(time.Second)
	for i := 1; i <= 5; i++ {
		b.put(fmt.Sprint("rolled/", i), "spoiled")
	}
	b.remove(lost)
	job := b.plan(spec)
	b.startAndStop(job, func() error { return errorOf(b.store.Jobs.Pause(b.ctx, b.users["ada"], b.name, job.ID)) })
	b.served(holds("/jobs/rolled/2", "rolled/2"), holds("/jobs/rolled/3", "spoiled"), probe{S3: "GET /jobs?items&job=" + job.ID, As: "ada", Fields: fields{
		"items/outcome": {"restore", "restore", "restore", "delete", "lost"},
		"items/done":    {"true", "true", "false", "false", "false"},
		"items/public":  {"false", "false", "true", "false", "false"},
	}})
	b.continued(jobCommand("resume "+job.ID, 4), probe{S3: "GET /jobs/rolled/3", SHA256: digest("rolled/3")}, lacks("/jobs/rolled/4"))
	return job
}

// interruptedJob is running when the site stops, and destroys what it deletes. The next server must finish it.
func (r *recorder) interruptedJob() {
	b := r.newBucket("interrupted", "")
	b.fill("doomed/", 3)
	r.startAndStop(r.plan(b.spec(recovery.Delete, "")), func() error { return driver.ErrBadConn })
	r.atRest("job list interrupted", fields{}.Add("jobs/state", "running", "jobs/remaining", 1))
	r.served(eventually(probe{S3: "GET /interrupted?jobs", As: "ada", Fields: fields{}.Add("jobs/state", "done", "jobs/changed", 3)}), lacks("/interrupted/doomed/3"))
}

// fill writes numbered files, each of which holds its key.
func (b *bucket) fill(folder string, count int) {
	for i := 1; i <= count; i++ {
		b.put(fmt.Sprint(folder, i), fmt.Sprint(folder, i))
	}
}

func (b *bucket) spec(kind recovery.Kind, folder string) recovery.Spec {
	return recovery.Spec{Kind: kind, Bucket: b.name, Folders: []string{folder}}
}

func (r *recorder) plan(spec recovery.Spec) *recovery.Job {
	r.clock.skip(time.Second)
	return must.Get(r.store.Jobs.Plan(r.ctx, r.users["ada"], spec, jobs.UntilDone))(r.t)
}

func (r *recorder) start(job *recovery.Job) (*recovery.Job, error) {
	return r.store.Jobs.Start(r.ctx, r.users["ada"], jobs.StartRequest{Bucket: job.Bucket, Job: job.ID, Destroy: true})
}

func (r *recorder) run(spec recovery.Spec) *recovery.Job { return must.Get(r.start(r.plan(spec)))(r.t) }

// startAndStop calls stop before the job's second batch.
func (r *recorder) startAndStop(job *recovery.Job, stop func() error) {
	var batches int
	r.beforeBatch = func() error {
		batches++
		if batches == 2 {
			return stop()
		}
		return nil
	}
	_, _ = r.start(job) // Where it stopped is for the probes to say.
	r.beforeBatch = nil
}

func jobCommand(words string, changed int) probe {
	return probe{Command: strings.Fields("job " + words), Fields: fields{}.Add("state", "done", "changed", changed)}
}

func errorOf[T any](_ T, err error) error { return err }
