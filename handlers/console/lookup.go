package console

import (
	"errors"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
)

// current returns as much of a key's current version as the viewer may know, or nil.
func (h *console) current(r bucketRequest, key string) (*storage.Version, error) {
	version, err := h.find(r, key, "")
	if isDenied(err) {
		return h.listed(r, key)
	}
	return version, err
}

// listed returns what a listing shows of a key's current version, or nil.
func (h *console) listed(r bucketRequest, key string) (version *storage.Version, err error) {
	if r.may(access.ListBucket) {
		err = h.store.Walk(r.ctx(), r.actor, storage.Selection{Bucket: r.bucket.Name, Keys: []string{key}}, func(item storage.Item) error {
			version = &storage.Version{Key: key}
			version.Seq, version.Size = item.Seq, item.Size
			return nil
		})
	}
	return version, err
}

func (h *console) stat(r bucketRequest, key, versionID string) (*storage.Version, error) {
	object, err := h.store.Stat(r.ctx(), r.actor, r.ref(key, versionID))
	if err != nil {
		return nil, err
	}
	return &object.Version, nil
}

// find is stat, but gives nil where there is no content.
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
