package sorting

import "slices"

// Picker is shown a list's entries in any order, and keeps only those of one page.
type Picker struct {
	order  Order
	cursor Cursor
	limit  int

	// kept holds the entries nearest to the cursor. Once it has been trimmed, farthest is the last of them.
	kept     []*Entry
	farthest *Entry
	// behind and ahead count the entries on either side of the cursor.
	behind, ahead int
}

// NewPicker returns a picker for the page of up to limit entries that lies next to a cursor.
func NewPicker(order Order, cursor Cursor, limit int) *Picker {
	return &Picker{order: order, cursor: cursor, limit: limit}
}

// Add shows the picker one entry.
func (p *Picker) Add(entry *Entry) {
	if !p.cursor.IsStart() && p.compare(entry, p.cursor.Entry) <= 0 {
		p.behind++
		return
	}
	p.ahead++
	if p.farthest != nil && p.compare(entry, p.farthest) > 0 {
		return
	}
	p.kept = append(p.kept, entry)
	if len(p.kept) >= 2*p.limit {
		p.trim()
	}
}

// compare orders entries in the direction in which the cursor reads.
func (p *Picker) compare(a, b *Entry) int {
	if p.cursor.Backwards {
		return p.order.compare(b, a)
	}
	return p.order.compare(a, b)
}

func (p *Picker) trim() {
	slices.SortFunc(p.kept, p.compare)
	if len(p.kept) >= p.limit {
		p.kept = p.kept[:p.limit]
		p.farthest = p.kept[p.limit-1]
	}
}

// Page is part of a sorted list.
type Page struct {
	Entries []Entry
	// Before and After count the entries on earlier and on later pages.
	Before, After int
}

// Page returns the page, once all entries have been added.
func (p *Picker) Page() Page {
	p.trim()
	page := Page{Before: p.behind, After: p.ahead - len(p.kept)}
	for _, entry := range p.kept {
		page.Entries = append(page.Entries, Entry{Path: entry.Path, Value: entry.Value})
	}
	if p.cursor.Backwards {
		slices.Reverse(page.Entries)
		page.Before, page.After = page.After, page.Before
	}
	return page
}
