package storage

import (
	"context"
	"slices"
	"time"

	"cairn/storage/access"
	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
)

// MomentKind is what happened at a moment in a key's timeline.
type MomentKind int

// The kinds of moment.
const (
	MomentWritten MomentKind = iota
	MomentDeleted
	MomentUndeleted
	// MomentRemoved is a version that has left the history, in the place where it was written. Its SoftDeletion says
	// how it left. If that has no EraseAt, it is gone for good, and only its size and time are known.
	MomentRemoved
	// MomentFormerVersion is a version from before the file was moved or renamed. It is still under the old name, where
	// it may be soft-deleted.
	MomentFormerVersion
)

// Moment is one line of a key's timeline.
type Moment struct {
	Kind  MomentKind
	At    time.Time
	Actor history.Actor
	// Version is the content version or the marker. It is nil for an undelete,
	// and for a deletion whose marker has since been removed.
	Version *Version
	// Expires is when a rule takes a content version.
	Expires expiry.Due
	// Label is set for a content version, unless the file has more than MaxNumberedVersions.
	history.Label
	// Former is the name under which a MomentFormerVersion is kept.
	Former *Place
	// MovedFrom is set if a move made the version, or moved the file back. MovedTo is set if a move deleted the key,
	// or without versioning removed the version.
	MovedFrom, MovedTo *Place

	// position orders the moments. An undelete stands with the deletion that it undid.
	position history.Seq
}

// TimelineQuery selects part of a key's timeline.
type TimelineQuery struct {
	Bucket, Key, After string
	Limit              int
	// WithRemoved adds the versions that are soft-deleted or erased.
	WithRemoved bool
}

// Timeline returns a key's versions, deletions and undeletes, newest first, with the versions from before
// its file was moved there. A page may run a little over its limit, to keep an undelete with its deletion.
func (s *Store) Timeline(ctx context.Context, actor access.Actor, query TimelineQuery) (paging.Page[Moment], error) {
	action := access.ListBucketVersions
	if query.WithRemoved {
		action = access.ListSoftDeleted
	}
	bucket, err := s.BucketForKey(ctx, actor, action, query.Bucket, query.Key)
	if err != nil {
		return paging.Page[Moment]{}, err
	}
	cursor, err := Ref{Bucket: query.Bucket, Key: query.Key, VersionID: query.After}.parse()
	if err != nil {
		return paging.Page[Moment]{}, err
	}
	below := history.End
	limit := paging.Size(query.Limit)
	if !cursor.Seq.IsZero() {
		below = cursor.Seq
	}
	versions, err := s.keymap.History(ctx, bucket.ID, query.Key, below, limit+2)
	if err != nil {
		return paging.Page[Moment]{}, s.core.Explain(ctx, err)
	}
	dues, err := s.forecast(ctx, &bucket.Bucket, versions)
	if err != nil {
		return paging.Page[Moment]{}, s.core.Explain(ctx, err)
	}
	if query.WithRemoved {
		removed, err := s.keymap.RemovedHistory(ctx, bucket.ID, query.Key, below, limit+2)
		if err != nil {
			return paging.Page[Moment]{}, s.core.Explain(ctx, err)
		}
		versions = append(versions, removed...)
	}
	hideDescriptions(actor, &bucket.Bucket, versions)
	intervals, err := s.keymap.Intervals(ctx, keymap.Reach(query.WithRemoved), bucket.ID, query.Key, below, limit+2)
	if err != nil {
		return paging.Page[Moment]{}, s.core.Explain(ctx, err)
	}
	trail, err := s.trailOf(ctx, actor, Place{Bucket: bucket, Key: query.Key}, query.WithRemoved)
	if err != nil {
		return paging.Page[Moment]{}, s.core.Explain(ctx, err)
	}
	former, err := trail.formerMoments(ctx, below, limit+2)
	if err != nil {
		return paging.Page[Moment]{}, s.core.Explain(ctx, err)
	}
	page := pageOfMoments(append(moments(versions, intervals, dues), former...), limit)
	return page, trail.describe(ctx, bucket.Name, page.Items)
}

// hideDescriptions empties the metadata and tags of the versions that the actor may not open.
func hideDescriptions(actor access.Actor, bucket *Bucket, versions []Version) {
	for i := range versions {
		if !May(actor, access.GetObject, bucket, &versions[i]) {
			versions[i].Metadata = Metadata{}
			versions[i].Tags = nil
		}
	}
}

// describe gives the moments of a key in a bucket their labels, and the other ends of their moves.
func (t *trail) describe(ctx context.Context, bucket string, moments []Moment) (err error) {
	labels := t.labels()
	for i := range moments {
		moment := &moments[i]
		here := bucket
		if moment.Former != nil {
			here = moment.Former.Bucket.Name
		}
		from, to := moment.moves()
		if moment.MovedFrom, err = t.otherEnd(ctx, here, from, moment.position); err != nil {
			return err
		}
		left := moment.position
		if moment.Kind == MomentRemoved {
			left = moment.Version.SoftDeletion.Position
		}
		if moment.MovedTo, err = t.otherEnd(ctx, here, to, left); err != nil {
			return err
		}
		if moment.Version != nil {
			moment.Label = labels[moment.Version.Seq]
		}
	}
	return nil
}

// moves returns the moves that brought the file and took it away at this moment. Either may be nil.
func (m Moment) moves() (from, to *history.Move) {
	switch m.Kind {
	case MomentDeleted:
		return nil, m.Actor.Move
	case MomentRemoved:
		return m.Actor.Move, m.Version.SoftDeletion.By.Move
	default:
		return m.Actor.Move, nil
	}
}

// moments merges a key's entries with the intervals during which it was deleted.
func moments(versions []Version, intervals []history.Interval, dues map[history.Seq]expiry.Due) []Moment {
	var all []Moment
	var lastUndelete history.Seq
	for _, interval := range intervals {
		if !interval.Until.IsZero() && interval.Until != lastUndelete {
			lastUndelete = interval.Until
			all = append(all, Moment{Kind: MomentUndeleted, At: interval.Until.Time(), Actor: interval.UndoneBy, position: interval.Since})
		}
	}
	// A marker and its interval share a time, even when the marker is a stand-in.
	marked := map[time.Time]bool{}
	for i, version := range versions {
		moment := Moment{Kind: MomentWritten, At: version.Modified(), Actor: version.Actor, Version: &versions[i], Expires: dues[version.Seq], position: version.Seq}
		if version.Marker {
			moment.Kind = MomentDeleted
			marked[moment.At] = true
		}
		if version.SoftDeletion != nil {
			moment.Kind = MomentRemoved
		}
		all = append(all, moment)
	}
	for _, interval := range intervals {
		if at := interval.Since.Time(); !marked[at] {
			all = append(all, Moment{Kind: MomentDeleted, At: at, Actor: interval.Actor, position: interval.Since})
		}
	}
	return all
}

// pageOfMoments cuts a page of the newest. It never separates moments that share a time, so that the cursor can be a time.
func pageOfMoments(all []Moment, limit int) paging.Page[Moment] {
	slices.SortStableFunc(all, func(a, b Moment) int { return b.position.Time().Compare(a.position.Time()) })
	for limit < len(all) && all[limit].position.Time().Equal(all[limit-1].position.Time()) {
		limit++
	}
	return paging.Cut(all, limit, func(m Moment) string { return history.First(m.position.Time()).String() })
}
