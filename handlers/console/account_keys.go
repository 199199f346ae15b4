package console

import (
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/typed"
	"cairn/web"
)

var errNotKeyName = refusal{http.StatusBadRequest, "that is not the key’s name"}

func (h *console) createKey(c echo.Context) error {
	key, err := h.createTypedKey(c)
	if form, status, ok := formWithError(c, err, keyFields); ok {
		return h.renderAccount(c, status, form)
	}
	if err != nil {
		return err
	}
	return h.render(c, http.StatusOK, web.NewKeyPage(web.Connection{Endpoint: h.s3Endpoint(c), KeyID: key.KeyID, Secret: key.Secret}))
}

func (h *console) createTypedKey(c echo.Context) (accounts.Credential, error) {
	request, err := typedKey(c)
	if err != nil {
		return accounts.Credential{}, err
	}
	return h.accounts.CreateAccessKey(c.Request().Context(), actorOf(c), signedIn(c).User.ID, request)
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
	if !sameWords(c.FormValue("confirm"), web.AccessKeyName(key)) && !sameWords(c.FormValue("confirm"), key.ID) {
		form, status, _ := formWithError(c, errNotKeyName, fieldsByError{errNotKeyName: "confirm"})
		return h.render(c, status, web.RevokeKeyPage(key, form))
	}
	if err := h.accounts.RevokeAccessKey(c.Request().Context(), actorOf(c), key.ID); err != nil {
		return err
	}
	return h.redirect(c, web.KeyHome(key, actorOf(c).UserID), done("The access key "+key.ID+" is revoked."))
}

func (h *console) setKeyDisabled(c echo.Context) error {
	key, err := h.requestedKey(c)
	if err != nil {
		return err
	}
	disabled := c.FormValue("disabled") != "0"
	if err := h.accounts.SetKeyDisabled(c.Request().Context(), actorOf(c), key.ID, disabled); err != nil {
		return err
	}
	notice := done("The access key " + key.ID + " is enabled.")
	if disabled {
		notice = done("The access key " + key.ID + " is disabled.")
		notice.UndoURL = "/account/keys/disable?disabled=0&id=" + key.ID
	}
	return h.redirect(c, localAddress(c.FormValue("back"), web.KeyHome(key, actorOf(c).UserID)), notice)
}

func (h *console) requestedKey(c echo.Context) (accounts.AccessKey, error) {
	return h.accounts.KeyFor(c.Request().Context(), actorOf(c), c.FormValue("id"))
}

var (
	errNoSuchRights = refusal{http.StatusBadRequest, "choose what the key can do"}
	errBadLifetime  = refusal{http.StatusBadRequest, "the key’s lifetime is not clear"}

	keyFields = fieldsByError{
		accounts.ErrInvalidLabel:   "label",
		accounts.ErrTooManyKeys:    "label",
		accounts.ErrInvalidBuckets: "buckets",
		accounts.ErrInvalidExpiry:  "expires",
		errBadLifetime:             "expires",
	}
	keyRights = map[string]access.Limits{"": {}, "cannot-destroy": {CannotDestroy: true}, "read-only": {ReadOnly: true}}
)

// typedKey refuses a limit that it cannot read: dropping one would make the key stronger.
func typedKey(c echo.Context) (accounts.NewAccessKey, error) {
	limits, known := keyRights[c.FormValue("rights")]
	key := accounts.NewAccessKey{Label: c.FormValue("label"), Limits: limits}
	if !known {
		return key, errNoSuchRights
	}
	if buckets := strings.TrimSpace(c.FormValue("buckets")); buckets != "" {
		key.Limits.Buckets = strings.Fields(strings.ReplaceAll(buckets, ",", " "))
		if len(key.Limits.Buckets) == 0 {
			return key, accounts.ErrInvalidBuckets
		}
	}
	key.Limits.Buckets = append(key.Limits.Buckets, c.Request().Form["bucket"]...)
	if text := strings.TrimSpace(c.FormValue("expires")); text != "" {
		lifetime, err := typed.Duration(text)
		if err != nil {
			return key, fmt.Errorf("%w: %w", errBadLifetime, err)
		}
		key.ExpiresAt = time.Now().Add(lifetime)
	}
	return key, nil
}
