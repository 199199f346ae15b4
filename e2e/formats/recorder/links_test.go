//go:build record

package recorder

import (
	"net/http"
	"strings"

	"cairn/e2e/formats"
	"cairn/e2e/harness"
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/replica"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

// sites gives the site each role that it can have towards another, which is down when it is stored.
func (r *recorder) sites() {
	admin := must.Get(r.mirror.accounts.AddUser(r.ctx, operator, accounts.NewUser{Name: "ada", Email: "ad@example.com", Admin: true}))(r.t)
	key := must.Get(r.mirror.accounts.CreateAccessKey(r.ctx, operator, admin.ID, accounts.NewAccessKey{}))(r.t)
	r.LinkKey = harness.Key{ID: key.KeyID, Secret: key.Secret}
	there := must.Get(r.mirror.accounts.Actor(r.ctx, admin.ID, ""))(r.t)

	r.promoted(there)
	r.secondary(there)
	r.primaries()
	r.atRest("replica list", fields{
		"buckets/bucket":                {"exported", "mirrored", "promoted", "secondary", "synchronous"},
		"buckets/role":                  {"primary", "primary", "primary", "secondary", "primary"},
		"buckets/epoch":                 {"1", "1", "2", "1", "1"},
		"buckets/tombstones":            {"0", "1", "0", "0", "0"},
		"buckets/held_removals":         {"0", "0", "1", "0", "0"},
		"buckets/awaits_former_primary": {"false", "false", "true", "false", "false"},
		"buckets/links/endpoint":        {"http://" + formats.OwnHost, "http://" + formats.MirrorHost, "http://" + formats.MirrorHost},
		"buckets/links/bucket":          {"export-target", "mirrored", "synchronous"},
		"buckets/links/plain":           {"true", "false", "false"},
		"buckets/links/sync":            {"false", "false", "true"},
		"buckets/links/backlog":         {"2", "2", "0"},
	})
	r.served(page("/admin/sites", "mirrored", formats.MirrorHost))
}

// link adds a link, and waits until the other end has everything.
func (r *recorder) link(from *site, wanted replica.NewLink, host string, key harness.Key) {
	wanted.Name, wanted.To.URL, wanted.To.AccessKey, wanted.To.Secret = "away", "http://"+host, key.ID, key.Secret
	if wanted.To.Bucket == "" {
		wanted.To.Bucket = wanted.Bucket
	}
	must.Get(from.store.AddLink(r.ctx, operator, wanted))(r.t)
	must.Get(from.store.Reconcile(r.ctx, operator, wanted.Bucket, ""))(r.t)
}

func (r *recorder) primaries() {
	mirrored, exported := r.newBucket("mirrored", "Enabled"), r.newBucket("exported", "Enabled")
	purged := mirrored.put("purged", "its tombstone is unsent")
	exported.put("withdrawn", "sent, and then deleted")
	r.newBucket("synchronous", "Enabled")
	r.newBucket("export-target", "")
	r.link(r.site, replica.NewLink{Bucket: "mirrored"}, formats.MirrorHost, r.LinkKey)
	r.link(r.site, replica.NewLink{Bucket: "synchronous", Sync: true}, formats.MirrorHost, r.LinkKey)
	// The plain service is the site itself, so that a test can see the queue arrive.
	r.link(r.site, replica.NewLink{Bucket: "exported", Plain: true, To: replica.Endpoint{Bucket: "export-target", Region: "eu-north-1"}}, formats.OwnHost, r.Keys["ada"])

	r.network.Down(formats.MirrorHost)
	_ = r.store.SendChanges(r.ctx) // Leaves the error on the links.
	mirrored.remove(purged)
	mirrored.put("unsent", "waits in the queue")
	mirrored.expectAll()
	exported.delete("withdrawn")
	exported.put("unsent", "waits in the queue")
	r.served(eventually(holds("/export-target/unsent", "waits in the queue")), eventually(lacks("/export-target/withdrawn")))
}

// fromMirror makes a bucket at the other site, of which this one becomes the secondary.
func (r *recorder) fromMirror(owner access.Actor, name, content string) storage.Ref {
	must.Get(r.mirror.store.CreateBucket(r.ctx, owner, storage.NewBucket{Name: name, Versioned: true}))(r.t)
	written := must.Get(r.mirror.store.Put(r.ctx, owner, storage.PutRequest{Bucket: name, Key: "file", Body: strings.NewReader(content)}))(r.t)
	r.link(r.mirror, replica.NewLink{Bucket: name}, formats.OwnHost, r.Keys["ada"])
	r.served(holds("/"+name+"/file?versionId="+written.VersionID(), content))
	return storage.Ref{Bucket: name, Key: "file", VersionID: written.VersionID()}
}

// promoted holds a purge that its former primary had not sent.
func (r *recorder) promoted(there access.Actor) {
	file := r.fromMirror(there, "promoted", "purged at the former primary")
	must.Get(r.mirror.store.Delete(r.ctx, there, file.Bucket, storage.Deletion{Key: file.Key, VersionID: file.VersionID}))(r.t)
	must.Get(r.store.Promote(r.ctx, operator, file.Bucket))(r.t)
	must.OK(r.t, r.mirror.store.SendChanges(r.ctx))
	r.served(page("/buckets/promoted/held-removals", file.VersionID))
}

// secondary wants a copy of a damaged blob. The file is put back by hand, so that a repair finds it sound.
func (r *recorder) secondary(there access.Actor) {
	r.fromMirror(there, "secondary", text("once damaged", inFile))
	path := storagetest.NewestBlob(r.t, r.Path("blobs"))
	storagetest.FlipLastByte(r.t, path)
	must.Get(r.store.Check(r.ctx, storage.CheckOptions{Deep: true}))(r.t)
	must.OK(r.t, r.store.RunDueWork(r.ctx))
	r.order(storage.PauseWorker, "repairs")
	storagetest.FlipLastByte(r.t, path)

	damaged := func(count int) probe {
		return probe{Page: "GET /metrics", As: "ada", Fields: fields{}.Add("cairn_damaged_blobs", count, "cairn_blobs_found_damaged_total", 1)}
	}
	r.served(damaged(1), page("/admin/integrity", "secondary"), probe{S3: "PUT /secondary/new", As: "ada", Status: http.StatusForbidden, Shows: []string{formats.MirrorHost}})
	r.continued(probe{Command: []string{"check", "--repair"}}, damaged(0))
}
