package console

import (
	"net"
	"net/http"
	"net/url"
	"regexp"
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/storage/accounts"
	"cairn/web"
)

var (
	keyFields     = fields{accounts.ErrInvalidLabel: "label", accounts.ErrTooManyKeys: "label"}
	errNotKeyName = refusal{http.StatusBadRequest, "that is not the key’s name"}
	plainHost     = regexp.MustCompile(`^[\w.:-]+$`)
)

// createKey answers with the page itself: a redirect would have to keep the secret somewhere.
func (h *console) createKey(c echo.Context) error {
	wanted := accounts.NewAccessKey{Label: c.FormValue("label")}
	key, err := h.accounts.CreateAccessKey(c.Request().Context(), actorOf(c), signedIn(c).User.ID, wanted)
	if form, status, ok := blame(c, err, keyFields); ok {
		return h.renderAccount(c, status, form)
	}
	if err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.NewKeyPage(web.Connection{Endpoint: h.s3Endpoint(c), KeyID: key.KeyID, Secret: key.Secret}))
}

func (h *console) s3Endpoint(c echo.Context) string {
	endpoint := h.s3URL
	if endpoint.Hostname() == "" {
		host := (&url.URL{Host: c.Request().Host}).Hostname()
		if !plainHost.MatchString(host) { // It ends up in commands.
			host = "localhost"
		}
		endpoint.Host = net.JoinHostPort(host, endpoint.Port())
	}
	return endpoint.String()
}

func (h *console) showRevokeKey(c echo.Context) error {
	key, err := h.requestedKey(c)
	if err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.RevokeKeyPage(key, web.Form{}))
}

func (h *console) revokeKey(c echo.Context) error {
	key, err := h.requestedKey(c)
	if err != nil {
		return err
	}
	if !sameWords(c.FormValue("confirm"), web.AccessKeyName(key)) && c.FormValue("confirm") != key.ID {
		form, status, _ := blame(c, errNotKeyName, fields{errNotKeyName: "confirm"})
		return h.render(c, status, web.RevokeKeyPage(key, form))
	}
	if err := h.accounts.RevokeAccessKey(c.Request().Context(), actorOf(c), key.ID); err != nil {
		return err
	}
	return h.redirect(c, "/account", done("The access key "+key.ID+" is revoked."))
}

// sameWords ignores spacing, which a page does not show faithfully.
func sameWords(a, b string) bool {
	return strings.Join(strings.Fields(a), " ") == strings.Join(strings.Fields(b), " ")
}

func (h *console) requestedKey(c echo.Context) (accounts.AccessKey, error) {
	keys, err := h.accounts.AccessKeys(c.Request().Context(), signedIn(c).User.ID)
	if err != nil {
		return accounts.AccessKey{}, err
	}
	for _, key := range keys {
		if key.ID == c.FormValue("id") {
			return key, nil
		}
	}
	return accounts.AccessKey{}, accounts.ErrNoSuchAccessKey
}
