package console

import (
	"cairn/storage"
	"cairn/web"
)

// keepsSharing reports whether a copy of source onto its own key keeps its grants. Restoring a version and editing
// metadata both make such a copy.
func (r bucketRequest) keepsSharing(source *storage.Version) bool {
	return storage.IsShared(&r.bucket.Bucket, source) && storage.MayKeepACL(r.actor, &r.bucket.Bucket, source)
}

// republishes reports whether that copy would make the key public, when its previous version was not.
func (r bucketRequest) republishes(source *storage.Version, previous *versionSummary) bool {
	return r.keepsSharing(source) && source.ACL.Public() && (previous == nil || !previous.public)
}

// sharingKept adds a sentence to the notice that says what became of the source's grants.
func (r bucketRequest) sharingKept(notice web.Notice, source *storage.Version, previous *versionSummary) web.Notice {
	switch {
	case !storage.IsShared(&r.bucket.Bucket, source):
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
