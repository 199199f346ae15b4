package sorting

import (
	"math/rand/v2"
	"slices"
)

// batchSize is how many entries a picker gathers before it looks at them.
const batchSize = 40_000

// Picker is shown a list's entries in any order, and keeps only those of one page.
type Picker struct {
	order  Order
	cursor Cursor
	limit  int

	waiting []Entry
	// kept holds the entries nearest to the cursor. Once isFull, its first limit entries are sorted.
	kept   []Entry
	isFull bool
	// behind and ahead count the entries on either side of the cursor.
	behind, ahead int
}

// NewPicker returns a picker for the page of up to limit entries that lies next to a cursor.
func NewPicker(order Order, cursor Cursor, limit int) *Picker {
	return &Picker{order: order, cursor: cursor, limit: limit}
}

// Add shows the picker one entry.
func (p *Picker) Add(entry Entry) {
	p.waiting = append(p.waiting, entry)
	if len(p.waiting) == batchSize {
		p.sift()
	}
}

// sift looks at the waiting entries in random order, so that most are turned away by one comparison. In the order in
// which they came, each might be nearer to the cursor than all before it.
func (p *Picker) sift() {
	for _, i := range rand.Perm(len(p.waiting)) {
		p.consider(p.waiting[i])
	}
	p.waiting = p.waiting[:0]
}

func (p *Picker) consider(entry Entry) {
	if !p.cursor.IsStart() && p.compare(entry, *p.cursor.Entry) <= 0 {
		p.behind++
		return
	}
	p.ahead++
	if p.isFull && p.compare(entry, p.kept[p.limit-1]) > 0 {
		return
	}
	p.kept = append(p.kept, entry)
	if len(p.kept) >= 2*p.limit {
		p.trim()
	}
}

// compare orders entries in the direction in which the cursor reads.
func (p *Picker) compare(a, b Entry) int {
	if p.cursor.Backwards {
		return p.order.compare(b, a)
	}
	return p.order.compare(a, b)
}

func (p *Picker) trim() {
	slices.SortFunc(p.kept, p.compare)
	if len(p.kept) >= p.limit {
		p.kept = p.kept[:p.limit]
		p.isFull = true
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
	p.sift()
	p.trim()
	page := Page{Entries: slices.Clone(p.kept), Before: p.behind, After: p.ahead - len(p.kept)}
	if p.cursor.Backwards {
		slices.Reverse(page.Entries)
		page.Before, page.After = page.After, page.Before
	}
	return page
}
