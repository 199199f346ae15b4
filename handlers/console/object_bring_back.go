package console

import (
	"net/http"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/paging"
	"cairn/web"
)

var errNotSoftDeleted = refusal{http.StatusNotFound, "that version is not waiting to be brought back: it is back already, or it has been erased"}

// bringBack puts one soft-deleted version back in its file's history.
func (h *console) bringBack(r bucketRequest) error {
	if r.FormValue("version") == "" {
		return errNoVersion
	}
	version, err := h.statToRead(r, r.key(), r.FormValue("version"))
	if isAbsent(err) || err == nil && version.SoftDeletion == nil {
		return errNotSoftDeleted
	}
	if err != nil {
		return err
	}
	if asked, err := h.askBeforeBringingBack(r, version); asked || err != nil {
		return err
	}
	result, err := h.store.BringBack(r.ctx(), r.actor, storage.BringBackRequest{
		Bucket: r.bucket.Name, Key: r.key(), VersionID: version.Seq.String(), Private: ticked(r, "private"),
	})
	if err != nil {
		return err
	}
	return h.redirect(r, r.objectURL(), r.warnOfRules(done(broughtBackText(result)), []string{r.key()}, !result.Current))
}

func broughtBackText(result storage.BroughtBack) string {
	switch {
	case result.Copied:
		return "Brought that version back as the current one. What it replaced is in the timeline."
	case result.Current:
		return "Brought that version back. It is the current one."
	default:
		return "Brought that version back as an older version. “Restore this version” makes it the current one."
	}
}

// askBeforeBringingBack asks first if anything would become public, and offers to keep it private where that can be done.
func (h *console) askBeforeBringingBack(r bucketRequest, version *storage.Version) (asked bool, err error) {
	if ticked(r, "public") {
		return false, nil
	}
	if storage.OpensFilesToEveryone(&r.bucket.Bucket) {
		return true, h.askToPublish(r, "open this version, like every other file in this bucket", r.objectURL())
	}
	revives, err := h.revivesPublicVersion(r, version)
	switch {
	case err != nil:
		return false, err
	case revives && !r.may(access.PutObjectVersionACL):
		return true, h.askToPublish(r, "open an older version of this file, which was public before the file was deleted", r.objectURL())
	case ticked(r, "private"):
		return false, nil
	case revives:
		return true, h.askPublicOrPrivate(r, "Bring back", 1)
	case version.ACL.Public() || version.FileACL.Public():
		return true, h.askPublicOrPrivate(r, "Bring back", 0)
	}
	return false, nil
}

// askPublicOrPrivate asks how the request's file should come back. files is 0 if only its version was public.
func (h *console) askPublicOrPrivate(r bucketRequest, verb string, files int64) error {
	question := web.PublicOrPrivate{Bucket: r.bucket, Verb: verb, Files: files, Form: typedForm(r), CancelURL: r.objectURL()}
	return h.render(r, http.StatusOK, web.PublicOrPrivatePage(question))
}

// revivesPublicVersion reports whether bringing a version back undeletes a file that has a public version. An
// undelete gives all of a file's versions their grants back.
func (h *console) revivesPublicVersion(r bucketRequest, brought *storage.Version) (bool, error) {
	current, err := h.current(r, r.key())
	if err != nil || current != nil {
		return false, err
	}
	query := storage.TimelineQuery{Bucket: r.bucket.Name, Key: r.key(), Limit: paging.Max}
	for {
		page, err := h.store.Timeline(r.ctx(), r.actor, query)
		if err != nil {
			return false, err
		}
		for _, moment := range page.Items {
			if moment.Kind != storage.MomentWritten {
				continue
			}
			// Below newer content the file stays deleted, unless a null version has to be copied on top.
			if moment.Version.Seq.After(brought.Seq) && !brought.Null {
				return false, nil
			}
			if moment.Version.ACL.Public() {
				return true, nil
			}
		}
		if page.Next == "" {
			return false, nil
		}
		query.After = page.Next
	}
}
