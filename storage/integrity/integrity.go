// Package integrity finds damaged blobs, keeps a queue of their repairs, and
// mends them with copies from other sites.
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

// Finder is what came upon some damage.
type Finder string

// The finders.
const (
	ByScrub       Finder = "scrub"
	ByRead        Finder = "read"
	ByCheck       Finder = "check"
	ByReplication Finder = "replication"
)

// Fetch offers each other site's copy of a blob to accept, until that returns nil.
// Otherwise its error says why no copy would do; admins see it.
type Fetch func(ctx context.Context, id blob.ID, accept func(io.Reader) error) error

// Service watches over one site's blobs.
type Service struct {
	Keymap *keymap.Keymap
	Blobs  *blob.Stores
	Log    *slog.Logger
	Fetch  Fetch
	// Pin keeps blobs from the collector.
	Pin func(...blob.ID) (release func())
}

// Record queues the repair of a blob that failed at an offset, unless it is its store that failed.
func (s *Service) Record(ctx context.Context, id blob.ID, offset int64, finder Finder, cause error) error {
	if errors.Is(cause, blob.ErrUnavailable) {
		return cause
	}
	news, err := s.Keymap.RecordDamage(context.WithoutCancel(ctx), keymap.Damage{
		Blob: id, At: offset - offset%blob.BlockSize, Detail: Describe(cause), FoundBy: string(finder), Found: s.Keymap.Clock.Now(),
	})
	if news {
		s.Log.ErrorContext(ctx, "a blob is damaged", "blob", id, "found_by", finder, "cause", cause)
	}
	return err
}

const maxDescription = 1000

// Describe makes an error fit to store, even if it quotes another site.
func Describe(cause error) string {
	text := strings.TrimPrefix(cause.Error(), blob.ErrDamaged.Error()+": ")
	return strings.ToValidUTF8(strings.ReplaceAll(text[:min(len(text), maxDescription)], "\x00", ""), "")
}

// Verify reads a whole blob at full speed, and returns where it is damaged. It
// finds nothing once ctx has ended, so ask ctx before you trust that.
func (s *Service) Verify(ctx context.Context, stored blob.Blob) (offset int64, fault error) {
	return s.Blobs.Verify(ctx, stored, 0, func(int) bool { return ctx.Err() == nil })
}
