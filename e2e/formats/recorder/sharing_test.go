//go:build record

package recorder

import (
	"net/http"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/recovery"
	"cairn/storage/storagetest/must"
)

// sharing leaves a file that was shared, written again and renamed, and a link of each scope that opens a page.
func (r *recorder) sharing() {
	b, ada := r.newBucket("shared", "Enabled"), r.users["ada"]
	link := func(scope storage.ShareScope, ref storage.Ref, password string) string {
		request := storage.NewShareLink{Ref: ref, Scope: scope, Lifetime: storage.MaxShareLifetime, Password: password}
		return must.Get(r.store.CreateShareLink(r.ctx, ada, request))(r.t).Token
	}
	b.put("draft", "the first draft")
	must.OK(r.t, r.store.ShareFile(r.ctx, ada, b.name, "draft", access.User(r.users["zoë"].UserID)))
	toFile := link(storage.ShareLatest, storage.Ref{Bucket: b.name, Key: "draft"}, "")
	b.put("draft", "the second draft")
	r.run(recovery.Spec{Kind: recovery.Move, Bucket: b.name, Keys: []string{"draft"}, From: "draft", Into: "final", ToBucket: b.name})
	r.served(
		probe{S3: "GET /shared/final", As: "zoë", SHA256: digest("the second draft")},
		probe{Page: "GET /shared-with-me", As: "zoë", Shows: []string{"final"}},
		probe{Page: "GET /shared/download?token=" + toFile, SHA256: digest("the second draft")},
		page("/buckets/shared/share?key=final", toFile),
		page("/buckets/shared/object?key=draft", "final"),
	)
	r.continued(
		probe{S3: "PUT /shared/final", As: "ada", Body: "the last draft"},
		probe{S3: "GET /shared/final", As: "zoë", SHA256: digest("the last draft")},
	)

	photo := b.put("album/photo", "a photo")
	toVersion := link(storage.ShareVersion, b.ref(photo), "")
	toFolder := link(storage.ShareFolder, storage.Ref{Bucket: b.name, Key: "album/"}, password)
	r.served(
		probe{Page: "GET /shared/download?token=" + toVersion, SHA256: digest("a photo")},
		probe{Page: "GET /shared/download?path=photo&token=" + toFolder, Status: http.StatusForbidden},
		probe{Page: "POST /shared?token=" + toFolder, As: "zoë", Body: "password=" + password, Shows: []string{"photo"}},
	)
}

func (r *recorder) passwordLink() {
	token := must.Get(r.accounts.MakePasswordLink(r.ctx, accounts.Operator, r.users["zoë"].UserID))(r.t)
	r.served(probe{Page: "GET /set-password?token=" + token, Shows: []string{"zoë"}})
}
