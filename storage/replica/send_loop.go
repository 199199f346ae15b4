package replica

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/panics"
	"cairn/storage/replica/mirror"
)

const (
	pollEvery = 200 * time.Millisecond
	// heartbeatEvery is how often an idle link calls. That is how a primary learns that it has been deposed.
	heartbeatEvery = 3 * time.Second
	longestBackOff = 15 * time.Second

	// These bound the links that send at the same time, since each takes a connection to the database.
	// Calls to a site that does not answer take long, so failing links have slots of their own.
	healthyLinksAtOnce = 6
	failingLinksAtOnce = 3
)

// linkSchedule is what this node remembers of a link between its turns.
type linkSchedule struct {
	busy    atomic.Bool
	backOff time.Duration
	retryAt time.Time
	// sent identifies the bucket's grants and settings at the last turn that succeeded.
	sent settingsVersion
}

type settingsVersion struct{ acl, settings history.Seq }

// Run sends every link's changes until ctx ends. One node at a time works on each link.
func (s *Site) Run(ctx context.Context) {
	var running sync.WaitGroup
	defer running.Wait()
	healthySlots := make(chan struct{}, healthyLinksAtOnce)
	failingSlots := make(chan struct{}, failingLinksAtOnce)
	ticks := time.Tick(pollEvery)
	for {
		links, _ := s.Keymap.Links(ctx, allBuckets) // The worker runner reports a database that is away.
		for _, link := range links {
			stored, _ := s.schedules.LoadOrStore(link.ID, new(linkSchedule))
			schedule := stored.(*linkSchedule)
			if !schedule.busy.CompareAndSwap(false, true) {
				continue
			}
			slots := healthySlots
			if link.Error != "" {
				slots = failingSlots
			}
			running.Go(func() {
				defer schedule.busy.Store(false)
				slots <- struct{}{}
				defer func() { <-slots }()
				s.sendIfDue(ctx, link, schedule)
			})
		}
		select {
		case <-ctx.Done():
			return
		case <-ticks:
		}
	}
}

// sendIfDue gives a link a turn if it has changes or new settings to send, has failed, or has been silent for too long.
func (s *Site) sendIfDue(ctx context.Context, link keymap.Link, schedule *linkSchedule) {
	if time.Now().Before(schedule.retryAt) {
		return
	}
	due, err := s.Keymap.DueKeys(ctx, link.ID, s.now(), 1)
	if err != nil {
		return // The next poll tries again.
	}
	bucket, err := s.bucket(ctx, link.Bucket)
	if err != nil {
		return
	}
	current := settingsVersion{acl: bucket.State().ACLSeq, settings: bucket.State().SettingsSeq}
	heartbeat := heartbeatEvery
	if link.Plain {
		heartbeat = mirror.HeartbeatEvery
	}
	if len(due) == 0 && current == schedule.sent && link.Error == "" && s.now().Sub(link.Heard).Abs() < heartbeat {
		return
	}

	err = panics.Catch(ctx, "sending over a link", func() error { return s.Send(ctx, link) })
	if err == nil {
		schedule.backOff = 0
		schedule.sent = current
		return
	}
	if ctx.Err() != nil {
		return
	}
	if err.Error() != link.Error {
		s.Log.WarnContext(ctx, "a link is failing", "bucket", link.Bucket, "link", link.Name, "error", err)
	}
	schedule.backOff = min(2*schedule.backOff+pollEvery, longestBackOff)
	schedule.retryAt = time.Now().Add(schedule.backOff)
}
