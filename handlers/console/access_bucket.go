package console

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/paging"
	"cairn/web"
)

func (h *console) showBucketAccess(r bucketRequest) error {
	return h.renderBucketAccess(r, http.StatusOK, web.Form{})
}

func (h *console) renderBucketAccess(r bucketRequest, status int, form web.Form) (err error) {
	page := web.BucketAccess{
		Bucket: r.bucket, Form: form,
		Owner: h.describe(r, access.User(r.bucket.Owner)), Holders: h.holders(r, r.bucket.ACL, r.bucket.Owner),
	}
	if r.may(access.Manage) {
		if page.Files, err = h.sharedFiles(r); err != nil {
			return err
		}
		if page.Links, err = h.links(r, nil); err != nil {
			return err
		}
	}
	return h.render(r, status, web.BucketAccessPage(page))
}

// sharedPageSize is how many shared files, or links, a page lists.
const sharedPageSize = 100

// sharedFiles returns a page of who has which of the bucket's files.
func (h *console) sharedFiles(r bucketRequest) (paging.Page[web.FileHolder], error) {
	files, err := h.store.SharedIn(r.ctx(), r.actor, r.bucket.Name, r.FormValue(web.FilesCursor), sharedPageSize)
	page := paging.Page[web.FileHolder]{Next: files.Next}
	for _, file := range files.Items {
		page.Items = append(page.Items, h.fileHolders(r, &file.Version, file.AlwaysLatest)...)
	}
	return page, err
}

// accessSummaries says, by name, how each of some buckets is shared, as far as the viewer may know.
func (h *console) accessSummaries(c echo.Context, buckets ...storage.BucketUsage) (map[string]web.AccessSummary, error) {
	actor := actorOf(c)
	files, err := h.store.SharingOfBuckets(c.Request().Context(), actor, buckets...)
	if err != nil {
		return nil, err
	}
	summaries := make(map[string]web.AccessSummary, len(buckets))
	for _, bucket := range buckets {
		summary := web.AccessSummary{Files: files[bucket.Name]}
		if storage.May(actor, access.GetBucketACL, &bucket.Bucket, nil) {
			summary.Holders = h.holders(c, bucket.ACL.Private(), bucket.Owner)
		}
		summaries[bucket.Name] = summary
	}
	return summaries, nil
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
