package console

import (
	"errors"
	"net/http"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/paging"
	"cairn/storage/typed"
	"cairn/web"
)

var errNoVersion = refusal{http.StatusBadRequest, "choose a version in the file’s timeline"}

// restoreVersion makes an older version the current one. That may be a version from before the file was moved, which
// is under the name that the fields from-bucket and from-key give.
func (h *console) restoreVersion(r bucketRequest) error {
	if r.FormValue("version") == "" {
		return errNoVersion
	}
	from := r.readRef(r.key(), r.FormValue("version"))
	isFormer := r.FormValue("from-key") != ""
	if isFormer {
		from = storage.Ref{Bucket: r.FormValue("from-bucket"), Key: r.FormValue("from-key"), VersionID: from.VersionID, OrSoftDeleted: true}
	}
	source, err := h.statRef(r, from)
	if err != nil {
		return err
	}
	number, err := h.numberOf(r, source)
	if err != nil {
		return err
	}
	if isFormer { // It is copied from another key, which leaves its grants behind.
		source.ACL = nil
		source.FileACL = nil
		r.Request().Form.Set("version", source.Seq.String())
	}
	previous, err := h.current(r, r.key())
	if err != nil {
		return err
	}
	if asked, err := h.askBeforeRepublishing(r, source, previous); asked || err != nil {
		return err
	}
	if asked, err := h.askBeforeRewriting(r, "Restore"); asked || err != nil {
		return err
	}
	_, err = h.store.Copy(r.ctx(), r.actor, storage.CopyRequest{
		From: from, Bucket: r.bucket.Name, Key: r.key(), Conditions: r.consentConditions(h.agreed(r)),
		KeepACL: r.keepsSharing(source), Private: ticked(r, "private"),
	})
	if err != nil {
		return err
	}
	if ticked(r, "private") {
		source.ACL = source.ACL.Private()
	}
	notice := r.sharingKept(done("Restored "+web.VersionInSentence(number)+" as the current one."), source, previous)
	if previous != nil && r.keepsVersions() {
		notice.UndoURL = web.BucketURL(r.bucket.Name, "restore", "key", r.key(), "version", previous.id)
	}
	return h.redirect(r, r.objectURL(), notice)
}

// numberOf returns the number that the timeline of the request's file gives a version, or 0.
func (h *console) numberOf(r bucketRequest, version *storage.Version) (int, error) {
	if !r.may(access.ListBucketVersions) {
		return 0, nil
	}
	numbers, err := h.store.VersionNumbers(r.ctx(), r.actor, r.bucket.Name, r.key())
	return numbers[version.Seq], err
}

// askBeforeRepublishing asks first if restoring a version would make its file public again.
func (h *console) askBeforeRepublishing(r bucketRequest, source *storage.Version, previous *versionSummary) (asked bool, err error) {
	revivesPublicFile := previous == nil && source.FileACL.Public() && r.may(access.WriteShared)
	switch {
	case ticked(r, "public") || !revivesPublicFile && !r.republishes(source, previous):
		return false, nil
	case previous == nil && !r.may(access.PutObjectVersionACL): // A deleted file stays private only if all of its versions do.
		return true, h.askToPublish(r, "open this file by its name again, because the version that you are restoring is public", r.objectURL())
	case ticked(r, "private"):
		return false, nil
	default:
		return true, h.askPublicOrPrivate(r, "Restore", 0)
	}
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
		if notice, err = h.purgeNotice(r, version); err != nil {
			return err
		}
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

func (h *console) purgeNotice(r bucketRequest, version *storage.Version) (web.Notice, error) {
	number, err := h.numberOf(r, version)
	notice := done("Purged " + web.VersionInSentence(number) + " (" + web.Size(version.Size) + ").")
	if keptFor := h.keptFor(r); keptFor > 0 {
		notice.Text += " It can be brought back for " + typed.Period(keptFor) + "."
		notice.UndoURL = web.BucketURL(r.bucket.Name, "bring-back", "key", r.key(), "version", version.Seq.String())
	}
	return notice, err
}

func (h *console) askToPurge(r bucketRequest, version *storage.Version) error {
	number, err := h.numberOf(r, version)
	if err != nil {
		return err
	}
	timeline, err := h.store.Timeline(r.ctx(), r.actor, storage.TimelineQuery{Bucket: r.bucket.Name, Key: r.key(), Limit: paging.Max})
	if err != nil {
		return err
	}
	// The id "null" can come to name other content while the question is open.
	r.Request().Form.Set("etag", version.ETag)
	return h.askToRemove(r, h.keptFor(r), web.Confirmation{
		Verb: "Purge", Loss: "1 version (" + web.Size(version.Size) + ")", Subjects: []string{r.key()},
		Detail: web.PurgeDetail(version, number, timeline),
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
