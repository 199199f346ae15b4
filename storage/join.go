package storage

import (
	"fmt"

	"cairn/storage/checksum"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
)

// MaxExtents is the most stretches of blobs that one version can be made of.
const MaxExtents = 100_000

var errTooManyBytes = fmt.Errorf("%w: the limit is 5 TiB", errs.TooLarge)

// joiner concatenates stored content into one version, without copying any bytes.
type joiner struct {
	pieces  []keymap.Piece
	size    int64
	extents int
	crc32c  uint32
}

func (j *joiner) add(content keymap.Content, size int64, crc32c uint32) {
	j.pieces = append(j.pieces, keymap.Whole(content, size))
	j.size += size
	j.extents += content.Extents
	j.crc32c = checksum.JoinCRC32C(j.crc32c, crc32c, size)
}

func (j *joiner) checkLimits() error {
	if j.size > MaxObjectBytes {
		return errTooManyBytes
	}
	if j.extents > MaxExtents {
		return fmt.Errorf("%w: it would be made of more than %d extents", errs.TooLarge, MaxExtents)
	}
	return nil
}

// into makes the pieces the version's content. It changes the turn, so the caller must not refuse the write
// afterwards.
func (j *joiner) into(turn *keymap.Turn, version *Version) (err error) {
	if err := j.checkLimits(); err != nil {
		return err
	}
	version.Size = j.size
	version.CRC32C = j.crc32c
	version.Content, err = turn.Join(j.pieces)
	return err
}
