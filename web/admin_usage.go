package web

import (
	"context"
	"net/url"

	"cairn/storage/stats"
)

const usagePath = "/admin/usage"

// UsageReport is a page of an admin's lines, for buckets or for owners.
type UsageReport struct {
	ByOwner bool
	Query   stats.UsageQuery
	stats.UsagePage
}

// AdminUsageURL returns the address of an admin's page on one bucket.
func AdminUsageURL(bucket string) string {
	return withQuery(url.URL{Path: usagePath + "/bucket"}, "name", bucket)
}

func ownerUsageURL(owner string) string { return withQuery(url.URL{Path: usagePath}, "owner", owner) }

// usageFigure is a column of numbers.
type usageFigure struct {
	column  stats.UsageColumn
	heading string
	format  func(int64) string
}

var usageFigures = []usageFigure{
	{stats.ByFiles, "Files", number},
	{stats.ByCurrent, "Current", Size},
	{stats.ByOld, "Old versions", Size},
	{stats.BySoftDeleted, "Recoverable", Size},
	{stats.ByPhysical, "On disk", Size},
	{stats.ByRequests, "Requests", number},
	{stats.ByBytesIn, "Uploaded", Size},
	{stats.ByBytesOut, "Downloaded", Size},
}

func (r UsageReport) figures() []usageFigure {
	if r.ByOwner {
		return append([]usageFigure{{stats.ByBuckets, "Buckets", number}}, usageFigures...)
	}
	return usageFigures
}

// sortURL sorts by a column, from the first page. Figures begin with the largest, and a second click turns the order round.
func (r UsageReport) sortURL(ctx context.Context, column stats.UsageColumn) string {
	descending := column.IsFigure()
	if column == r.Query.SortBy {
		descending = !r.Query.Descending
	}
	order := "asc"
	if descending {
		order = "desc"
	}
	here := frameOf(ctx).Here.Query()
	return withQuery(url.URL{Path: usagePath}, "by", here.Get("by"), "owner", r.Query.Owner, "sort", string(column), "order", order)
}
