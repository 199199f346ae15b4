package storage

import (
	"context"
	"crypto/md5"
	"errors"
	"fmt"
	"math"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
)

// Component is one source of a composite, as it was then.
type Component = keymap.Component

// composite is a joiner that also records the sources of a compose or an append.
type composite struct {
	joiner
	sources    []Component
	components int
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
	// Empty sources have no extents, so no other limit keeps this from overflowing.
	c.components = min(c.components+max(source.Components, 1), math.MaxInt32)
	c.identity = fmt.Appendf(c.identity, "%s %d\n", source.ETag, source.Size)
}

// into makes the sources the version's content, and gives it a composite's ETag.
func (c *composite) into(turn *keymap.Turn, version *Version) error {
	version.ETag = fmt.Sprintf("%x-%d", md5.Sum(c.identity), len(c.sources))
	version.Components = c.components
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
