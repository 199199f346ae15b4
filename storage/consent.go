package storage

import (
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
)

// Consent is someone's agreement to lose content. Its zero value agrees to nothing.
type Consent struct {
	// Shown is when they were shown the loss. What was written later is not covered.
	Shown time.Time
}

func (c Consent) covers(doomed *history.Entry) bool {
	return doomed == nil || !doomed.Seq.Time().After(c.Shown)
}

// doomedAt returns the content that a write or delete of key would destroy, or
// nil. The entry at copied is no loss, since its content lives on in the copy.
func doomedAt(turn *keymap.Turn, key keymap.Key, copied history.Seq) *history.Entry {
	doomed := turn.Head(key).Destroys(turn.Bucket(key.Bucket).Versioning)
	if doomed != nil && doomed.Seq == copied {
		return nil
	}
	return doomed
}
