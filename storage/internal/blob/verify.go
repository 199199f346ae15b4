package blob

import (
	"context"
	"fmt"
)

// CheckSize finds a blob that is missing, cut short or too long, without reading it.
func (s *Stores) CheckSize(ctx context.Context, blob Blob) error {
	size := int64(len(blob.Data))
	if blob.Store != InRow {
		backend, err := s.Named(blob.Store)
		if err == nil {
			size, err = backend.Measure(ctx, blob.ID)
		}
		if err != nil {
			return err
		}
	}
	if size != blob.Size {
		return fmt.Errorf("%w: blob %s has %d bytes instead of %d", ErrDamaged, blob.ID, size, blob.Size)
	}
	return nil
}

// Verify reads a blob against its checksums from the start of a block on, for as long
// as more allows, which is told the length of each block that passed. It returns where it stopped.
func (s *Stores) Verify(ctx context.Context, blob Blob, offset int64, more func(verified int) bool) (stopped int64, err error) {
	reader, err := s.NewReader(ctx, blob)
	if err != nil {
		return offset, err
	}
	defer reader.Close()
	for offset < blob.Size {
		block, err := reader.From(offset)
		if err != nil {
			return offset, err
		}
		if offset += int64(len(block)); !more(len(block)) {
			return offset, nil
		}
	}
	return offset, s.CheckSize(ctx, blob)
}
