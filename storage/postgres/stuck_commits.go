package postgres

import (
	"context"
	"sync"
	"time"
)

const (
	watchEvery = time.Second
	// stuckAfter is how long a commit may wait before it counts as stuck.
	stuckAfter = 5 * time.Second
	// remindEvery is how often the log repeats that commits are stuck.
	remindEvery = time.Minute
)

// StuckCommits describes the commits, of any node, that have waited for five seconds or more.
type StuckCommits struct {
	Count int64 `db:"count"`
	// Longest is how long the oldest has waited.
	Longest time.Duration `db:"longest"`
	// OnStandby is true if they wait for a synchronous standby.
	OnStandby bool `db:"on_standby"`
}

// StuckCommits asks the server which commits are stuck. That needs no grant, since a role can see the waits
// of its own sessions.
func (p *Pool) StuckCommits(ctx context.Context) (stuck StuckCommits, err error) {
	err = p.db.GetContext(ctx, &stuck, `
		SELECT count(*) AS count, coalesce(bool_or(wait_event = 'SyncRep'), false) AS on_standby,
			coalesce(extract(epoch FROM clock_timestamp() - min(query_start)) * 1e9, 0)::bigint AS longest
		FROM pg_stat_activity
		WHERE datname = current_database() AND usename = session_user AND state = 'active' AND (wait_event = 'SyncRep' OR query = 'COMMIT')
			AND query_start < clock_timestamp() - make_interval(secs => $1)`, stuckAfter.Seconds())
	return stuck, err
}

// commitState has a channel that is closed when commits get stuck. When they flow again, a new commitState
// replaces it.
type commitState struct{ stuck chan struct{} }

func newCommitState() *commitState { return &commitState{stuck: make(chan struct{})} }

// WhenStuck returns a channel that is closed once Watch finds stuck commits.
func (p *Pool) WhenStuck() <-chan struct{} { return p.commits.Load().stuck }

// IsStuck reports whether Watch found stuck commits when it last looked.
func (p *Pool) IsStuck() bool {
	select {
	case <-p.WhenStuck():
		return true
	default:
		return false
	}
}

// Watch looks for stuck commits and logs them, until stop is called. Call it once for a pool.
func (p *Pool) Watch(ctx context.Context) (stop func()) {
	ctx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	var watching sync.WaitGroup
	watching.Go(func() { p.watch(ctx) })
	return func() {
		cancel()
		watching.Wait()
	}
}

func (p *Pool) watch(ctx context.Context) {
	var logged time.Time
	ticks := time.Tick(watchEvery)
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticks:
		}
		stuck, err := p.StuckCommits(ctx)
		if err != nil {
			continue // Requests and workers already report a database that cannot be reached.
		}
		if stuck.Count == 0 {
			if p.IsStuck() {
				p.commits.Store(newCommitState())
				p.logger.InfoContext(ctx, "commits are no longer stuck")
			}
			logged = time.Time{}
			continue
		}
		if !p.IsStuck() {
			close(p.commits.Load().stuck)
		}
		if time.Since(logged) >= remindEvery {
			logged = time.Now()
			p.logger.ErrorContext(ctx, stuck.describe(), "commits", stuck.Count, "longest", stuck.Longest.Round(time.Second))
		}
	}
}

func (s StuckCommits) describe() string {
	if s.OnStandby {
		return "commits are stuck waiting for the database's synchronous standby: bring it back, or take it out of synchronous_standby_names"
	}
	return "commits are stuck in the database: check its disk and its log"
}

// Ready returns an error unless the database answers, and takes writes.
// Stuck commits do not count: they affect every node alike, and reads still work.
func (p *Pool) Ready(ctx context.Context) error {
	// The driver waits for a silent server even after ctx has ended.
	answer := make(chan error, 1)
	go func() {
		var role string
		err := p.db.GetContext(ctx, &role, roleQuery)
		if err == nil && role != rolePrimary {
			err = errReadOnly
		}
		answer <- err
	}()
	select {
	case err := <-answer:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}
