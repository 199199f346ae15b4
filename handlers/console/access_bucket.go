package console

import (
	"net/http"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/web"
)

func (h *console) showBucketAccess(r bucketRequest) error {
	return h.renderBucketAccess(r, http.StatusOK, web.Form{})
}

func (h *console) renderBucketAccess(r bucketRequest, status int, form web.Form) (err error) {
	page := web.Access{
		Bucket: r.bucket, Form: form,
		Owner: h.describe(r, access.User(r.bucket.Owner)), Holders: h.holders(r, r.bucket.ACL, r.bucket.Owner),
	}
	if r.may(access.Manage) {
		if page.Shares, err = h.store.Shares(r.ctx(), r.actor, storage.ShareQuery{Bucket: r.bucket.Name, After: r.FormValue("cursor")}); err != nil {
			return err
		}
	}
	return h.render(r, status, web.BucketAccessPage(page))
}

func (h *console) changeBucketAccess(r bucketRequest) error {
	editor := web.BucketURL(r.bucket.Name, "access")
	change, err := h.readGrantChange(r, web.BucketRoles)
	if err != nil {
		return h.refuseBucketGrant(r, err)
	}
	if change.publishes() && !ticked(r, "public") {
		return h.askToPublish(r, web.Holder{Grants: change.grants}.Abilities(false)+" in this bucket, now and later", editor)
	}
	if err := h.store.SetBucketACL(r.ctx(), r.actor, r.bucket.Name, change.apply); err != nil {
		return h.refuseBucketGrant(r, err)
	}
	if _, err := h.store.BucketFor(r.ctx(), r.actor, access.GetBucketACL, r.bucket.Name); isDenied(err) {
		editor = "/" // They have given up their own right to see it.
	}
	return h.redirect(r, editor, h.reportGrant(r, change))
}

// refuseBucketGrant shows the editor again if the user can correct err there, and otherwise returns err.
func (h *console) refuseBucketGrant(r bucketRequest, err error) error {
	if form, status, ok := grantProblem(r, err); ok && r.may(access.GetBucketACL) {
		return h.renderBucketAccess(r, status, form)
	}
	return err
}
