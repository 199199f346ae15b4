package storage

import (
	"context"
	"slices"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/permit"
)

// This file follows a file back through its moves and renames. A move adds a version at the new name that says where
// it came from, and leaves the earlier versions under the old name. Nothing else connects the two.

const (
	// MaxNumberedVersions is how many of a file's newest versions are looked at. With more, none gets a number.
	MaxNumberedVersions = 5000
	// MaxFollowedMoves is how many moves are followed. Each older one still names the place that the file came from.
	MaxFollowedMoves = 25
)

// trail is a file's versions under its present name, and under the earlier ones that the actor may see.
type trail struct {
	places
	// withRemoved is true if soft-deleted versions are to be shown, wherever the actor may see them.
	withRemoved bool
	// versions has those of the present name first. The same version is never there twice.
	versions []trailVersion
	included map[history.Seq]bool
	// isCut is true if a limit was reached, so that there may be older versions.
	isCut bool
}

type trailVersion struct {
	history.Outlined
	Place
	// isFormer is true under an earlier name, and isShown is false if the actor cannot see the version.
	isFormer, isShown bool
}

// trailOf follows the moves of the file that has a name now. The caller has checked that the actor may list it.
func (s *Store) trailOf(ctx context.Context, actor access.Actor, name Place, withRemoved bool) (*trail, error) {
	t := &trail{places: s.placesFor(actor), withRemoved: withRemoved, included: map[history.Seq]bool{}}
	t.buckets[name.Bucket.Name] = name.Bucket
	outline, err := t.outline(ctx, name, history.End)
	if err != nil {
		return nil, err
	}
	t.include(name, outline, false)
	moves := 0
	for i := 0; i < len(t.versions); i++ { // Following a move adds more.
		version := t.versions[i]
		if version.MovedFrom == nil || !version.isShown {
			continue
		}
		moves++
		if moves > MaxFollowedMoves {
			t.isCut = true
			break
		}
		if err := t.follow(ctx, version); err != nil {
			return nil, err
		}
	}
	return t, nil
}

// follow adds the versions that a file had before it was moved. It leaves out those of an earlier file of the old
// name, which had been moved away itself.
func (t *trail) follow(ctx context.Context, arrival trailVersion) error {
	from, err := t.otherEnd(ctx, arrival.Bucket.Name, arrival.MovedFrom, arrival.Seq)
	if err != nil || from.Bucket == nil {
		return err
	}
	// A version that is reissued gets a new position with the same time.
	moved := history.Last(arrival.MovedFrom.Version.Time())
	outline, err := t.outline(ctx, *from, moved)
	if err != nil || len(outline) == 0 {
		return err
	}
	departure, err := t.store.keymap.LastDeparture(ctx, from.Bucket.ID, from.Key, outline[len(outline)-1].Seq, moved)
	t.include(*from, slices.DeleteFunc(outline, func(version history.Outlined) bool { return departure.After(version.Seq) }), true)
	return err
}

// outline returns a name's versions up to a position, as many as the trail still has room for.
func (t *trail) outline(ctx context.Context, name Place, upTo history.Seq) ([]history.Outlined, error) {
	room := MaxNumberedVersions - len(t.versions)
	outline, err := t.store.keymap.OutlineOfVersions(ctx, name.Bucket.ID, name.Key, upTo, room+1)
	if len(outline) > room {
		t.isCut = true
		outline = outline[:room]
	}
	return outline, err
}

func (t *trail) include(name Place, outline []history.Outlined, isFormer bool) {
	seesRemoved := t.withRemoved && permit.OnKey(t.actor, access.ListSoftDeleted, &name.Bucket.Bucket, name.Key) == nil
	for _, version := range outline {
		if t.included[version.Seq] {
			continue
		}
		t.included[version.Seq] = true
		isShown := version.Presence == history.InHistory || version.Presence == history.SoftDeleted && seesRemoved
		t.versions = append(t.versions, trailVersion{Outlined: version, Place: name, isFormer: isFormer, isShown: isShown})
	}
}

// labels returns nothing if the file's first version is not known.
func (t *trail) labels() map[history.Seq]history.Label {
	if t.isCut {
		return nil
	}
	outline := make([]history.Outlined, len(t.versions))
	for i, version := range t.versions {
		outline[i] = version.Outlined
	}
	return history.Labels(outline)
}

// formerMoments returns the newest versions under earlier names, from below a position.
func (t *trail) formerMoments(ctx context.Context, below history.Seq, limit int) ([]Moment, error) {
	former := slices.DeleteFunc(slices.Clone(t.versions), func(v trailVersion) bool { return !v.isFormer || !v.isShown || !below.After(v.Seq) })
	slices.SortFunc(former, func(a, b trailVersion) int { return b.Seq.Compare(a.Seq) })
	positions := map[Place][]history.Seq{}
	for _, version := range former[:min(len(former), limit)] {
		positions[version.Place] = append(positions[version.Place], version.Seq)
	}
	var moments []Moment
	for name, wanted := range positions {
		versions, err := t.store.keymap.VersionsAt(ctx, name.Bucket.ID, name.Key, wanted)
		if err != nil {
			return nil, err
		}
		hideDescriptions(t.actor, &name.Bucket.Bucket, versions)
		for i, version := range versions {
			moments = append(moments, Moment{
				Kind: MomentFormerVersion, At: version.Modified(), Actor: version.Actor, Version: &versions[i], Former: &name, position: version.Seq,
			})
		}
	}
	return moments, nil
}

// VersionNumbers returns the number that a key's timeline gives each version, by its position.
// It is empty if the file has too many.
func (s *Store) VersionNumbers(ctx context.Context, actor access.Actor, bucketName, key string) (map[history.Seq]int, error) {
	bucket, err := s.BucketForKey(ctx, actor, access.ListBucketVersions, bucketName, key)
	if err != nil {
		return nil, err
	}
	if _, err := (Ref{Bucket: bucketName, Key: key}).parse(); err != nil {
		return nil, err
	}
	trail, err := s.trailOf(ctx, actor, Place{Bucket: bucket, Key: key}, true)
	if err != nil {
		return nil, s.core.Explain(ctx, err)
	}
	numbers := map[history.Seq]int{}
	for position, label := range trail.labels() {
		numbers[position] = label.Number
	}
	return numbers, nil
}
