package observe

import (
	"context"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/stats"
	"cairn/storage/worker"
)

func reportSite(ctx context.Context, store *storage.Store, r report) error {
	overview, err := store.Stats.Overview(ctx, accounts.Operator)
	if err != nil {
		return err
	}
	reportCommits(r, overview.Stuck)
	reportUsage(r, overview.Usage)
	reportMarkers(r, overview)
	reportIntegrity(r, overview)
	for _, status := range overview.Workers {
		reportWorker(r, status)
	}
	return reportErasure(ctx, store, r, overview.Usage)
}

func reportCommits(r report, stuck stats.StuckCommits) {
	r.gauge("database_stuck_commits", "Commits that have waited for five seconds or more.", stuck.Count)
	r.gauge("database_stuck_commit_seconds", "How long the oldest stuck commit has waited, or 0.", int64(stuck.Longest.Seconds()))
}

func reportUsage(r report, usage storage.Usage) {
	r.gauge("objects", "Keys whose latest entry has content.", usage.Objects)
	r.gauge("versions", "Content versions, current ones included.", usage.Versions)
	r.gauge("current_bytes", "Size of the current versions.", usage.Bytes)
	r.gauge("logical_bytes", "Size of all versions.", usage.StoredBytes)
	r.gauge("physical_bytes", "Size of the blobs, which copies share.", usage.PhysicalBytes)
	r.gauge("unfinished_upload_bytes", "Size of the parts of unfinished uploads.", usage.UploadBytes)
	r.counter("freed_bytes_total", "Size of the blobs that have been collected.", usage.Flow.BytesFreed)
}

func reportMarkers(r report, overview stats.Overview) {
	usage := overview.Usage
	for kind, count := range map[string]int64{"guarding": usage.Deleted, "buried": usage.Buried(), "lone": usage.Lone} {
		r.gauge("markers", "Delete markers.", count, "kind", kind)
	}
	r.gauge("markers_waiting", "Buried and lone markers below their bucket's minimum age.", overview.Waiting)
	r.gauge("markers_ready", "Buried and lone markers that are old enough, in buckets that are reaped in the background.", overview.Ready())
	r.counter("markers_created_total", "Delete markers that have been written.", usage.Flow.MarkersMade)
	for mode, count := range map[string]int64{"in_band": usage.Flow.ReapedInBand, "background": usage.Flow.ReapedInBackground} {
		r.counter("markers_reaped_total", "Delete markers that have been reaped.", count, "mode", mode)
	}
}

func reportWorker(r report, status worker.Status) {
	name := []string{"worker", status.Name}
	r.flag("worker_running", "Whether a node is at work on a pass.", status.Running, name...)
	r.flag("worker_paused", "Whether an admin has paused the worker.", status.Paused, name...)
	r.flag("worker_failing", "Whether the last pass ended in an error.", status.Failing(), name...)
	r.flag("worker_overdue", "Whether a pass should have begun minutes ago.", status.Overdue, name...)
	r.instant("worker_last_success_timestamp_seconds", "When a pass last ended well, or 0.", status.Succeeded, name...)
	r.instant("worker_last_failure_timestamp_seconds", "When a pass last ended in an error, or 0.", status.Failed, name...)
}
