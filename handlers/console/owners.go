package console

import (
	"cmp"
	"errors"
	"slices"

	"github.com/labstack/echo/v4"

	"cairn/storage"
	"cairn/storage/accounts"
)

// shownBucketsKey holds the buckets whose owners the page names.
const shownBucketsKey = "shown-buckets"

// ownerNames names the other users who own the buckets in the rail and on the page.
func (h *console) ownerNames(c echo.Context, inRail []storage.BucketUsage) (map[string]string, error) {
	shown, _ := c.Get(shownBucketsKey).([]storage.BucketUsage)
	names := map[string]string{}
	for _, bucket := range slices.Concat(inRail, shown) {
		if bucket.Owner == signedIn(c).User.ID || names[bucket.Owner] != "" {
			continue
		}
		owner, err := h.accounts.UserByID(c.Request().Context(), bucket.Owner)
		if err != nil && !errors.Is(err, accounts.ErrNoSuchUser) {
			return nil, err
		}
		names[bucket.Owner] = cmp.Or(owner.Name, "a removed user")
	}
	return names, nil
}
