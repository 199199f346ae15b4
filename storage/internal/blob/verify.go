package blob

import (
	"errors"
	"fmt"
	"os"
)

// CheckSize finds a blob that is missing, cut short or too long, without reading it.
func (d *Dir) CheckSize(blob Blob) error {
	size := int64(len(blob.Data))
	if blob.Store != InRow {
		file, err := d.Open(blob.ID)
		if err != nil {
			return err
		}
		var info os.FileInfo
		if info, err = file.Stat(); errors.Join(err, file.Close()) != nil {
			return fmt.Errorf("%w: cannot measure blob %s", ErrDamaged, blob.ID)
		}
		size = info.Size()
	}
	if size != blob.Size {
		return fmt.Errorf("%w: blob %s has %d bytes instead of %d", ErrDamaged, blob.ID, size, blob.Size)
	}
	return nil
}

// Verify reads a blob against its checksums from the start of a block on, for as long
// as more allows, which is told the length of each block that passed. It returns where it stopped.
func (d *Dir) Verify(blob Blob, offset int64, more func(verified int) bool) (stopped int64, err error) {
	reader, err := d.NewReader(blob)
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
	return offset, d.CheckSize(blob)
}
