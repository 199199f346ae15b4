package console

import (
	"errors"
	"io"
	"mime"
	"net/http"
	"path"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/web"
)

const (
	// contentPolicy gives stored content an origin of its own, and no scripts.
	contentPolicy = "default-src 'none'; style-src 'unsafe-inline'; media-src 'self'; frame-ancestors 'none'; sandbox"
	// Browsers refuse to show a sandboxed PDF; their viewers keep it out of our origin themselves.
	pdfPolicy = "default-src 'none'; style-src 'unsafe-inline'; object-src 'self'; frame-ancestors 'self'"
)

func (h *console) download(r bucketRequest) error { return h.serveContent(r, false) }

func (h *console) serveInline(r bucketRequest) error { return h.serveContent(r, true) }

func (h *console) serveContent(r bucketRequest, inline bool) error {
	object, err := h.store.Open(r.ctx(), r.actor, r.readRef(r.key(), r.FormValue("version")))
	if err != nil {
		return err
	}
	return sendContent(r, object, inline)
}

// sendContent writes the object's content, or the range that was asked for, and closes the object.
func sendContent(c echo.Context, object *storage.Reader, inline bool) error {
	defer func() { _ = object.Close() }()
	header := c.Response().Header()
	contentType, kind := inlineType(object.Key, object.Metadata.ContentType)
	header.Set("Content-Type", contentType)
	header.Set("Content-Security-Policy", contentPolicy)
	header.Set("ETag", `"`+object.ETag+`"`)
	header.Set("Content-Disposition", disposition("inline", web.BaseName(object.Key)))
	if !inline || kind == web.NoPreview {
		header.Set("Content-Disposition", attachment(web.BaseName(object.Key)))
	} else if kind == web.PDFPreview {
		header.Set("Content-Security-Policy", pdfPolicy)
	}
	if strings.Contains(c.Request().Header.Get("Range"), ",") {
		c.Request().Header.Del("Range") // ServeContent would read several ranges on a goroutine that outlives it
	}
	if c.Request().Header.Get("Range") == "" {
		if err := object.Limit(0, object.Size); err != nil {
			return err
		}
	}
	content := &watchedReader{ReadSeeker: object}
	http.ServeContent(c.Response(), c.Request(), "", time.Time{}, content)
	return content.err
}

func attachment(name string) string { return disposition("attachment", name) }

func disposition(kind, name string) string {
	return mime.FormatMediaType(kind, map[string]string{"filename": safeSegment(name)})
}

// watchedReader keeps the read error that http.ServeContent would swallow.
type watchedReader struct {
	io.ReadSeeker
	err error
}

func (w *watchedReader) Read(p []byte) (int, error) {
	n, err := w.ReadSeeker.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		w.err = err
	}
	return n, err
}

const unknownType = "application/octet-stream"

// inlineTypes are the only types that stored content is ever displayed as.
var inlineTypes = map[string]web.PreviewKind{
	"image/png": web.ImagePreview, "image/jpeg": web.ImagePreview, "image/gif": web.ImagePreview,
	"image/webp": web.ImagePreview, "image/avif": web.ImagePreview, "image/bmp": web.ImagePreview,
	"image/x-icon": web.ImagePreview, "image/vnd.microsoft.icon": web.ImagePreview, "image/svg+xml": web.ImagePreview,

	"audio/mpeg": web.AudioPreview, "audio/mp4": web.AudioPreview, "audio/x-m4a": web.AudioPreview,
	"audio/aac": web.AudioPreview, "audio/ogg": web.AudioPreview, "audio/webm": web.AudioPreview,
	"audio/wav": web.AudioPreview, "audio/x-wav": web.AudioPreview, "audio/flac": web.AudioPreview,

	"video/mp4": web.VideoPreview, "video/webm": web.VideoPreview, "video/ogg": web.VideoPreview,
	"video/quicktime": web.VideoPreview,

	"application/pdf": web.PDFPreview,
}

// typeOf returns the declared type, or if that says nothing, the one that the key's extension suggests.
func typeOf(key, declared string) string {
	if declared != "" && !strings.HasSuffix(declared, "/octet-stream") {
		return declared
	}
	// The table's "charset=utf-8" would be a guess about bytes it has not seen.
	if guessed, _, err := mime.ParseMediaType(mime.TypeByExtension(path.Ext(key))); err == nil {
		return guessed
	}
	return unknownType
}

// inlineType returns the type under which content may be displayed, and how.
func inlineType(key, declared string) (string, web.PreviewKind) {
	bare, _, _ := mime.ParseMediaType(typeOf(key, declared))
	if kind, ok := inlineTypes[bare]; ok {
		return bare, kind
	}
	return unknownType, web.NoPreview
}
