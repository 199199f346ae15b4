package console

import (
	"errors"
	"net/http"

	"cairn/storage"
	"cairn/web"
)

const timelinePageSize = 20

func (h *console) showObject(r bucketRequest) error {
	timeline, err := h.store.Timeline(r.ctx(), r.actor, storage.TimelineQuery{
		Bucket: r.bucket.Name, Key: r.key(), After: r.FormValue("cursor"), Limit: timelinePageSize,
	})
	if err != nil {
		return err
	}
	view := web.Object{Bucket: r.bucket, Key: r.key(), Timeline: timeline}
	if view.Current, err = h.find(r, r.key(), ""); err != nil {
		return err
	}
	if view.Shown, err = h.shownVersion(r, view); err != nil {
		return err
	}
	if view.Shown != nil {
		view.Preview = h.preview(r, view.Shown)
	}
	if view.MadeFrom, err = h.madeFrom(r, view.Shown); err != nil {
		return err
	}
	return h.render(r, http.StatusOK, web.ObjectPage(view))
}

// shownVersion is the one asked for, else the current one, else the newest on this page of the timeline.
func (h *console) shownVersion(r bucketRequest, view web.Object) (*storage.Version, error) {
	if id := r.FormValue("version"); id != "" {
		return h.stat(r, r.key(), id)
	}
	if view.Current != nil {
		return view.Current, nil
	}
	if len(view.Timeline.Items) == 0 {
		return nil, storage.ErrNoSuchKey
	}
	return view.ContentBelow(-1), nil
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
	return errors.Is(err, storage.ErrNoSuchKey) || errors.Is(err, storage.ErrNoSuchVersion) || errors.Is(err, storage.ErrIsMarker)
}
