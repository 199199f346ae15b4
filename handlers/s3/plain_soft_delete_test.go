package s3_test

import (
	"testing"

	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

func TestAPlainServiceGetsAPurgedFileAgainOnceItIsUndeleted(t *testing.T) {
	p := newPlainPair(t).link()
	older := p.put("covered", "older")
	newer := p.put("covered", "newer")
	p.remove("gone", p.put("gone", "content"))
	p.remove("covered", newer)
	p.send()
	want(t, "after the purges", p.service.get("gone")+" "+p.service.get("covered"), "NoSuchKey older")
	want(t, "the version that is left", p.object("covered").VersionID(), older)

	spec := recovery.Spec{Kind: recovery.Undelete, Bucket: *bucket, Folders: []string{""}, SoftDeleted: true}
	plan := must.Get(p.store.Jobs.Plan(t.Context(), p.actor(), spec, jobs.UntilDone))(t)
	must.Get(p.store.Jobs.Start(t.Context(), p.actor(), jobs.StartRequest{Bucket: *bucket, Job: plan.ID}))(t)
	p.send()
	want(t, "after the undelete", p.service.get("gone")+" "+p.service.get("covered"), "content newer")
}
