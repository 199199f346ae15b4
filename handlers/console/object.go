package console

import (
	"errors"
	"net/http"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/web"
)

const timelinePageSize = 20

func (h *console) showObject(r bucketRequest) (err error) {
	if r.actor.UserID == "" { // The version is public, and the page is only for users.
		return r.Redirect(http.StatusSeeOther, web.BucketURL(r.bucket.Name, "download", "key", r.key(), "version", r.FormValue("version")))
	}
	view := web.Object{Bucket: r.bucket, Key: r.key(), View: viewOf(r)}
	if r.may(access.ListBucket) {
		view.Timeline, err = h.store.Timeline(r.ctx(), r.actor, storage.TimelineQuery{
			Bucket: r.bucket.Name, Key: r.key(), After: r.FormValue("cursor"), Limit: timelinePageSize, WithRemoved: r.seesSoftDeleted(),
		})
		if err != nil {
			return err
		}
	}
	current, err := h.current(r, r.key())
	if err != nil {
		return err
	}
	if current != nil {
		view.Current = current.seq
	} else if r.may(access.ListBucket) {
		if view.Departure, err = h.store.Departure(r.ctx(), r.actor, r.bucket.Name, r.key()); err != nil {
			return err
		}
	}
	status := http.StatusOK
	view.Shown, err = h.shownVersion(r, view)
	switch {
	case isDenied(err) && r.may(access.ListBucket): // The timeline may lead to a version that they can open.
		status, view.Refusal = http.StatusForbidden, whyClosed(r, view)
	case errors.Is(err, errs.NoSuchKey) && h.isFolder(r, r.key()+"/"): // Links in Markdown leave out a folder's slash.
		return r.Redirect(http.StatusSeeOther, web.FilesURL(r.bucket.Name, r.key()+"/"))
	case err != nil:
		return err
	case view.Shown != nil:
		view.Preview = h.preview(r, view.Shown)
		if view.Sites, err = h.sitesWith(r, view.Shown); err != nil {
			return err
		}
	}
	if err := h.fillSurroundings(r, &view); err != nil {
		return err
	}
	return h.render(r, status, web.ObjectPage(view))
}

// fillSurroundings finds what a file was made from, the files around it, and how it is shared.
func (h *console) fillSurroundings(r bucketRequest, view *web.Object) (err error) {
	if view.MadeFrom, err = h.madeFrom(r, view.Shown); err != nil {
		return err
	}
	if view.Neighbours, err = h.neighbours(r, view.Key); err != nil {
		return err
	}
	sharing, err := h.store.Sharing(r.ctx(), r.actor, &r.bucket.Bucket, []string{view.Key})
	view.Sharing = sharing[view.Key]
	return err
}

// isFolder reports whether the viewer can see any file under a prefix.
func (h *console) isFolder(r bucketRequest, prefix string) bool {
	page, err := h.store.List(r.ctx(), r.actor, storage.ListQuery{Bucket: r.bucket.Name, Prefix: prefix, Limit: 1})
	return err == nil && len(page.Items) > 0
}

func whyClosed(r bucketRequest, view web.Object) string {
	if view.Departure != nil {
		return "Only those who can edit in " + r.bucket.Name + " can open the versions from before the move."
	}
	if view.Current.IsZero() {
		return "The file is deleted, which withdraws access to all of its versions."
	}
	return "You can see the names in " + r.bucket.Name + ", but this version is not shared with you. The bucket’s owner can give you access."
}

// shownVersion is the one asked for, else the current one, else the newest on this page of the timeline.
func (h *console) shownVersion(r bucketRequest, view web.Object) (*storage.Version, error) {
	if id := r.FormValue("version"); id != "" || !view.Current.IsZero() || len(view.Timeline.Items) == 0 {
		return h.statToRead(r, r.key(), id)
	}
	if newest := view.ContentBelow(-1); newest != nil {
		return h.stat(r, r.key(), newest.VersionID())
	}
	if newest := view.NewestSoftDeleted(); newest != nil {
		return h.statToRead(r, r.key(), web.VersionName(newest))
	}
	return nil, nil
}

func (h *console) sitesWith(r bucketRequest, version *storage.Version) ([]storage.Presence, error) {
	if version.SoftDeletion != nil {
		return nil, nil
	}
	return h.store.SitesWith(r.ctx(), &storage.Object{Bucket: &r.bucket.Bucket, Version: *version})
}

// madeFrom returns the sources of a composite that is in its history, and nothing for any other version.
func (h *console) madeFrom(r bucketRequest, version *storage.Version) ([]storage.Component, error) {
	if version == nil || version.Components == 0 || version.SoftDeletion != nil {
		return nil, nil
	}
	return h.store.MadeFrom(r.ctx(), r.actor, &storage.Object{Version: *version, Bucket: &r.bucket.Bucket})
}
