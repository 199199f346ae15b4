package storage

import (
	"time"

	"cairn/storage/history"
)

// Consent is someone's agreement to lose content. Its zero value agrees to nothing.
type Consent struct {
	// Shown is when the person was shown what would be lost. A version that was written later is not covered.
	Shown time.Time
}

func (c Consent) covers(doomed *history.Entry) bool {
	return doomed == nil || !doomed.Seq.Time().After(c.Shown)
}
