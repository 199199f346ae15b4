package console

import (
	"crypto/sha256"
	"encoding/hex"
	"net/http"

	"github.com/gorilla/securecookie"
	"github.com/gorilla/sessions"
	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
)

// longestCookie leaves room for the name. Browsers silently drop a cookie whose name and
// value pass 4,096 bytes, and the library's own limit counts only the value.
const longestCookie = 4000

func newCookieStore(service *accounts.Service) *sessions.CookieStore {
	store := sessions.NewCookieStore(service.CookieKeys())
	store.Options = &sessions.Options{Path: "/", HttpOnly: true, SameSite: http.SameSiteLaxMode}
	store.MaxAge(int(accounts.SessionLifetime.Seconds()))
	store.Codecs[0].(*securecookie.SecureCookie).MaxLength(longestCookie)
	return store
}

// cookieSuffix sets a site's cookies apart. Browsers share a host's cookies among its
// ports, so signing in to a second Cairn there would otherwise sign you out of the first.
func cookieSuffix(service *accounts.Service) string {
	signing, _ := service.CookieKeys()
	digest := sha256.Sum256(signing)
	return "_" + hex.EncodeToString(digest[:4])
}

// cookie returns the named cookie's values. A forged or stale cookie has none.
func (h *console) cookie(c echo.Context, name string) *sessions.Session {
	cookie, _ := h.cookies.New(c.Request(), name+h.cookieSuffix)
	cookie.Options.Secure = isSecure(c)
	return cookie
}

// isSecure reports whether the request came over HTTPS. It avoids c.Scheme, which trusts forwarding headers from
// anyone.
func isSecure(c echo.Context) bool { return c.IsTLS() || c.Request().URL.Scheme == "https" }

func (h *console) saveCookie(c echo.Context, cookie *sessions.Session) error {
	return h.cookies.Save(c.Request(), c.Response(), cookie)
}

func (h *console) dropCookie(c echo.Context, name string) error {
	cookie := h.cookie(c, name)
	cookie.Options.MaxAge = -1
	clear(cookie.Values)
	return h.saveCookie(c, cookie)
}
