package activity

import (
	"context"
	"time"

	"github.com/lib/pq"

	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/pg"
)

// Event is one event in the log.
type Event struct {
	Seq history.Seq
	history.Event
	Key, Address, Detail string
	By                   history.Actor
}

func (a *Event) fields() []any {
	return []any{&a.Seq, &a.Action, &a.Key, &a.Size, &a.Version, &a.Destroyed, pg.FromJSON(&a.By), &a.Address, pg.OrZero(&a.Detail)}
}

// Filter selects events. Its zero value selects all.
type Filter struct {
	// Since and Until are inclusive.
	Since, Until time.Time
	// By is a user's id, or name in any letter case, or an access key's id.
	By      string
	Actions []history.Action
	Prefix  string
}

func (f Filter) args(bucket int64, more ...any) []any {
	actions := pq.StringArray{}
	for _, action := range f.Actions {
		actions = append(actions, string(action))
	}
	return append([]any{bucket, f.By, actions, f.Prefix}, more...)
}

var byActorAndAction = `bucket = $1 AND (cardinality($3::text[]) = 0 OR action = ANY($3))
	AND ($2 = '' OR ` + keymap.IsBy("actor", "$2") + `)`

// stretch is the positions from low to high, both included.
type stretch struct{ low, high history.Seq }

func (s *stretch) fields() []any { return []any{&s.low, &s.high} }

func (s stretch) within(bounds stretch) stretch {
	if bounds.low.After(s.low) {
		s.low = bounds.low
	}
	if s.high.After(bounds.high) {
		s.high = bounds.high
	}
	return s
}

// eventSearch is a read of the log, newest first.
type eventSearch struct {
	Filter
	Bucket int64
	// Before is where the last page ended, or history.End.
	Before history.Seq
	// UserID, if set, leaves out the events of others.
	UserID string
	Limit  int
}

// events returns the newest events that match. The log has no index but time, which
// keeps writes cheap, so a filter reads only the minutes whose counts may hold a match.
func (q queries) events(ctx context.Context, search eventSearch) ([]Event, error) {
	bounds := stretch{history.First(search.Since), search.Before}
	if !search.Until.IsZero() {
		bounds = bounds.within(stretch{high: history.Last(search.Until)})
	}
	if search.Bucket == keymap.AccountLog || search.By == "" && search.Prefix == "" && len(search.Actions) == 0 {
		return q.activityIn(ctx, search, bounds)
	}
	var settled time.Time
	if _, err := q.db.One(ctx, `SELECT settled FROM activity_progress`, nil, &settled); err != nil {
		return nil, err
	}
	var found []Event
	for next := []stretch{{history.First(settled), history.End}}; len(next) > 0; {
		for _, part := range next {
			events, err := q.activityIn(ctx, search, part.within(bounds))
			found, search.Limit = append(found, events...), search.Limit-len(events)
			if err != nil || search.Limit == 0 {
				return found, err
			}
		}
		older := bounds.within(stretch{high: history.Last(next[len(next)-1].low.Time().Add(-time.Microsecond))})
		var err error
		if next, err = q.minutesToRead(ctx, search, older); err != nil {
			return nil, err
		}
	}
	return found, nil
}

func (q queries) activityIn(ctx context.Context, search eventSearch, part stretch) ([]Event, error) {
	if part.low.After(part.high) {
		return nil, nil
	}
	return pg.All(ctx, q.db, (*Event).fields, `
		SELECT seq, action, key, size, version, destroyed, actor, address, detail FROM activity
		WHERE seq BETWEEN $5 AND $6 AND seq <> $7 AND starts_with(key, $4) AND `+byActorAndAction+`
			AND ($8 = '' OR actor->>'user' = $8)
		ORDER BY seq DESC LIMIT $9`, search.args(search.Bucket, part.low, part.high, search.Before, search.UserID, search.Limit)...)
}

// minutesToRead returns, newest first, the parts of minutes that may hold a match.
func (q queries) minutesToRead(ctx context.Context, search eventSearch, bounds stretch) ([]stretch, error) {
	return pg.All(ctx, q.db, (*stretch).fields, `
		SELECT min(first_seq::text COLLATE "C")::uuid, max(last_seq::text COLLATE "C")::uuid FROM activity_minutes
		WHERE minute BETWEEN $6 AND $7 AND first_seq <= $8 AND most_key >= $4 AND least_key < $5 AND `+byActorAndAction+`
		GROUP BY minute ORDER BY minute DESC LIMIT 100`,
		search.args(search.Bucket, search.Prefix+keymap.AboveAllKeys, bounds.low.Time().Truncate(time.Minute), bounds.high.Time(), bounds.high)...)
}

// loggedBuckets returns the id of everything that has a log, deleted buckets included.
func (q queries) loggedBuckets(ctx context.Context) ([]int64, error) {
	return pg.All(ctx, q.db, pg.Single[int64], `
		WITH RECURSIVE logged AS (
			SELECT min(bucket) AS bucket FROM activity
			UNION ALL
			SELECT (SELECT min(bucket) FROM activity WHERE bucket > logged.bucket) FROM logged WHERE bucket IS NOT NULL)
		SELECT bucket FROM logged WHERE bucket IS NOT NULL`)
}

// trim removes up to limit of a log's events from before a whole minute, and says how many.
// What was made from them goes first, while LoggedBuckets still finds the bucket.
func (q queries) trim(ctx context.Context, bucket int64, before time.Time, limit int) (int64, error) {
	_, err := q.db.Exec(ctx, `
		WITH old AS (DELETE FROM bursts WHERE bucket = $1 AND first_at < $2 AND last_at < $2)
		DELETE FROM activity_minutes WHERE ctid = ANY(ARRAY(
			SELECT ctid FROM activity_minutes WHERE bucket = $1 AND minute < $2 ORDER BY minute LIMIT $3))`, bucket, before, limit)
	if err != nil {
		return 0, err
	}
	return q.db.Exec(ctx, `
		DELETE FROM activity WHERE ctid = ANY(ARRAY(
			SELECT ctid FROM activity WHERE bucket = $1 AND seq < $2 ORDER BY seq LIMIT $3))`, bucket, history.First(before), limit)
}
