package console

import (
	"errors"
	"io"
	"mime"
	"net/http"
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
	object, err := h.store.Open(r.ctx(), r.actor, r.ref(r.key(), r.FormValue("version")))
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
