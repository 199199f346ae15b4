package web

import (
	"context"
	"net/url"
)

// pagedList names the fields that hold a list's place in the page's address.
//
// Most lists can only be read forwards. So beside its cursor, the address has a trail: the cursors of the pages
// before, oldest first. The first page's cursor is empty.
type pagedList struct{ cursorField, trailField string }

// mainList is the only list of most pages.
var mainList = pagedList{cursorField: "cursor", trailField: "trail"}

// maxTrailBytes keeps an address short enough for any proxy. A longer trail loses its oldest cursors.
const maxTrailBytes = 2000

func (l pagedList) cursor(ctx context.Context) string {
	return frameOf(ctx).Here.Query().Get(l.cursorField)
}

// trail is empty on the first page, so a link that goes there need not remove it.
func (l pagedList) trail(ctx context.Context) []string {
	if l.cursor(ctx) == "" {
		return nil
	}
	return frameOf(ctx).Here.Query()[l.trailField]
}

func (l pagedList) previousURL(ctx context.Context) string {
	trail := l.trail(ctx)
	if len(trail) == 0 {
		return ""
	}
	last := len(trail) - 1
	return l.pageURL(ctx, trail[last], trail[:last])
}

func (l pagedList) nextURL(ctx context.Context, next string) string {
	if next == "" {
		return ""
	}
	trail := append(l.trail(ctx), l.cursor(ctx))
	for len(trail) > 1 && len(url.Values{l.trailField: trail}.Encode()) > maxTrailBytes {
		trail = trail[1:]
	}
	return l.pageURL(ctx, next, trail)
}

// pageURL returns the address of another page of the list.
func (l pagedList) pageURL(ctx context.Context, cursor string, trail []string) string {
	address := *frameOf(ctx).Here
	query := address.Query()
	query[l.trailField] = trail
	address.RawQuery = query.Encode()
	return withQuery(address, l.cursorField, cursor)
}
