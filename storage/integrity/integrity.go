// Package integrity finds damaged blobs, keeps a queue of their repairs, and
// repairs them with copies from other sites.
package integrity

import (
	"context"
	"errors"
	"io"
	"log/slog"
	"strings"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
)

// The names of the two workers.
const (
	ScrubName  = "scrub"
	RepairName = "repairs"
)

// Finder is the activity that found some damage.
type Finder string

// The finders.
const (
	ByScrub       Finder = "scrub"
	ByRead        Finder = "read"
	ByCheck       Finder = "check"
	ByReplication Finder = "replication"
)

// Fetch passes each other site's copy of a blob to accept, until accept returns nil. If no copy is
// accepted, the error says why, and is shown to admins.
type Fetch func(ctx context.Context, id blob.ID, accept func(io.Reader) error) error

// Service watches over one site's blobs.
type Service struct {
	Keymap *keymap.Keymap
	Blobs  *blob.Stores
	Log    *slog.Logger
	Fetch  Fetch
	// Pin keeps the collector from removing the blobs until release is called.
	Pin func(...blob.ID) (release func())
}

// Record queues the repair of a blob that could not be read at an offset. If the cause is that the whole
// store is unavailable, the blob may be fine, so Record queues nothing and returns the cause.
func (s *Service) Record(ctx context.Context, id blob.ID, offset int64, finder Finder, cause error) error {
	if errors.Is(cause, blob.ErrUnavailable) {
		return cause
	}
	isNew, err := s.Keymap.RecordDamage(context.WithoutCancel(ctx), keymap.Damage{
		Blob: id, At: offset - offset%blob.BlockSize, Detail: Describe(cause), FoundBy: string(finder), Found: s.Keymap.Clock.Now(),
	})
	if isNew {
		s.Log.ErrorContext(ctx, "a blob is damaged", "blob", id, "found_by", finder, "cause", cause)
	}
	return err
}

const maxDescription = 1000

// Describe returns an error's text in a form that PostgreSQL can store: short, valid UTF-8 and without NUL.
// The error may quote whatever another site sent.
func Describe(cause error) string {
	text := strings.TrimPrefix(cause.Error(), blob.ErrDamaged.Error()+": ")
	return strings.ToValidUTF8(strings.ReplaceAll(text[:min(len(text), maxDescription)], "\x00", ""), "")
}

// Verify reads a whole blob at full speed, and returns where it is damaged. It stops without an error when
// ctx ends, so check ctx before taking a nil error to mean that the blob is sound.
func (s *Service) Verify(ctx context.Context, stored blob.Blob) (offset int64, fault error) {
	return s.Blobs.Verify(ctx, stored, 0, func(int) bool { return ctx.Err() == nil })
}
