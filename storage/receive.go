package storage

import (
	"bytes"
	"context"
	"io"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

// receive makes a body durable, and calls commit to store the rows that name it
// (invariant 2). Before it writes a file it asks admit, so that a request that
// is bound to be refused costs no disk.
func (s *Store) receive(ctx context.Context, body io.Reader, admit func() error, commit func(*keymap.NewBlob) error) error {
	body = &upload{body: body}
	start, ended, err := blob.Fill(body, make([]byte, blob.RowLimit+1))
	if err != nil {
		return err
	}
	received := &keymap.NewBlob{ID: blob.NewID()}
	if ended && len(start) <= blob.RowLimit {
		received.Digest, received.Data = blob.DigestOf(start), start
		return commit(received)
	}
	if err := admit(); err != nil {
		return err
	}
	defer s.pins.hold(received.ID)()
	if err := s.keymap.ReserveBlob(ctx, received.ID, blob.InDir); err != nil {
		return err
	}
	if received.Digest, err = s.blobs.Write(received.ID, io.MultiReader(bytes.NewReader(start), body)); err != nil {
		return err
	}
	// Whatever commit returns, the file stays: only the blob's row can tell whether it was committed.
	return commit(received)
}

// upload tells a body's failures apart from the disk's and the database's.
type upload struct {
	body io.Reader
	size int64
}

func (u *upload) Read(buffer []byte) (int, error) {
	n, err := u.body.Read(buffer)
	if u.size += int64(n); u.size > MaxObjectBytes {
		return n, ErrTooLarge
	}
	if err != nil && err != io.EOF { // A wrapped EOF is no clean end.
		return n, explained{kind: ErrIncompleteUpload, cause: err}
	}
	return n, err
}
