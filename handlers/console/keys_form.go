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
)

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
	if text := strings.TrimSpace(c.FormValue("expires")); text != "" {
		lifetime, err := typed.Duration(text)
		if err != nil {
			return key, fmt.Errorf("%w: %w", errBadLifetime, err)
		}
		key.ExpiresAt = time.Now().Add(lifetime)
	}
	return key, nil
}
