//go:build record

package recorder

import (
	"context"
	"fmt"
	"sync"
	"time"

	"cairn/e2e/formats"
	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/storagetest/must"
)

// bursts leaves one whose announcement has failed, and so is due again.
func (r *recorder) bursts() {
	const files = 12
	b := r.newBucket("raided", "Enabled")
	b.fill("photos/", files)
	r.clock.skip(2 * time.Hour)
	must.Get(r.store.Activity.DetectBursts(r.ctx))(b.t)
	r.WebhookSecret = must.Get(r.store.Activity.SetWebhook(r.ctx, r.users["ada"], "http://"+formats.WebhookHost+"/a-token"))(b.t)
	b.as = "careful"
	for i := 1; i <= files; i++ {
		b.delete(fmt.Sprint("photos/", i))
	}
	r.clock.skip(time.Minute)
	must.Get(r.store.Activity.DetectBursts(r.ctx))(b.t)
	must.Get(r.store.Activity.AnnounceBursts(r.ctx))(b.t)
	r.Announcement = fields{}.Add("burst/bucket", b.name, "burst/folder", "photos/", "burst/deleted", files, "burst/user", "ada", "burst/access_key", r.Keys[b.as].ID)
	r.served(page("/buckets/raided/activity", "photos/", r.Keys[b.as].ID), page("/admin/webhook", formats.WebhookHost))
}

// interruptions gives every worker a pass, and stops the site in the middle of a scrub and of a job.
func (r *recorder) interruptions() {
	must.OK(r.t, r.store.Stats.Flush(r.ctx))
	must.OK(r.t, r.store.RunDueWork(r.ctx))
	r.order(storage.ResumeWorker, "scrub")
	ctx, stop := context.WithCancel(r.ctx)
	var running sync.WaitGroup
	running.Go(func() { _ = r.store.RunDueWork(ctx) })
	harness.WaitFor(r.t, "the scrub to save its place", func() bool {
		passes := must.Get(r.store.Passes(r.ctx, operator, "scrub", 0, 1))(r.t)
		return len(passes) > 0 && passes[0].Items > 0
	})
	stop()
	running.Wait()
	r.interruptedJob()

	r.served(
		page("/admin/overview"), page("/admin/overview/passes?worker=reaper", nodeName), page("/admin/reaper"), page("/admin/usage", "limited"), page("/buckets/content/usage"),
		probe{Page: "GET /metrics", As: "ada", Fields: fields{}.Add(`cairn_worker_paused{worker="reaper"}`, 1, `cairn_markers_reaped_total{mode="background"}`, 1)},
	)
}
