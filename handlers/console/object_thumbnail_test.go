package console

import (
	"image"
	"image/png"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/labstack/echo/v4"

	"cairn/handlers/observe"
	"cairn/handlers/overload"
	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/stats"
)

func blackPNG(t *testing.T, width, height int) string {
	t.Helper()
	var file strings.Builder
	must(t, png.Encode(&file, image.NewGray(image.Rect(0, 0, width, height))))
	return file.String()
}

func (r reply) expectPicture(width, height int) reply {
	r.t.Helper()
	config, _, err := image.DecodeConfig(strings.NewReader(r.body))
	if r.status != http.StatusOK || err != nil || config.Width != width || config.Height != height {
		r.t.Fatalf("%s: status %d, a picture of %d by %d: %v", r.url, r.status, config.Width, config.Height, err)
	}
	return r
}

func TestThumbnailsFollowTheFile(t *testing.T) {
	owner := newSite(t).owner(false)
	owner.upload("a.png", blackPNG(t, 2000, 1000))
	address := at("thumbnail", "key", "a.png")
	etag := owner.get(address).expectPicture(480, 240).header.Get("ETag")
	owner.do(get, address, "", "If-None-Match", etag).expect(http.StatusNotModified)
	owner.do(get, address+"&size=large", "", "If-None-Match", etag).expectPicture(1600, 800)

	// Without versioning, both files have the version id "null".
	owner.post(at("delete"), "key", "a.png")
	owner.upload("a.png", blackPNG(t, 10, 20))
	owner.do(get, address, "", "If-None-Match", etag).expectPicture(10, 20)
}

func TestAMalformedPictureGetsAnIconThatIsNotKept(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("cut.png", blackPNG(t, 500, 500)[:100])
	header := owner.get(at("thumbnail", "key", "cut.png")).expect(http.StatusOK).header
	if header.Get("Content-Type") != "image/svg+xml" || header.Get("Cache-Control") != "no-store" {
		t.Errorf("it is served with %v", header)
	}
}

func TestACachedThumbnailIsOnlyForThoseWhoMayReadTheFile(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	owner.upload("a.png", blackPNG(t, 10, 20))
	address := at("thumbnail", "key", "a.png")
	header := owner.get(address).expectPicture(10, 20).header
	if got := header.Get("Cache-Control"); got != "private, no-cache" {
		t.Errorf("Cache-Control is %q", got)
	}
	stranger := s.user("eve")
	for _, etag := range []string{"", header.Get("ETag")} {
		stranger.do(get, address, "", "If-None-Match", etag).expect(http.StatusForbidden)
		s.anonymous().do(get, address, "", "If-None-Match", etag).expect(http.StatusOK, "Sign in")
	}
	owner.post(at("delete"), "key", "a.png")
	owner.do(get, address, "", "If-None-Match", header.Get("ETag")).expect(http.StatusNotFound)
}

func TestAThumbnailThatIsBeingMadeHoldsNoPlaceInTheGate(t *testing.T) {
	s := newSite(t)
	s.owner(true).upload("a.png", blackPNG(t, 10, 20))
	h := &console{store: s.store, logger: slog.Default(), gate: overload.New(1, 0)}
	var wasFree []bool
	open := func() (*storage.Reader, error) {
		pass, entered := h.gate.Enter(t.Context(), false)
		pass.Leave()
		wasFree = append(wasFree, entered)
		return s.store.Open(t.Context(), accounts.Operator, storage.Ref{Bucket: bucket, Key: "a.png"})
	}
	route := Route{Method: get, Public: true, handle: func(h *console, c echo.Context) error { return h.sendThumbnail(c, open) }}
	router := echo.New()
	router.GET("/", h.serve(route))
	handler := observe.NewMonitor(s.store, h.logger).Instrument(stats.ConsoleEndpoint, router)
	handler.ServeHTTP(httptest.NewRecorder(), httptest.NewRequestWithContext(t.Context(), get, "/", nil))
	// The file is opened to check permission, then for its header, and then for its pixels.
	if want := []bool{false, true, true}; !slices.Equal(wasFree, want) {
		t.Errorf("the place was free: %v, want %v", wasFree, want)
	}
}
