package keymap

import "context"

// Disk is what the write path asks about the space that is left.
type Disk interface {
	// AdmitRows returns an error when only the disk's reserve is left.
	AdmitRows() error
	// MakeRoom lets the database write, even on a full disk.
	MakeRoom(ctx context.Context)
}

// AdmitContent refuses a change that adds content when only the disk's reserve is left.
// Changes that remove or recover something do not ask.
func (t *Turn) AdmitContent() error {
	if t.round.disk == nil {
		return nil
	}
	return t.round.disk.AdmitRows()
}
