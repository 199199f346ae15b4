package storage

import (
	"context"
	"crypto/md5"
	"errors"
	"fmt"
	"math"

	"cairn/storage/access"
	"cairn/storage/checksum"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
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
	j.pieces = append(j.pieces, keymap.WholePiece(content, size))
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

// Component is one source of a composite, as it was then.
type Component = keymap.Component

// composite is a joiner that also records the sources of a compose or an append.
type composite struct {
	joiner
	sources    []Component
	components int
	// unpublished is true if any source is.
	unpublished bool
	// identity is what the ETag is a hash of.
	identity []byte
}

// add appends a stored version. The newly received bytes of an append have no bucket.
func (c *composite) add(bucket string, source *Version) {
	c.joiner.add(source.Content, source.Size, source.CRC32C)
	component := Component{Size: source.Size}
	if bucket != "" {
		component.Bucket = bucket
		component.Key = source.Key
		component.VersionID = source.VersionID()
	}
	c.sources = append(c.sources, component)
	c.unpublished = c.unpublished || source.Unpublished
	// Empty sources have no extents, so no other limit keeps this from overflowing.
	c.components = min(c.components+max(source.Components, 1), math.MaxInt32)
	c.identity = fmt.Appendf(c.identity, "%s %d\n", source.ETag, source.Size)
}

// into makes the sources the version's content, and gives it a composite's ETag.
func (c *composite) into(turn *keymap.Turn, version *Version) error {
	version.ETag = fmt.Sprintf("%x-%d", md5.Sum(c.identity), len(c.sources))
	version.Components = c.components
	version.Unpublished = c.unpublished
	version.Assembly = &Assembly{Sources: c.sources}
	return c.joiner.into(turn, version)
}

// MadeFrom returns a composite's sources. Appended bytes, and sources that the actor may not list, have only their
// size.
func (s *Store) MadeFrom(ctx context.Context, actor access.Actor, object *Object) ([]Component, error) {
	assembly, err := s.Assembly(ctx, object)
	if err != nil {
		return nil, err
	}
	buckets := map[string]*Bucket{"": nil} // Appended bytes have no bucket.
	for i, source := range assembly.Sources {
		if _, loaded := buckets[source.Bucket]; !loaded {
			bucket, err := s.core.Bucket(ctx, source.Bucket)
			if err != nil && !errors.Is(err, errs.NoSuchBucket) {
				return nil, err
			}
			buckets[source.Bucket] = bucketOf(bucket)
		}
		if permit.OnKey(actor, access.ListBucket, buckets[source.Bucket], source.Key) != nil {
			assembly.Sources[i] = Component{Size: source.Size}
		}
	}
	return assembly.Sources, nil
}
