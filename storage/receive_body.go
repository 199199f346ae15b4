package storage

import (
	"bytes"
	"context"
	"io"
	"time"

	"cairn/storage/errs"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

// receive makes a body durable, and calls commit to store the rows that name it
// (invariant 2). Before it writes a file it asks admit, so that a request that
// is bound to be refused costs no disk.
func (s *Store) receive(ctx context.Context, body io.Reader, digests Digests, admit func() error, commit func(*keymap.NewBlob, Part) error) error {
	size := announcedSize(body)
	if err := s.admitBody(ctx, size, admit); err != nil {
		return err
	}
	body, describe := digests.watch(&requestBody{body: body})
	received := &keymap.NewBlob{ID: blob.NewID()}
	finish := func() error {
		part, err := describe(received.Digest)
		if err != nil {
			return err
		}
		part.Content = received.Content()
		return commit(received, part)
	}
	start, ended, err := blob.Fill(body, make([]byte, blob.RowLimit+1))
	if err != nil {
		return err
	}
	if ended && len(start) <= blob.RowLimit {
		received.Digest, received.Data = blob.DigestOf(start), start
		return finish()
	}
	if err := admit(); err != nil {
		return err
	}
	defer s.pins.pin(received.ID)()
	if err := s.keymap.ReserveBlob(ctx, received.ID, s.blobs.Current); err != nil {
		return err
	}
	whole := sizedReader{Reader: io.MultiReader(bytes.NewReader(start), body), size: size}
	if received.Digest, err = s.blobs.Write(ctx, received.ID, whole); err != nil {
		return err
	}
	// Whatever commit returns, the file stays: only the blob's row can tell whether it was committed.
	return finish()
}

// SizedBody is a body whose sender has announced its size. One that cannot fit is refused before it is read.
type SizedBody interface {
	// AnnouncedSize is negative if the size is unknown.
	AnnouncedSize() int64
}

func announcedSize(body io.Reader) int64 {
	if sized, ok := body.(SizedBody); ok {
		return sized.AnnouncedSize()
	}
	return -1
}

// sizedReader passes a body's announced size on.
type sizedReader struct {
	io.Reader
	size int64
}

func (r sizedReader) AnnouncedSize() int64 { return r.size }

// admitBody refuses a body for which there is no room, and none can be made.
func (s *Store) admitBody(ctx context.Context, size int64, permitted func() error) error {
	if s.reserve.tooSmallFor(size) == nil && s.reserve.AdmitRows() == nil {
		return nil
	}
	// Whoever may not write learns nothing about the disk, and causes no erasure.
	if err := permitted(); err != nil {
		return err
	}
	if err := s.room.admitSize(ctx, size); err != nil {
		return err
	}
	return s.room.await(ctx, time.Now().Add(keymap.RoomTimeout), max(size, rowsEstimate), s.reserve.AdmitRows)
}

// requestBody marks a body's failures, so that they can be told apart from the disk's and the database's.
type requestBody struct {
	body io.Reader
	size int64
}

func (u *requestBody) Read(buffer []byte) (int, error) {
	n, err := u.body.Read(buffer)
	u.size += int64(n)
	if u.size > MaxObjectBytes {
		return n, errs.TooLarge
	}
	if err != nil && err != io.EOF { // A wrapped EOF is no clean end.
		return n, errs.Explained{Kind: errs.IncompleteUpload, Cause: err}
	}
	return n, err
}
