package console

import (
	"errors"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
)

// versionSummary is as much of a version as someone may know who can list it but perhaps not open it.
type versionSummary struct {
	seq    history.Seq
	id     string
	size   int64
	public bool
}

// summarize returns nil if version is nil.
func (r bucketRequest) summarize(version *storage.Version) *versionSummary {
	if version == nil {
		return nil
	}
	return &versionSummary{seq: version.Seq, id: version.VersionID(), size: version.Size, public: storage.IsPublic(&r.bucket.Bucket, version)}
}

// current describes a key's current version, or returns nil if it has none that the viewer can see.
func (h *console) current(r bucketRequest, key string) (*versionSummary, error) {
	version, err := h.find(r, key, "")
	if isDenied(err) {
		return h.listed(r, key)
	}
	return r.summarize(version), err
}

// listed returns what a listing shows of a key's current version, or nil. It is for a viewer who was
// refused the version itself, so the summary never calls it public.
func (h *console) listed(r bucketRequest, key string) (*versionSummary, error) {
	if !r.may(access.ListBucket) {
		return nil, nil
	}
	var summary *versionSummary
	err := h.store.Walk(r.ctx(), r.actor, storage.Selection{Bucket: r.bucket.Name, Keys: []string{key}}, func(item storage.Item) error {
		summary = &versionSummary{seq: item.Seq, id: item.Seq.String(), size: item.Size}
		return nil
	})
	return summary, err
}

func (h *console) stat(r bucketRequest, key, versionID string) (*storage.Version, error) {
	return h.statRef(r, r.ref(key, versionID))
}

// statToRead is like stat, but also finds a soft-deleted version if the viewer may see those.
func (h *console) statToRead(r bucketRequest, key, versionID string) (*storage.Version, error) {
	return h.statRef(r, r.readRef(key, versionID))
}

func (h *console) statRef(r bucketRequest, ref storage.Ref) (*storage.Version, error) {
	object, err := h.store.Stat(r.ctx(), r.actor, ref)
	if err != nil {
		return nil, err
	}
	return &object.Version, nil
}

// find is like stat, but returns nil and no error if the key or the version does not exist, or is a delete marker.
func (h *console) find(r bucketRequest, key, versionID string) (*storage.Version, error) {
	version, err := h.stat(r, key, versionID)
	if isAbsent(err) {
		err = nil
	}
	return version, err
}

func isAbsent(err error) bool {
	return errors.Is(err, errs.NoSuchKey) || errors.Is(err, errs.NoSuchVersion) || errors.Is(err, errs.IsMarker)
}
