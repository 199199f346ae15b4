// Package expirer carries out buckets' expiry rules. It checks no permission, because that was checked when the
// rule was saved.
package expirer

import (
	"context"
	"slices"
	"strings"
	"time"

	"cairn/storage/access"
	"cairn/storage/expiry"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/reaper"
)

// Name is the expirer's name among the workers, and the job that the activity log shows for its changes.
const Name = "expiry"

// Expirer carries out the expiry rules of one site. It takes its keymap and the size of its batches from the
// reaper.
type Expirer struct {
	*reaper.Reaper
	// Day is the length of the day in which rules count.
	Day time.Duration
}

// actorFor returns the actor that history records for a change by some rules. There are several where different
// rules take versions of one key in the same change.
func actorFor(rules ...string) access.Actor {
	return access.Actor{Name: "expiry rule " + strings.Join(slices.Compact(slices.Sorted(slices.Values(rules))), ", "), Job: Name, Operator: true}
}

// Kind is what a rule does to something.
type Kind int

// The kinds.
const (
	// Destroyed is a version that is gone for good.
	Destroyed Kind = iota
	// Hidden is a current version that gets a marker on top.
	Hidden
	// Aborted is an unfinished upload.
	Aborted
	// Reaped is a lone marker.
	Reaped
)

// Taken is something that a batch expired, or would.
type Taken struct {
	Kind Kind
	Key  string
	Seq  history.Seq
	Size int64
}

// stage is what a pass is looking at in a bucket. Its numbers are stored in a pass's progress.
type stage int

const (
	atVersions stage = iota
	atMarkers
	atUploads
	atEnd
)

// cursor is how far a pass has come in a bucket.
type cursor struct {
	Stage stage `json:"stage,omitempty"`
	// Key and Seq are the last entry or upload that is done.
	Key string      `json:"key,omitempty"`
	Seq history.Seq `json:"seq,omitzero"`
	// Newer counts the noncurrent versions of Key that the pass has kept so far.
	Newer int `json:"newer,omitempty"`
	// Rule is the index of the rule whose lone markers are being reaped, and Markers is how far that has come.
	Rule    int           `json:"rule,omitempty"`
	Markers reaper.Cursor `json:"markers,omitzero"`
}

// bucketPass is the part of a pass that goes through one bucket. A preview differs from it only in dryRun.
type bucketPass struct {
	*Expirer
	bucket *keymap.Bucket
	prefix string
	dryRun bool
	at     *cursor
}

func (s bucketPass) policy() expiry.Policy { return s.bucket.Expires(s.Day) }

func (s bucketPass) key(name string) keymap.Key { return keymap.Key{Bucket: s.bucket.Name, Name: name} }

// locked returns the bucket as it is under the op's locks, or nil if it has been deleted.
func (s bucketPass) locked(turn *keymap.Turn) *keymap.Bucket {
	if bucket := turn.Bucket(s.bucket.Name); bucket != nil && bucket.ID == s.bucket.ID {
		return bucket
	}
	return nil
}

// step does the next batch and moves the cursor past it.
func (s bucketPass) step(ctx context.Context) (taken []Taken, err error) {
	stages := [...]func(context.Context) ([]Taken, bool, error){atVersions: s.versions, atMarkers: s.markers, atUploads: s.uploads}
	taken, more, err := stages[s.at.Stage](ctx)
	if err != nil {
		return taken, err
	}
	if !more {
		*s.at = cursor{Stage: s.at.Stage + 1}
	}
	return taken, nil
}

// Preview tells visit, a batch at a time, what the bucket's rules would take
// below a prefix now. It stops when visit returns false, and reports whether it saw all.
func (e *Expirer) Preview(ctx context.Context, bucket *keymap.Bucket, prefix string, visit func([]Taken) bool) (complete bool, err error) {
	preview := bucketPass{Expirer: e, bucket: bucket, prefix: prefix, dryRun: true, at: new(cursor)}
	for more := true; more && preview.at.Stage != atEnd; {
		taken, err := preview.step(ctx)
		if err != nil {
			return false, err
		}
		more = visit(taken)
	}
	return preview.at.Stage == atEnd, nil
}
