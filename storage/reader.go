package storage

import (
	"context"
	"errors"
	"fmt"
	"io"
	"sort"

	"github.com/google/uuid"

	"cairn/storage/errs"
	"cairn/storage/integrity"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

// extentsPerPage bounds a reader's memory, whatever the number of extents.
const extentsPerPage = 128

// Reader reads a version's bytes, verifying each block before it gives any of
// it out. It holds at most one file open.
type Reader struct {
	*Object

	ctx          context.Context //nolint:containedctx // io.Reader has no way to pass one
	store        *Store
	offset, stop int64
	extents      []keymap.Extent
	open         *blob.Reader
	unpin        func()
}

// Limit narrows the reader to a range, and fails now if its first block is damaged or
// another is known to be, while the caller can still send an error in place of a success.
func (r *Reader) Limit(offset, length int64) error {
	r.offset = offset
	r.stop = min(offset+length, r.Size)
	if r.offset >= r.stop {
		return nil
	}
	first, err := r.peek()
	if err != nil || r.offset+int64(len(first)) == r.stop {
		return err
	}
	return r.tryKnownDamage()
}

// tryKnownDamage fails if the range has a block that is on record as damaged. It reads that block, which may have
// been repaired since.
func (r *Reader) tryKnownDamage() error {
	at, found, err := r.store.keymap.KnownDamage(r.ctx, r.Content, r.offset, r.stop)
	if !found {
		return r.store.core.Explain(r.ctx, err)
	}
	defer func(offset int64) { r.offset = offset }(r.offset)
	r.offset = at
	_, err = r.peek()
	return err
}

func (r *Reader) Read(buffer []byte) (int, error) {
	if r.offset >= r.stop {
		return 0, io.EOF
	}
	verified, err := r.peek()
	n := copy(buffer, verified)
	r.offset += int64(n)
	return n, err
}

// WriteTo sends whole blocks, without copying them.
func (r *Reader) WriteTo(to io.Writer) (written int64, err error) {
	for r.offset < r.stop {
		verified, err := r.peek()
		if err != nil {
			return written, err
		}
		n, err := to.Write(verified)
		r.offset += int64(n)
		written += int64(n)
		if err != nil {
			return written, err
		}
	}
	return written, nil
}

// Seek moves within the whole version.
func (r *Reader) Seek(offset int64, whence int) (int64, error) {
	switch whence {
	case io.SeekCurrent:
		offset += r.offset
	case io.SeekEnd:
		offset += r.Size
	}
	if offset < 0 {
		return r.offset, errs.Invalid("an offset cannot be negative")
	}
	r.offset = offset
	return offset, nil
}

// Close lets the content be collected, if nothing else refers to it.
func (r *Reader) Close() error {
	r.unpin()
	r.unpin = func() {}
	r.stop = 0
	return r.closeBlob()
}

func (r *Reader) closeBlob() error {
	if r.open == nil {
		return nil
	}
	open := r.open
	r.open = nil
	return open.Close()
}

// peek returns some verified bytes at the offset.
func (r *Reader) peek() (verified []byte, err error) {
	defer func() { err = r.store.core.Explain(r.ctx, err) }()
	extent, err := r.extent()
	if err != nil {
		return nil, err
	}
	offset := extent.BlobOffset + r.offset - (extent.Stop - extent.Length)
	if verified, err = r.from(extent.Blob, offset); errors.Is(err, blob.ErrDamaged) {
		r.store.noteDamage(r.ctx, extent.Blob.ID, offset, integrity.ByRead, err)
	}
	return verified[:min(int64(len(verified)), min(extent.Stop, r.stop)-r.offset)], err
}

func (r *Reader) from(stored blob.Blob, offset int64) (verified []byte, err error) {
	if r.open == nil || r.open.ID() != stored.ID {
		if err := r.closeBlob(); err != nil {
			return nil, err
		}
		if r.open, err = r.store.blobs.NewReader(r.ctx, stored); err != nil {
			return nil, err
		}
	}
	return r.open.From(offset)
}

// extent finds the extent at the offset, reading another page of them if need be.
func (r *Reader) extent() (extent keymap.Extent, err error) {
	if r.Content.List == uuid.Nil {
		return keymap.Extent{Stop: r.Size, Length: r.Size, Blob: r.blob}, nil
	}
	if extent, found := r.loadedExtent(); found {
		return extent, nil
	}
	limit := int(min(extentsPerPage, r.stop-r.offset))
	if r.extents, err = r.store.keymap.Extents(r.ctx, r.Content.List, r.offset, limit); err != nil {
		return extent, err
	}
	extent, found := r.loadedExtent()
	if !found {
		err = fmt.Errorf("%w: list %s has no extent at %d", blob.ErrDamaged, r.Content.List, r.offset)
	}
	return extent, err
}

func (r *Reader) loadedExtent() (keymap.Extent, bool) {
	i := sort.Search(len(r.extents), func(i int) bool { return r.extents[i].Stop > r.offset })
	if i == len(r.extents) || r.extents[i].Stop-r.extents[i].Length > r.offset {
		return keymap.Extent{}, false
	}
	return r.extents[i], true
}
