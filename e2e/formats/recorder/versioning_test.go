//go:build record

package recorder

import (
	"strings"
	"time"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/history"
	"cairn/storage/storagetest/must"
)

func (r *recorder) versioning() {
	r.suspended()
	r.history()
	r.standIn()
}

// suspended has been through all three states, with null entries at the top, in the middle and at the bottom.
func (r *recorder) suspended() {
	b := r.newBucket("suspended", "")
	b.put("null-first", "from before versioning")
	b.setVersioning("Enabled")
	for _, key := range []string{"null-first", "null-between", "null-last", "null-marker"} {
		b.put(key, key+", versioned")
	}
	b.setVersioning("Suspended")
	b.put("null-between", "while suspended")
	b.setVersioning("Enabled")
	b.put("null-between", "enabled again")
	b.setVersioning("Suspended")
	b.put("null-last", "replaced")
	b.put("null-last", "suspended again")
	b.delete("null-marker")
	b.expectAll()
	r.served(probe{S3: "GET /suspended?versioning", As: "ada", Fields: fields{}.Add("Status", "Suspended")})
}

// history has a past that only hidden intervals and the record of losses still tell.
func (r *recorder) history() {
	b, log := r.newBucket("history", "Enabled"), fields{}
	logged := func(action string, e *entry, by, destroyed string) {
		for column, value := range map[string]string{"action": action, "key": e.key, "version": e.id, "user": by, "destroyed_version": destroyed} {
			log[column] = append([]string{value}, log[column]...)
		}
	}
	logged("create-bucket", &entry{}, "ada", "")
	logged("set-versioning", &entry{}, "ada", "")
	b.send("ada", "PUT /history?acl", "", headers{"X-Amz-Grant-Write": "uri=http://acs.amazonaws.com/groups/global/AuthenticatedUsers"})
	logged("set-bucket-acl", &entry{}, "ada", "")

	back, purged := b.put("undeleted", "it came back"), b.put("purged", "destroyed")
	logged("create", back, "ada", "")
	logged("create", purged, "ada", "")
	marker := b.delete(back.key)
	logged("delete", marker, "ada", "")
	then := r.clock.skip(time.Minute)
	b.remove(marker)
	logged("undelete", back, "ada", "")
	logged("overwrite", b.put(purged.key, "its successor"), "ada", "")
	b.remove(purged)
	logged("purge", purged, "ada", purged.id)
	// Then, one file was deleted, and the other had the version that is now lost.
	r.atRest("rollback history --dry-run --to "+then.Format(time.RFC3339), fields{}.Add("changed", 1, "lost", 1, "plan/delete/files", 1))

	// What a removed user did is still found by their name and by their key.
	user := must.Get(r.accounts.AddUser(r.ctx, operator, accounts.NewUser{Name: "dev", Email: "dev@example.com"}))(b.t)
	r.users["dev"] = must.Get(r.accounts.Actor(r.ctx, user.ID, ""))(b.t)
	b.as = "dev"
	key := r.addKey("dev", "dev", accounts.NewAccessKey{})
	logged("create", b.put("deleted", "hidden by dev"), "dev", "")
	logged("delete", b.delete("deleted"), "dev", "")
	must.OK(b.t, r.accounts.RemoveUser(r.ctx, operator, user.ID))
	for _, by := range []string{"dev@example.com", key} {
		r.atRest("undelete history --dry-run --by "+by, fields{}.Add("changed", 1))
	}

	b.expectAll()
	r.served(probe{Page: "GET /buckets/history/activity.csv", As: "ada", Fields: log}, page("/buckets/history/deleted", "dev"), page("/buckets/history/object?key=undeleted", back.id))
	r.continued(probe{Command: strings.Fields("undelete history --yes"), Fields: fields{}.Add("changed", 1)}, holds("/history/deleted", "hidden by dev"))
}

// standIn has the marker that a purge puts back, since what it uncovered had been deleted.
func (r *recorder) standIn() {
	b := r.newBucket("stand-in", "Enabled")
	old, marker, newer := b.put("file", "deleted long ago"), b.delete("file"), b.put("file", "newer")
	r.clock.skip(2 * time.Hour)
	must.Get(r.store.Reap(r.ctx, operator, storage.ReapOptions{Bucket: b.name}))(b.t)
	b.forget(marker)
	b.remove(newer)
	r.served(lacks("/stand-in/file"), b.download(old))
	// Only a stand-in goes with the last version.
	r.continued(probe{S3: "DELETE " + b.pathOf(old), As: "ada"}, probe{S3: "GET /stand-in?versions", As: "ada", Fields: fields{"DeleteMarker/Key": {}}})
}

// markers waits for the reaper, under settings of its own.
func (r *recorder) markers() {
	b := r.newBucket("markers", "Enabled")
	must.OK(b.t, r.store.SetReaping(r.ctx, r.users["ada"], b.name, history.Reaping{Background: true, MinAge: century, Keep: 1}))
	b.put("stacked", "under three markers")
	for range 3 {
		b.delete("stacked")
		b.delete("never-written")
	}
	b.expectAll()
	r.atRest("reap --bucket markers --dry-run", fields{}.Add("reaped", 0))
	r.atRest("reap --bucket markers --dry-run --min-age 0s", fields{}.Add("buckets/buried", 2, "buckets/lone", 2))
	r.continued(probe{Command: strings.Fields("reap --bucket markers --min-age 0s --yes"), Fields: fields{}.Add("reaped", 4)}, lacks("/markers/stacked"))
}
