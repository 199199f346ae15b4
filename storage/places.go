package storage

import (
	"cmp"
	"context"
	"errors"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/valid"
)

// Place is a name that a file had or was given. It is empty if the actor may not see that name, or its bucket is gone.
type Place struct {
	Bucket *BucketUsage
	Key    string
}

// places tells one actor where files were moved, as far as they may know. It loads each bucket once.
type places struct {
	store   *Store
	actor   access.Actor
	buckets map[string]*BucketUsage
}

func (s *Store) placesFor(actor access.Actor) places {
	return places{store: s, actor: actor, buckets: map[string]*BucketUsage{}}
}

// otherEnd returns the other end of a move that was made at a position in a bucket, or nil if move is nil.
func (p places) otherEnd(ctx context.Context, here string, move *history.Move, at history.Seq) (*Place, error) {
	if move == nil {
		return nil, nil //nolint:nilnil // nil means that there was no move
	}
	name := cmp.Or(move.Bucket, here)
	bucket, isLoaded := p.buckets[name]
	if !isLoaded {
		var err error
		if bucket, err = p.store.core.Bucket(ctx, name); err != nil && !errors.Is(err, errs.NoSuchBucket) {
			return nil, err
		}
		p.buckets[name] = bucket
	}
	// A bucket that was made after the move has only taken over the name.
	isAnother := bucket == nil || move.Bucket != "" && bucket.Created.After(at.Time())
	isVisible := !isAnother && permit.OnKey(p.actor, access.ListBucketVersions, &bucket.Bucket, move.Key) == nil
	if !isVisible {
		return &Place{}, nil
	}
	return &Place{Bucket: bucket, Key: move.Key}, nil
}

// Departure says where the file of a key went.
type Departure struct {
	To Place
	At time.Time
	By history.Actor
	// IsThere is true if that name has a file now. HasTimeline is true also if it has one that can be brought back.
	IsThere, HasTimeline bool
}

// Departure returns nil unless a key has no file because that was moved or renamed.
func (s *Store) Departure(ctx context.Context, actor access.Actor, bucketName, key string) (*Departure, error) {
	bucket, err := s.BucketForKey(ctx, actor, access.ListBucketVersions, bucketName, key)
	if err != nil {
		return nil, err
	}
	if err := valid.Key(key); err != nil {
		return nil, err
	}
	here, err := s.listedAt(ctx, actor, Place{Bucket: bucket, Key: key})
	if err != nil || here.Deletion.Actor.Move == nil {
		return nil, err
	}
	to, err := s.placesFor(actor).otherEnd(ctx, bucketName, here.Deletion.Actor.Move, here.Deletion.Since)
	if err != nil {
		return nil, err
	}
	departure := &Departure{To: *to, At: here.Deletion.Since.Time(), By: here.Deletion.Actor}
	if to.Bucket == nil {
		return departure, nil
	}
	there, err := s.listedAt(ctx, actor, *to)
	departure.HasTimeline = there.Key != ""
	departure.IsThere = departure.HasTimeline && !there.Deleted
	return departure, err
}

// listedAt returns what the actor's listings, with deleted files, have at a name. That is the zero Item if nothing.
func (s *Store) listedAt(ctx context.Context, actor access.Actor, name Place) (Item, error) {
	indexes := []keymap.Index{keymap.Live, keymap.Deleted}
	if permit.OnKey(actor, access.ListSoftDeleted, &name.Bucket.Bucket, name.Key) == nil {
		indexes = append(indexes, keymap.Gone)
	}
	for _, index := range indexes {
		found, err := s.keymap.Named(ctx, index, name.Bucket.ID, []string{name.Key})
		if err != nil {
			return Item{}, s.core.Explain(ctx, err)
		}
		if len(found) > 0 {
			return found[0], nil
		}
	}
	return Item{}, nil
}
