//go:build record

package recorder

import (
	"strings"
	"time"

	"cairn/storage"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// The periods here have ended long before most tests run. That does no harm, since a site that has been down for
// over a day erases nothing by age in its first day.
func (r *recorder) softDelete() {
	r.purgedFiles()
	r.overwrittenFile()
	r.deletedBucket()
}

func command(line string, want fields) probe {
	return probe{Command: strings.Fields(line), Fields: want}
}

// purgedFiles has a paused undelete of purged files. One of them had been deleted before, and one has been erased.
func (r *recorder) purgedFiles() {
	b := r.newBucket("purged", "Enabled")
	must.OK(b.t, r.store.SetSoftDelete(r.ctx, operator, b.name, new(storage.MaxSoftDelete)))
	b.fill("files/", 3)
	large := b.put("files/large", text("a purged file", 10_000))
	old := b.put("files/old", "deleted before the purge")
	b.delete(old.key)
	erased := b.put("erased", "gone for good")
	for len(b.entries) > 0 {
		b.remove(b.entries[0])
	}
	must.Get(r.store.Erase(r.ctx, operator, storage.Erasure{Bucket: b.name, Key: erased.key}))(b.t)

	spec := b.spec(recovery.Undelete, "")
	spec.SoftDeleted = true
	job := b.plan(spec)
	b.startAndStop(job, func() error { return errorOf(b.store.Jobs.Pause(b.ctx, b.users["ada"], b.name, job.ID)) })
	r.atRest("job show "+job.ID, fields{}.Add("soft_deleted", true, "plan/undelete/files", 4, "plan/reinstate/files", 1, "lost", 1))
	r.atRest("erase purged --dry-run", fields{}.Add("erased", 3))
	r.served(holds("/purged/files/1", "files/1"), lacks("/purged/files/3"), page("/buckets/purged/settings", "365 days"))
	r.continued(jobCommand("resume "+job.ID, 5), b.download(large), b.download(old), lacks("/purged/files/old"))
}

// overwrittenFile has a soft-deleted null version.
func (r *recorder) overwrittenFile() {
	b := r.newBucket("overwritten", "")
	b.put("file", "the good one")
	then := r.clock.skip(time.Minute)
	b.put("file", "junk")
	r.continued(
		command("rollback overwritten --soft-deleted --yes --to "+then.Format(time.RFC3339), fields{}.Add("changed", 1)),
		holds("/overwritten/file", "the good one"),
	)
}

// deletedBucket was emptied and deleted, and another bucket has its name.
func (r *recorder) deletedBucket() {
	b := r.newBucket("replaced", "Enabled")
	file := b.put("file", "in a deleted bucket")
	b.remove(file)
	r.send(b.as, "DELETE /replaced", "", nil)
	r.newBucket(b.name, "")
	r.served(lacks("/replaced/file"), page("/deleted-buckets", "replaced"))
	r.continued(command("bucket restore replaced --as restored --yes", nil), holds("/restored/file?versionId="+file.id, file.content))
}
