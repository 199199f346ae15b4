package console

import (
	"cairn/storage"
	"cairn/storage/access"
	"cairn/web"
)

// changeVersionAccess gives one version to someone, or takes it away.
func (h *console) changeVersionAccess(r bucketRequest) error {
	object, err := h.store.VersionACL(r.ctx(), r.actor, r.ref(r.key(), r.FormValue("version")))
	if err != nil {
		return err
	}
	back := localAddress(r.FormValue("back"), web.VersionAccessURL(r.bucket.Name, &object.Version))
	ref := r.ref(r.key(), object.Seq.String())
	change, err := h.readGrantChange(r, web.VersionRoles)
	if err != nil {
		return h.refuseFileGrant(r, storage.ShareVersion, err)
	}
	if change.publishes() && !ticked(r, "public") {
		return h.askToPublish(r, web.Holder{Grants: change.grants}.Abilities(true), back)
	}
	if _, err := h.store.SetVersionACL(r.ctx(), r.actor, ref, change.apply); err != nil {
		return h.refuseFileGrant(r, storage.ShareVersion, err)
	}
	if _, err := h.store.VersionACL(r.ctx(), r.actor, ref); isDenied(err) {
		return h.redirect(r, "/", h.reportGrant(r, change)) // They have given up their own right to see it.
	}
	return h.redirect(r, back, h.reportFileGrant(r, change, "version-access", ref.VersionID))
}

// changeFileAccess gives someone a file's latest version, whichever that is, or takes it away.
func (h *console) changeFileAccess(r bucketRequest) error {
	back := localAddress(r.FormValue("back"), web.ShareURL(r.bucket.Name, r.key()))
	change, err := h.readGrantChange(r, web.FileRoles)
	switch {
	case err != nil:
	case len(change.grants) == 0:
		err = h.store.UnshareFile(r.ctx(), r.actor, r.bucket.Name, r.key(), change.to)
	case change.to == access.User(r.bucket.Owner):
		err = errIsOwner
	case change.publishes() && !ticked(r, "public"):
		return h.askToPublish(r, "open this file, and each new version of it", back)
	default:
		err = h.store.ShareFile(r.ctx(), r.actor, r.bucket.Name, r.key(), change.to)
	}
	if err != nil {
		return h.refuseFileGrant(r, storage.ShareLatest, err)
	}
	return h.redirect(r, back, h.reportFileGrant(r, change, "file-access", ""))
}

// reportFileGrant offers to undo a removal, if its form says which role was taken away.
func (h *console) reportFileGrant(r bucketRequest, change grantChange, route, versionID string) web.Notice {
	notice := h.reportGrant(r, change)
	if role := r.FormValue("had"); role != "" && len(change.grants) == 0 {
		notice.UndoURL = web.BucketURL(r.bucket.Name, route, "key", r.key(), "version", versionID, "to", string(change.to), "role", role)
	}
	return notice
}

// refuseFileGrant shows the dialog again if the user can correct err there, and otherwise returns err.
func (h *console) refuseFileGrant(r bucketRequest, scope storage.ShareScope, err error) error {
	if form, status, ok := grantProblem(r, err); ok {
		return h.renderShareDialog(r, scope, status, form)
	}
	return err
}

// publishFile opens a file's latest version to the public and to links, after it was held back from them.
func (h *console) publishFile(r bucketRequest) error {
	if err := h.store.PublishFile(r.ctx(), r.actor, r.ref(r.key(), r.FormValue("version"))); err != nil {
		return err
	}
	return h.redirect(r, web.ShareURL(r.bucket.Name, r.key()), done("This version is published."))
}
