package console

import (
	"errors"
	"net/http"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/typed"
	"cairn/web"
)

var errNoVersion = refusal{http.StatusBadRequest, "choose a version in the file’s timeline"}

func (h *console) restoreVersion(r bucketRequest) error {
	if r.FormValue("version") == "" {
		return errNoVersion
	}
	source, err := h.statToRead(r, r.key(), r.FormValue("version"))
	if err != nil {
		return err
	}
	previous, err := h.current(r, r.key())
	if err != nil {
		return err
	}
	if r.republishes(source, previous) && !ticked(r, "public") {
		return h.askToPublish(r, "open this file by its name again, because the version that you are restoring is public", r.objectURL())
	}
	if asked, err := h.askBeforeRewriting(r, "Restore"); asked || err != nil {
		return err
	}
	_, err = h.store.Copy(r.ctx(), r.actor, storage.CopyRequest{
		From: r.readRef(r.key(), r.FormValue("version")), Bucket: r.bucket.Name, Key: r.key(), Conditions: r.consentConditions(h.agreed(r)),
		KeepACL: r.keepsSharing(source),
	})
	if err != nil {
		return err
	}
	notice := r.sharingKept(done("Restored that version as the current one."), source, previous)
	if previous != nil && r.keepsVersions() {
		notice.UndoURL = web.BucketURL(r.bucket.Name, "restore", "key", r.key(), "version", previous.id)
	}
	return h.redirect(r, r.objectURL(), notice)
}

// askBeforeRewriting asks first if copying the request's version onto its own key would remove another.
func (h *console) askBeforeRewriting(r bucketRequest, verb string) (asked bool, err error) {
	lost, err := h.destroyedByWriteTo(r, r.key())
	if err != nil || lost == nil || h.agreed(r) {
		return false, err
	}
	if source := r.FormValue("version"); source == lost.id || source == lost.seq.String() {
		return false, nil
	}
	return true, h.askToRemove(r, h.keptFor(r), web.Confirmation{
		Verb: verb, Loss: web.Files(1, lost.size), Subjects: []string{r.key()},
		Detail: "That is the version written while versioning was not enabled. " + notKeepingVersions,
	})
}

func (h *console) purgeVersion(r bucketRequest) error {
	id := r.FormValue("version")
	if id == "" {
		return errNoVersion // to the store, no version means "delete the key"
	}
	version, err := h.stat(r, r.key(), id)
	notice := done("Removed the delete marker.")
	switch marker, isMarker := errors.AsType[*errs.MarkerError](err); {
	// Removing a marker loses nothing, so it needs no confirmation. It is named by its sequencer, because the id
	// "null" could come to name content meanwhile.
	case isMarker:
		id = marker.Marker.Seq.String()
	case err != nil:
		return err
	case !h.agreed(r):
		return h.askToPurge(r, version)
	default:
		notice = h.purgeNotice(r, version)
	}
	_, err = h.store.Delete(r.ctx(), r.actor, r.bucket.Name, storage.Deletion{Key: r.key(), VersionID: id, IfMatch: r.FormValue("etag")})
	if err != nil {
		return err
	}
	left, err := h.store.Timeline(r.ctx(), r.actor, storage.TimelineQuery{Bucket: r.bucket.Name, Key: r.key(), Limit: 1})
	if err != nil || len(left.Items) == 0 {
		return h.redirect(r, r.folderURL(), notice)
	}
	return h.redirect(r, r.objectURL(), notice)
}

func (h *console) purgeNotice(r bucketRequest, version *storage.Version) web.Notice {
	notice := done("Purged 1 version (" + web.Size(version.Size) + ").")
	if keptFor := h.keptFor(r); keptFor > 0 {
		notice.Text += " It can be brought back for " + typed.Period(keptFor) + "."
		notice.UndoURL = web.BucketURL(r.bucket.Name, "bring-back", "key", r.key(), "version", version.Seq.String())
	}
	return notice
}

func (h *console) askToPurge(r bucketRequest, version *storage.Version) error {
	// The id "null" can come to name other content while the question is open.
	r.Request().Form.Set("etag", version.ETag)
	detail := "It is version " + version.VersionID() + ", written by " + version.Actor.Name + ". Other versions are kept."
	if version.Latest {
		detail += " This is the current one, so the one before it, if any, takes its place."
	}
	return h.askToRemove(r, h.keptFor(r), web.Confirmation{
		Verb: "Purge", Loss: "1 version (" + web.Size(version.Size) + ")", Detail: detail, Subjects: []string{r.key()},
	})
}

// keepsSharing reports whether a copy of source onto its own key keeps its grants. Restoring a version and editing
// metadata both make such a copy.
func (r bucketRequest) keepsSharing(source *storage.Version) bool {
	return source.SoftDeletion == nil && storage.IsShared(&r.bucket.Bucket, source) && storage.MayKeepACL(r.actor, &r.bucket.Bucket, source)
}

// republishes reports whether that copy would make the key public, when its previous version was not.
func (r bucketRequest) republishes(source *storage.Version, previous *versionSummary) bool {
	if previous == nil && source.FileACL.Public() && !source.Unpublished {
		return true // A deleted file comes back with its share.
	}
	return r.keepsSharing(source) && source.ACL.Public() && (previous == nil || !previous.public)
}

// sharingKept adds a sentence to the notice that says what became of the source's grants.
func (r bucketRequest) sharingKept(notice web.Notice, source *storage.Version, previous *versionSummary) web.Notice {
	switch {
	case !storage.IsShared(&r.bucket.Bucket, source):
	case source.SoftDeletion != nil:
		notice.Text += " The new version is not shared as the old one was."
	case !r.keepsSharing(source):
		notice.Text += " The new version is not shared as the old one is, because you cannot manage its access."
		notice.Tone = web.Caution
	case r.republishes(source, previous):
		notice.Text += " That version was public, so the file is public again."
		notice.Tone = web.Caution
	default:
		notice.Text += " It is shared with the same people."
	}
	return notice
}
