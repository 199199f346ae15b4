// Package paging cuts long lists into pages.
package paging

// Max is the length of the longest page, and of a page whose limit is 0.
const Max = 1000

// Page is part of a list.
type Page[T any] struct {
	Items []T
	// Next is the After of the following page, or "" when this is the last.
	Next string
}

// Size returns the length of the page that a caller gets for the limit that it asked for.
func Size(limit int) int {
	if limit <= 0 {
		return Max
	}
	return min(limit, Max)
}

// Cut makes a page of the first limit items. Read one item more than the limit,
// so that Cut can tell whether another page follows.
func Cut[T any](items []T, limit int, cursor func(T) string) Page[T] {
	if len(items) <= limit {
		return Page[T]{Items: items}
	}
	return Page[T]{Items: items[:limit], Next: cursor(items[limit-1])}
}
