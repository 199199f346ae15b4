package activity

import (
	"context"
	"slices"
	"strings"
	"time"

	"cairn/storage/access"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/permit"
	"cairn/storage/valid"
)

// This file groups the changes in a folder into moments, which someone who looks for an earlier state can choose
// from. moments_read.go finds the changes.

// MomentKind is what was done to files at a moment.
type MomentKind string

// The kinds of moment.
const (
	FilesAdded     MomentKind = "added"
	FilesUpdated   MomentKind = "updated"
	FilesDeleted   MomentKind = "deleted"
	FilesUndeleted MomentKind = "undeleted"
	FilesPurged    MomentKind = "purged"
	FilesMoved     MomentKind = "moved"
)

// Moment is a run of changes of one kind, by one actor.
type Moment struct {
	Kind        MomentKind
	By          history.Actor
	First, Last time.Time
	// Changes counts them. Key is the file that was changed, if there was only one.
	Changes int64
	Key     string
	// ReachesOutside is true if Changes also counts changes outside the folder. It may be that all of them were.
	ReachesOutside bool
}

// MomentQuery asks for the moments of a folder with all that is below it, or of one file.
type MomentQuery struct {
	Bucket, Folder string
	// Key, unless it is empty, takes the place of Folder.
	Key string
	// Before, unless it is zero, leaves out the moments that began at that time or later.
	Before time.Time
	Limit  int
}

// keyRange is the keys from one string up to, but not including, another.
type keyRange struct{ from, to string }

func (q MomentQuery) keys() keyRange {
	if q.Key != "" {
		return keyRange{q.Key, q.Key + "\x01"}
	}
	return keyRange{q.Folder, q.Folder + keymap.AboveAllKeys}
}

// Moments is a page of moments, newest first.
type Moments struct {
	Items []Moment
	// Older is the Before of the next page. It is zero if there is none.
	Older time.Time
	// FromLog is true if the folder was too large to read its histories. The moments then go back no further than
	// the activity log does.
	FromLog bool
}

// Moments returns the moments at which files changed. It tells only what the files' timelines would tell the actor,
// unless they may read the bucket's log. Its work is bounded, whatever the size of the bucket.
func (s *Service) Moments(ctx context.Context, actor access.Actor, query MomentQuery) (Moments, error) {
	keys := query.keys()
	bucket, err := s.core.BucketForKey(ctx, actor, access.ListBucketVersions, query.Bucket, keys.from)
	if err != nil {
		return Moments{}, err
	}
	if err := valid.Text(keys.from); err != nil {
		return Moments{}, err
	}
	search := changeSearch{
		bucket: bucket.ID, keys: keys, before: query.Before,
		seesLog:         permit.May(actor, access.Manage, &bucket.Bucket, nil),
		seesSoftDeleted: permit.May(actor, access.ListSoftDeleted, &bucket.Bucket, nil),
	}
	if search.before.IsZero() {
		search.before = s.core.Now().AddDate(1, 0, 0) // Another node's clock may be ahead.
	}
	found, err := s.queries.changes(ctx, search)
	if err != nil {
		return Moments{}, s.core.Explain(ctx, err)
	}
	page := Moments{Items: groupMoments(found.changes), Older: found.readBackTo, FromLog: found.fromLog}
	page.Items = slices.DeleteFunc(page.Items, func(m Moment) bool { return !m.First.Before(search.before) })
	page.cut(max(query.Limit, 1))
	return page, nil
}

// cut ends the page after limit moments. It keeps together those that began at the same time, because the cursor
// is a time.
func (m *Moments) cut(limit int) {
	for limit < len(m.Items) && m.Items[limit].First.Equal(m.Items[limit-1].First) {
		limit++
	}
	if limit < len(m.Items) {
		m.Items = m.Items[:limit]
		m.Older = m.Items[limit-1].First
	}
}

// momentGap is the longest pause within a moment.
const momentGap = time.Minute

// growingMoment is a moment that later changes may still join.
type growingMoment struct {
	Moment
	keys map[string]bool
	// movedIn and movedOut count the two halves of moves, of which a folder may see one or both.
	movedIn, movedOut int64
}

// groupMoments joins changes into moments, and returns those newest first.
func groupMoments(changes []Moment) []Moment {
	slices.SortStableFunc(changes, func(a, b Moment) int { return a.First.Compare(b.First) })
	type stream struct {
		by   history.Actor
		kind MomentKind
	}
	open := map[stream]*growingMoment{}
	var grown []*growingMoment
	for _, change := range changes {
		kind := kindOfMoment(change)
		// A person does one thing after another. A program or a job does several kinds of thing at once.
		from := stream{by: change.By}
		if change.By.KeyID != "" || change.By.Job != "" {
			from.kind = kind
		}
		if !open[from].takes(kind, change) {
			open[from] = &growingMoment{Moment: Moment{Kind: kind, By: change.By, First: change.First, Key: change.Key}, keys: map[string]bool{}}
			grown = append(grown, open[from])
		}
		open[from].add(change)
	}
	var moments []Moment
	for _, moment := range slices.Backward(grown) {
		moments = append(moments, moment.Moment)
	}
	return moments
}

// kindOfMoment takes both halves of a move, the new file and the deletion, for one kind. A job's id begins with
// its kind.
func kindOfMoment(change Moment) MomentKind {
	if strings.HasPrefix(change.By.Job, "move-") {
		return FilesMoved
	}
	return change.Kind
}

// takes reports whether a change belongs to the moment, which may be nil. A second change to the same file begins a
// new moment, so that the state between the two can be chosen.
func (g *growingMoment) takes(kind MomentKind, change Moment) bool {
	if g == nil || g.Kind != kind || change.First.Sub(g.Last) > momentGap {
		return false
	}
	return kind == FilesPurged || change.Key == "" || !g.keys[change.Key]
}

func (g *growingMoment) add(change Moment) {
	g.keys[change.Key] = true
	g.Last = latest(g.Last, change.Last)
	g.ReachesOutside = g.ReachesOutside || change.ReachesOutside
	switch {
	case g.Kind != FilesMoved:
		g.Changes += change.Changes
	case change.Kind == FilesDeleted || change.Kind == FilesMoved:
		g.movedOut += change.Changes
	default:
		g.movedIn += change.Changes
	}
	g.Changes = max(g.Changes, g.movedIn, g.movedOut)
	if g.Changes > 1 {
		g.Key = ""
	}
}
