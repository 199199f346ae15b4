package stats

import (
	"cairn/storage/paging"
	"cairn/storage/sorting"
)

// This file sorts the lines of usage, adds them up, and cuts a page from them.

// UsageColumn is what lines can be sorted by. Any other value sorts by name.
type UsageColumn string

// The columns.
const (
	ByName        UsageColumn = "name"
	ByOwner       UsageColumn = "owner"
	ByBuckets     UsageColumn = "buckets"
	ByFiles       UsageColumn = "files"
	ByCurrent     UsageColumn = "current"
	ByOld         UsageColumn = "old"
	BySoftDeleted UsageColumn = "removed"
	ByPhysical    UsageColumn = "disk"
	ByRequests    UsageColumn = "requests"
	ByBytesIn     UsageColumn = "in"
	ByBytesOut    UsageColumn = "out"
)

var usageFigures = map[UsageColumn]func(UsageLine) int64{
	ByBuckets:     func(l UsageLine) int64 { return l.Buckets },
	ByFiles:       func(l UsageLine) int64 { return l.Usage.Objects },
	ByCurrent:     func(l UsageLine) int64 { return l.Usage.Bytes },
	ByOld:         func(l UsageLine) int64 { return l.Usage.StoredBytes - l.Usage.Bytes },
	BySoftDeleted: func(l UsageLine) int64 { return l.Usage.SoftDeletedBytes },
	ByPhysical:    func(l UsageLine) int64 { return l.Usage.PhysicalBytes },
	ByRequests:    func(l UsageLine) int64 { return l.Traffic.Requests },
	ByBytesIn:     func(l UsageLine) int64 { return l.Traffic.BytesIn },
	ByBytesOut:    func(l UsageLine) int64 { return l.Traffic.BytesOut },
}

// IsFigure is false of the columns that hold names.
func (c UsageColumn) IsFigure() bool { return usageFigures[c] != nil }

// Of returns a line's figure in the column, or 0 if the column holds names.
func (c UsageColumn) Of(line UsageLine) int64 {
	if !c.IsFigure() {
		return 0
	}
	return usageFigures[c](line)
}

// UsagePage is a page of lines.
type UsagePage struct {
	paging.Page[UsageLine]
	// Total adds up the lines of all pages.
	Total UsageLine
}

func pageOfUsage(lines []UsageLine, query UsageQuery) (page UsagePage) {
	order := sorting.Order{By: sorting.Name, Descending: query.Descending}
	if query.SortBy.IsFigure() {
		order.By = sorting.Size
	}
	picker := sorting.NewPicker(order, sorting.ParseCursor(query.After), paging.Size(query.Limit))
	byPath := map[string]UsageLine{}
	for _, line := range lines {
		page.Total.add(line)
		path := line.sortName(query.SortBy)
		byPath[path] = line
		picker.Add(sorting.Entry{Path: path, Value: query.SortBy.Of(line)})
	}
	picked := picker.Page()
	for _, entry := range picked.Entries {
		page.Items = append(page.Items, byPath[entry.Path])
	}
	if picked.After > 0 && len(picked.Entries) > 0 {
		page.Next = sorting.Cursor{Entry: &picked.Entries[len(picked.Entries)-1]}.String()
	}
	return page
}

// sortName is unique among the lines, and decides between those with equal figures.
func (l UsageLine) sortName(column UsageColumn) string {
	switch {
	case l.Bucket == "":
		return l.Owner
	case column == ByOwner:
		return l.Owner + "/" + l.Bucket
	}
	return l.Bucket
}

func (l *UsageLine) add(more UsageLine) {
	l.Buckets += more.Buckets
	l.Usage.Objects += more.Usage.Objects
	l.Usage.Bytes += more.Usage.Bytes
	l.Usage.Versions += more.Usage.Versions
	l.Usage.StoredBytes += more.Usage.StoredBytes
	l.Usage.UploadBytes += more.Usage.UploadBytes
	l.Usage.PhysicalBytes += more.Usage.PhysicalBytes
	l.Usage.SoftDeleted += more.Usage.SoftDeleted
	l.Usage.SoftDeletedBytes += more.Usage.SoftDeletedBytes
	l.Traffic = l.Traffic.Plus(more.Traffic)
}
