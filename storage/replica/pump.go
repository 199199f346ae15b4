package replica

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/panics"
)

const (
	pollEvery = 200 * time.Millisecond
	// An idle link still calls, which is how a deposed primary learns of it.
	heartbeatEvery = 3 * time.Second
	longestBackOff = 15 * time.Second
	// Each link at work holds a connection to the database.
	linksAtOnce, failingLinksAtOnce = 6, 3
)

// pump is what this node remembers of a link between its turns.
type pump struct {
	busy    atomic.Bool
	backOff time.Duration
	next    time.Time
	// sent is the bucket's two sequencers at the last call.
	sent [2]history.Seq
}

// Run sends every link's changes until ctx ends. One node at a time works on each link.
func (s *Site) Run(ctx context.Context) {
	var running sync.WaitGroup
	defer running.Wait()
	// Calls to a site that does not answer take long, and must leave room for those to the others.
	sound, failing := make(chan struct{}, linksAtOnce), make(chan struct{}, failingLinksAtOnce)
	for ticks := time.Tick(pollEvery); ; {
		links, _ := s.Keymap.Links(ctx, 0) // The worker runner reports a database that is away.
		for _, link := range links {
			known, _ := s.pumps.LoadOrStore(link.ID, new(pump))
			if p := known.(*pump); p.busy.CompareAndSwap(false, true) {
				running.Go(func() {
					defer p.busy.Store(false)
					slots := sound
					if link.Error != "" {
						slots = failing
					}
					slots <- struct{}{}
					defer func() { <-slots }()
					s.turn(ctx, link, p)
				})
			}
		}
		select {
		case <-ctx.Done():
			return
		case <-ticks:
		}
	}
}

func (s *Site) turn(ctx context.Context, link keymap.Link, p *pump) {
	if time.Now().Before(p.next) {
		return
	}
	due, err := s.Keymap.DueKeys(ctx, link.ID, s.now(), 1)
	bucket, bucketErr := s.bucket(ctx, link.Bucket)
	if err != nil || bucketErr != nil {
		return
	}
	state := [2]history.Seq{bucket.State().ACLSeq, bucket.State().SettingsSeq}
	heartbeat := heartbeatEvery
	if link.Plain {
		heartbeat = plainHeartbeatEvery
	}
	if len(due) == 0 && state == p.sent && link.Error == "" && s.now().Sub(link.Heard).Abs() < heartbeat {
		return
	}
	err = panics.Catch(ctx, "sending over a link", func() error { return s.Send(ctx, link) })
	if err == nil {
		p.backOff, p.sent = 0, state
	} else if ctx.Err() == nil {
		if err.Error() != link.Error {
			s.Log.WarnContext(ctx, "a link is failing", "bucket", link.Bucket, "link", link.Name, "error", err)
		}
		p.backOff = min(2*p.backOff+pollEvery, longestBackOff)
		p.next = time.Now().Add(p.backOff)
	}
}
