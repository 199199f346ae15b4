// Package web renders the console's pages. It runs no SQL and knows no router.
package web

import (
	"context"
	"net/url"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/recovery"
)

// Frame is what surrounds every page that a signed-in user sees.
type Frame struct {
	User accounts.User
	// Here is the page's own address.
	Here *url.URL
	// Actor decides which actions the page offers.
	Actor access.Actor
	// Protection is the site's. It says for how long what a page removes can be recovered.
	Protection storage.Protection
	// Buckets are those in the rail, which is the navigation at the side of the page. MoreBuckets says that there
	// are others.
	Buckets     []storage.BucketUsage
	MoreBuckets bool
	// Owners names, by id, the other users whose buckets are on the page.
	Owners  map[string]string
	Notices []Notice
	// Jobs are running or paused in the bucket that the page is about.
	Jobs []recovery.Job
	// HasUploads is true if the viewer has unfinished uploads to see in that bucket.
	HasUploads bool
	// Held counts, for each bucket on the page, the removals that wait for the viewer's decision.
	Held map[string]int64
}

// Notice reports what the last request did.
type Notice struct {
	Text string
	Tone Tone
	// UndoURL, if set, reverses that when posted to.
	UndoURL string
}

// Tone colours a badge or a notice.
type Tone string

// The tones. Danger is only for what cannot be undone.
const (
	Plain   Tone = "plain"
	Good    Tone = "good"
	Caution Tone = "caution"
	Danger  Tone = "danger"
)

type frameKey struct{}

// WithFrame returns the context in which to render a signed-in user's page.
func WithFrame(ctx context.Context, frame Frame) context.Context {
	return context.WithValue(ctx, frameKey{}, frame)
}

// periodOf returns a bucket's soft-delete period.
func periodOf(ctx context.Context, bucket storage.BucketUsage) time.Duration {
	return frameOf(ctx).Protection.PeriodOf(&bucket.Bucket)
}

func frameOf(ctx context.Context) Frame {
	frame, _ := ctx.Value(frameKey{}).(Frame)
	return frame
}
