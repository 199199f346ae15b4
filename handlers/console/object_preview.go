package console

import (
	"errors"
	"io"
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/web"
	"cairn/web/preview"
)

const previewBytes = 256 << 10

// preview shows a version on its own page. It never fails: a page whose content is damaged still leads to the other
// versions.
func (h *console) preview(r bucketRequest, version *storage.Version) web.Preview {
	object, err := h.openVersion(r, version)
	if err != nil {
		return h.failedPreview(r, version, err)
	}
	defer func() { _ = object.Close() }()
	return h.previewOf(r, object, r.previewURLs(version))
}

func (h *console) openVersion(r bucketRequest, version *storage.Version) (*storage.Reader, error) {
	return h.store.Open(r.ctx(), r.actor, r.readRef(version.Key, web.VersionName(version)))
}

// previewURLs names the version by its sequencer. Under the id "null", a browser would go on showing a picture that
// has been replaced.
func (r bucketRequest) previewURLs(version *storage.Version) web.PreviewURLs {
	return web.PreviewURLs{
		Page:      r.Request().URL.RequestURI(),
		Content:   web.BucketURL(r.bucket.Name, "content", "key", version.Key, "version", version.Seq.String()),
		Thumbnail: web.ThumbnailURL(r.bucket.Name, version.Key, version.Seq),
		Links:     r.markdownLinks(),
	}
}

// markdownLinks leads to the bucket's other files, if the viewer can open them.
func (r bucketRequest) markdownLinks() preview.Links {
	if !r.may(access.GetObject) {
		return preview.Links{}
	}
	page := func(key string) string {
		if key == "" || strings.HasSuffix(key, "/") {
			return web.FilesURL(r.bucket.Name, key)
		}
		return web.ObjectURL(r.bucket.Name, key, "")
	}
	picture := func(key string) string {
		if _, kind := inlineType(key, ""); kind != web.ImagePreview {
			return ""
		}
		return web.BucketURL(r.bucket.Name, "content", "key", key)
	}
	return preview.Links{Page: page, Picture: picture}
}

// previewOf reads as much of an object as its preview needs, and leaves it open.
func (h *console) previewOf(c echo.Context, object *storage.Reader, urls web.PreviewURLs) web.Preview {
	view := web.Preview{Key: object.Key, Size: object.Size, URLs: urls, Raw: c.QueryParam("raw") != ""}
	if err := fillPreview(&view, object); err != nil {
		return h.failedPreview(c, &object.Version, err)
	}
	return view
}

func (h *console) failedPreview(c echo.Context, version *storage.Version, err error) web.Preview {
	h.log(c).Error("preview failed", "error", err)
	_, message := explain(err)
	return web.Preview{Key: version.Key, Size: version.Size, Problem: message}
}

func fillPreview(view *web.Preview, object *storage.Reader) error {
	file := preview.File{Key: object.Key, ContentType: object.Metadata.ContentType, Links: view.URLs.Links}
	contentType, media := inlineType(object.Key, object.Metadata.ContentType)
	isSVG := contentType == "image/svg+xml"
	if media != web.NoPreview && object.Size > 0 && (!isSVG || !view.Raw) {
		view.Kind, view.HasRaw = media, isSVG
		return nil
	}
	if file.IsZIP() && object.Size > 0 {
		return fillArchive(view, object)
	}
	text, isText, err := readText(object, previewBytes)
	if err != nil {
		return err
	}
	if !isText {
		if web.HasThumbnail(object.Key, object.Size) {
			view.Kind = web.ConvertedPreview
		}
		return nil
	}
	view.Kind, view.TextBytes = web.TextPreview, previewBytes
	if view.Raw {
		view.Document, view.HasRaw = preview.Document{Text: text, Format: file.Format()}, file.Format() != ""
		return nil
	}
	view.Document = preview.Render(file, text)
	view.HasRaw = view.Document.Layout != preview.AsText
	return nil
}

func fillArchive(view *web.Preview, object *storage.Reader) error {
	archive, err := preview.ListZIP(seekingReader{object}, object.Size)
	if errors.Is(err, preview.ErrNotZIP) {
		view.Problem = "This file cannot be read as a ZIP. It may be incomplete."
		return nil
	}
	view.Kind, view.Archive = web.ArchivePreview, archive
	return err
}

// readText reads up to limit bytes, and reports whether they are text.
func readText(object *storage.Reader, limit int64) (text preview.Text, isText bool, err error) {
	raw, err := io.ReadAll(io.LimitReader(object, limit))
	if err != nil {
		return preview.Text{}, false, err
	}
	text, isText = preview.Decode(raw, object.Size <= limit)
	return text, isText, nil
}
