package console

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/handlers/overload"
	"cairn/handlers/thumbnail"
	"cairn/storage"
)

// thumbnails is shared by the whole process, because it bounds the process's memory.
var thumbnails = thumbnail.NewMaker()

func (h *console) serveThumbnail(r bucketRequest) error {
	return h.sendThumbnail(r, func() (*storage.Reader, error) {
		return h.store.Open(r.ctx(), r.actor, r.readRef(r.key(), r.FormValue("version")))
	})
}

// sendThumbnail answers with the thumbnail of what open returns, or with an icon if there is none. It always calls
// open first, which checks permission, even if the browser or the cache already has the thumbnail.
func (h *console) sendThumbnail(c echo.Context, open func() (*storage.Reader, error)) error {
	object, err := open()
	if err != nil {
		return err
	}
	if err := object.Close(); err != nil {
		return err
	}
	size := thumbnail.Small
	if c.FormValue("size") == "large" {
		size = thumbnail.Large
	}
	c.Response().Header().Set("Content-Security-Policy", contentPolicy)
	etag := fmt.Sprintf(`"%s-%d"`, object.Seq, size)
	if strings.Contains(c.Request().Header.Get("If-None-Match"), etag) {
		allowRevalidation(c, etag)
		return c.NoContent(http.StatusNotModified)
	}

	leaveGate(c)
	made, err := thumbnails.Get(c.Request().Context(), thumbnailSource(object.Object, open), size)
	if err != nil {
		// The icon is sent as a success, so that a grid shows no broken picture.
		h.log(c).Debug("no thumbnail", "error", err)
		return c.Blob(http.StatusOK, "image/svg+xml", []byte(pictureIcon))
	}
	allowRevalidation(c, etag)
	return c.Blob(http.StatusOK, made.ContentType, made.Bytes)
}

// allowRevalidation lets the browser keep the reply, provided that it asks again before each use.
func allowRevalidation(c echo.Context, etag string) {
	c.Response().Header().Set("Cache-Control", "private, no-cache")
	c.Response().Header().Set("ETag", etag)
}

// passKey is where a request's place in the gate is kept.
const passKey = "gate pass"

// leaveGate gives up the request's place among those in flight. Thumbnails wait in a line of their own, and a grid
// of them must not keep other requests out.
func leaveGate(c echo.Context) {
	if pass, ok := c.Get(passKey).(*overload.Pass); ok {
		pass.Leave()
	}
}

var errReplaced = errors.New("the file was replaced while its thumbnail waited")

func thumbnailSource(object *storage.Object, open func() (*storage.Reader, error)) thumbnail.Source {
	return thumbnail.Source{
		// Copies share their thumbnail. The checksums are needed because an extent list can be trimmed and then
		// extended to the same size again.
		ID:    fmt.Sprint(object.Content, object.Size, object.CRC32C, object.ETag),
		Bytes: object.Size,
		Open: func() (thumbnail.Content, error) {
			reader, err := open()
			if err != nil {
				return nil, err
			}
			if reader.Seq != object.Seq {
				return nil, errors.Join(errReplaced, reader.Close())
			}
			return seekingReader{reader}, nil
		},
	}
}

// pictureIcon stands in for a thumbnail. Its grey can be seen on a light page and on a dark one.
const pictureIcon = `<svg xmlns="http://www.w3.org/2000/svg" width="240" height="240" viewBox="-24 -24 64 64"
	fill="none" stroke="#7d8892" stroke-width="0.9" stroke-linecap="round" stroke-linejoin="round">
	<rect x="1.75" y="2.5" width="12.5" height="11" rx="1"/>
	<path d="M1.75 11l3.5-3.5 3 3 2-2 4 3.5"/>
	<circle cx="10.5" cy="5.6" r="1"/>
</svg>`

// seekingReader reads an object at any offset, for one goroutine at a time.
type seekingReader struct{ *storage.Reader }

func (s seekingReader) ReadAt(buffer []byte, offset int64) (int, error) {
	if _, err := s.Seek(offset, io.SeekStart); err != nil {
		return 0, err
	}
	n, err := io.ReadFull(s.Reader, buffer)
	if offset+int64(n) >= s.Size && n < len(buffer) {
		return n, io.EOF
	}
	return n, err
}
