package storage

// MaxPage is the length of the longest page, and of a page whose limit is 0.
const MaxPage = 1000

// Page is part of a list.
type Page[T any] struct {
	Items []T
	// Next is the After of the following page, or "" when this is the last.
	Next string
}

func pageSize(limit int) int {
	if limit <= 0 {
		return MaxPage
	}
	return min(limit, MaxPage)
}

// pageOf cuts a page from items, which hold one more than limit if more follow.
func pageOf[T any](items []T, limit int, cursor func(T) string) Page[T] {
	if len(items) <= limit {
		return Page[T]{Items: items}
	}
	return Page[T]{Items: items[:limit], Next: cursor(items[limit-1])}
}
