package console

import (
	"errors"
	"io"
	"mime"
	"net/http"
	"strings"
	"time"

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
	defer func() { _ = object.Close() }()

	header := r.Response().Header()
	contentType, kind := inlineType(r.key(), object.Metadata.ContentType)
	header.Set("Content-Type", contentType)
	header.Set("Content-Security-Policy", contentPolicy)
	header.Set("ETag", `"`+object.ETag+`"`)
	if !inline || kind == web.NoPreview {
		header.Set("Content-Disposition", attachment(web.BaseName(r.key())))
	} else if kind == web.PDFPreview {
		header.Set("Content-Security-Policy", pdfPolicy)
	}
	if strings.Contains(r.Request().Header.Get("Range"), ",") {
		r.Request().Header.Del("Range") // ServeContent would read several ranges on a goroutine that outlives it
	}
	content := &watchedReader{ReadSeeker: object}
	http.ServeContent(r.Response(), r.Request(), "", time.Time{}, content)
	return content.err
}

func attachment(name string) string {
	return mime.FormatMediaType("attachment", map[string]string{"filename": safeSegment(name)})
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
