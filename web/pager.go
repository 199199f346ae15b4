package web

import (
	"context"
	"net/url"
)

// Most lists can only be read forwards. So a page's address has a trail: the cursors of the pages before it, oldest
// first. The first page's cursor is empty.
const trailField = "trail"

// maxTrailBytes keeps an address short enough for any proxy. A longer trail loses its oldest cursors.
const maxTrailBytes = 2000

// trailOf returns the page's trail. A link that goes back to the first page need not remove the trail.
func trailOf(ctx context.Context) []string {
	query := frameOf(ctx).Here.Query()
	if query.Get("cursor") == "" {
		return nil
	}
	return query[trailField]
}

func previousPageURL(ctx context.Context) string {
	trail := trailOf(ctx)
	if len(trail) == 0 {
		return ""
	}
	last := len(trail) - 1
	return pageURL(ctx, trail[last], trail[:last])
}

func nextPageURL(ctx context.Context, next string) string {
	if next == "" {
		return ""
	}
	trail := append(trailOf(ctx), frameOf(ctx).Here.Query().Get("cursor"))
	for len(trail) > 1 && len(url.Values{trailField: trail}.Encode()) > maxTrailBytes {
		trail = trail[1:]
	}
	return pageURL(ctx, next, trail)
}

// pageURL returns the address of another page of the list that is shown.
func pageURL(ctx context.Context, cursor string, trail []string) string {
	address := *frameOf(ctx).Here
	query := address.Query()
	query[trailField] = trail
	address.RawQuery = query.Encode()
	return withQuery(address, "cursor", cursor)
}
