package console

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"cairn/storage/access"
	"cairn/storage/accounts"
)

var accountStatuses = map[accounts.Error]int{
	accounts.ErrNotAdmin:        http.StatusForbidden,
	accounts.ErrNotYours:        http.StatusForbidden,
	accounts.ErrOwnAccount:      http.StatusForbidden,
	accounts.ErrUserDisabled:    http.StatusForbidden,
	accounts.ErrUnknownIdentity: http.StatusForbidden,
	accounts.ErrNoSuchGroup:     http.StatusNotFound,
	accounts.ErrGroupNameTaken:  http.StatusConflict,
	accounts.ErrLastAdmin:       http.StatusConflict,
	accounts.ErrOwnsBuckets:     http.StatusConflict,
	accounts.ErrCodesThrottled:  http.StatusTooManyRequests,
}

// adminOnly keeps others off an admin's page. Storage still checks what the page does.
func adminOnly(handle func(*console, echo.Context) error) func(*console, echo.Context) error {
	return func(h *console, c echo.Context) error {
		if !access.Administers(actorOf(c)) {
			return accounts.ErrNotAdmin
		}
		return handle(h, c)
	}
}
