package recovery

import "time"

// emptyingPause is the longest silence within the emptying of a bucket, while most of its content is still there.
const emptyingPause = 10 * time.Minute

// Emptying finds when the emptying of a bucket began. It is told of each version's write and removal, in the order
// of time. The emptying begins with the first removal since the bucket last held as much as before. After a pause
// it begins anew, unless half of the content had gone by then.
type Emptying struct {
	// Began is zero until there has been a removal.
	Began time.Time

	// held counts the versions in the bucket now, and heldBefore those that it had at Began.
	held, heldBefore int64
	isRefilled       bool
	lastRemoval      time.Time
}

// NoteWrite counts a version that was written.
func (e *Emptying) NoteWrite() {
	e.held++
	e.isRefilled = e.isRefilled || e.held >= e.heldBefore
}

// NoteRemoval counts a version that was removed.
func (e *Emptying) NoteRemoval(at time.Time) {
	if e.isRefilled || at.Sub(e.lastRemoval) > emptyingPause && 2*e.held > e.heldBefore {
		e.Began = at
		e.heldBefore = e.held
		e.isRefilled = false
	}
	e.held--
	e.lastRemoval = at
}
