package console

import (
	"net/http"
	"slices"

	"github.com/labstack/echo/v4"

	"cairn/web"
)

// sharePath takes the token in its query, which is never logged.
const sharePath = "/shared"

// createShare answers with the page itself: a redirect would have to keep the token somewhere.
func (h *console) createShare(r bucketRequest) error {
	chosen := slices.IndexFunc(web.Lifetimes, func(l web.Lifetime) bool { return l.Label == r.FormValue("lifetime") })
	if chosen < 0 {
		return errBadForm
	}
	share, token, err := h.store.CreateShare(r.ctx(), r.actor, r.ref(r.key(), r.FormValue("version")), web.Lifetimes[chosen].Duration)
	if err != nil {
		return err
	}
	return h.render(r, http.StatusOK, web.NewSharePage(r.bucket, share, consoleAddress(r, sharePath+"?token="+token)))
}

func (h *console) revokeShare(r bucketRequest) error {
	if err := h.store.RevokeShare(r.ctx(), r.actor, r.bucket.Name, r.FormValue("id")); err != nil {
		return err
	}
	return h.redirect(r, r.back(), done("The link is revoked."))
}

func (h *console) openShare(c echo.Context) error {
	c.Response().Header().Set("Referrer-Policy", "no-referrer")
	c.Response().Header().Set("X-Robots-Tag", "noindex")
	object, err := h.store.OpenShare(c.Request().Context(), c.FormValue("token"))
	if err != nil {
		return err
	}
	c.Set(meteredKey, object.Bucket.Name)
	// Browsers do not play sandboxed audio or video on a page of its own.
	_, kind := inlineType(object.Key, object.Metadata.ContentType)
	return sendContent(c, object, kind == web.ImagePreview || kind == web.PDFPreview)
}
