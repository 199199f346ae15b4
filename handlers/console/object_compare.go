package console

import (
	"net/http"

	"cairn/storage"
	"cairn/web"
	"cairn/web/preview"
)

const compareBytes = 1 << 20

var errNotComparable = refusal{
	http.StatusUnprocessableEntity, "only pictures, and texts of up to 1 MiB, can be compared; download both versions instead",
}

func (h *console) compareVersions(r bucketRequest) error {
	from, err := h.statToRead(r, r.key(), r.FormValue("from"))
	if err != nil {
		return err
	}
	to, err := h.statToRead(r, r.key(), r.FormValue("to"))
	if err != nil {
		return err
	}
	view := web.Comparison{Bucket: r.bucket, Before: r.comparedSide(from), After: r.comparedSide(to)}
	current, err := h.current(r, r.key())
	if err != nil {
		return err
	}
	if current != nil {
		view.Current = current.seq
	}
	if view.Numbers, err = h.store.VersionNumbers(r.ctx(), r.actor, r.bucket.Name, r.key()); err != nil {
		return err
	}
	if !view.HasPictures() {
		if view.Diff, err = h.compareTexts(r, from, to); err != nil {
			return err
		}
	}
	return h.render(r, http.StatusOK, web.ComparePage(view))
}

func (r bucketRequest) comparedSide(version *storage.Version) web.ComparedSide {
	side, urls := web.ComparedSide{Version: version}, r.previewURLs(version)
	switch _, kind := inlineType(version.Key, version.Metadata.ContentType); {
	case kind == web.ImagePreview:
		side.PictureURL = urls.Content
	case web.HasThumbnail(version.Key, version.Size):
		side.PictureURL = web.LargeThumbnailURL(urls.Thumbnail)
	}
	return side
}

func (h *console) compareTexts(r bucketRequest, from, to *storage.Version) (preview.Diff, error) {
	before, err := h.comparableText(r, from)
	if err != nil {
		return preview.Diff{}, err
	}
	after, err := h.comparableText(r, to)
	if err != nil {
		return preview.Diff{}, err
	}
	return preview.Compare(before, after), nil
}

func (h *console) comparableText(r bucketRequest, version *storage.Version) (preview.Text, error) {
	if version.Size > compareBytes {
		return preview.Text{}, errNotComparable
	}
	object, err := h.openVersion(r, version)
	if err != nil {
		return preview.Text{}, err
	}
	defer func() { _ = object.Close() }()
	text, isText, err := readText(object, compareBytes)
	if err != nil {
		return preview.Text{}, err
	}
	if !isText {
		return preview.Text{}, errNotComparable
	}
	return text, nil
}
