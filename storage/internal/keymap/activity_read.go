package keymap

import (
	"context"
	"time"

	"github.com/lib/pq"

	"cairn/storage/history"
	"cairn/storage/internal/pg"
)

// AccountLog stands in for a bucket's id in events that concern no bucket.
const AccountLog int64 = 0

// Activity is one event in the log.
type Activity struct {
	Seq history.Seq
	history.Event
	Key, Address, Detail string
	By                   history.Actor
}

func (a *Activity) fields() []any {
	return []any{&a.Seq, &a.Action, &a.Key, &a.Size, &a.Version, &a.Destroyed, pg.FromJSON(&a.By), &a.Address, pg.OrZero(&a.Detail)}
}

// ActivityFilter selects events. Its zero value selects all.
type ActivityFilter struct {
	// Since and Until are inclusive.
	Since, Until time.Time
	// By is a user's name, in any letter case, or an access key's id.
	By      string
	Actions []history.Action
	Prefix  string
}

func (f ActivityFilter) args(bucket int64, more ...any) []any {
	actions := pq.StringArray{}
	for _, action := range f.Actions {
		actions = append(actions, string(action))
	}
	return append([]any{bucket, f.By, actions, f.Prefix}, more...)
}

const byActorAndAction = `bucket = $1 AND (cardinality($3::text[]) = 0 OR action = ANY($3))
	AND ($2 = '' OR actor->>'key' = $2 OR lower(actor->>'name') = lower($2))`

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

// ActivitySearch is a read of the log, newest first.
type ActivitySearch struct {
	ActivityFilter
	Bucket int64
	// Before is where the last page ended, or history.End.
	Before history.Seq
	// UserID, if set, leaves out the events of others.
	UserID string
	Limit  int
}

// Activity returns the newest events that match. The log has no index but time, which
// keeps writes cheap, so a filter reads only the minutes whose counts may hold a match.
func (s session) Activity(ctx context.Context, search ActivitySearch) ([]Activity, error) {
	bounds := stretch{history.First(search.Since), search.Before}
	if !search.Until.IsZero() {
		bounds = bounds.within(stretch{high: history.Last(search.Until)})
	}
	if search.Bucket == AccountLog || search.By == "" && search.Prefix == "" && len(search.Actions) == 0 {
		return s.activityIn(ctx, search, bounds)
	}
	var settled time.Time
	if _, err := s.db.One(ctx, `SELECT settled FROM activity_progress`, nil, &settled); err != nil {
		return nil, err
	}
	var found []Activity
	for next := []stretch{{history.First(settled), history.End}}; len(next) > 0; {
		for _, part := range next {
			events, err := s.activityIn(ctx, search, part.within(bounds))
			found, search.Limit = append(found, events...), search.Limit-len(events)
			if err != nil || search.Limit == 0 {
				return found, err
			}
		}
		older := bounds.within(stretch{high: history.Last(next[len(next)-1].low.Time().Add(-time.Microsecond))})
		var err error
		if next, err = s.minutesToRead(ctx, search, older); err != nil {
			return nil, err
		}
	}
	return found, nil
}

func (s session) activityIn(ctx context.Context, search ActivitySearch, part stretch) ([]Activity, error) {
	if part.low.After(part.high) {
		return nil, nil
	}
	return pg.All(ctx, s.db, (*Activity).fields, `
		SELECT seq, action, key, size, version, destroyed, actor, address, detail FROM activity
		WHERE seq BETWEEN $5 AND $6 AND seq <> $7 AND starts_with(key, $4) AND `+byActorAndAction+`
			AND ($8 = '' OR actor->>'user' = $8)
		ORDER BY seq DESC LIMIT $9`, search.args(search.Bucket, part.low, part.high, search.Before, search.UserID, search.Limit)...)
}

// minutesToRead returns, newest first, the parts of minutes that may hold a match.
func (s session) minutesToRead(ctx context.Context, search ActivitySearch, bounds stretch) ([]stretch, error) {
	return pg.All(ctx, s.db, (*stretch).fields, `
		SELECT min(first_seq::text COLLATE "C")::uuid, max(last_seq::text COLLATE "C")::uuid FROM activity_minutes
		WHERE minute BETWEEN $6 AND $7 AND first_seq <= $8 AND most_key >= $4 AND least_key < $5 AND `+byActorAndAction+`
		GROUP BY minute ORDER BY minute DESC LIMIT 100`,
		search.args(search.Bucket, search.Prefix+beyond, bounds.low.Time().Truncate(time.Minute), bounds.high.Time(), bounds.high)...)
}
