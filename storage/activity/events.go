package activity

import (
	"context"
	"time"

	"github.com/lib/pq"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/internal/pg"
	"cairn/storage/paging"
	"cairn/storage/valid"
)

// This file searches the log.

// Query asks for a page of a log.
type Query struct {
	// Bucket is "" for the log of account changes.
	Bucket string
	// DeletedBucket, unless it is 0, is the id of a deleted bucket to read in place of Bucket.
	DeletedBucket int64
	// Own narrows the log of account changes to the actor's own events. A user who is not an admin only ever gets
	// those.
	Own    bool
	Filter Filter
	After  string
	Limit  int
}

// Events returns events, newest first. A bucket's log is shown only to someone who may manage the bucket.
func (s *Service) Events(ctx context.Context, actor access.Actor, query Query) (paging.Page[Event], error) {
	search, err := s.searchFor(ctx, actor, query)
	if err != nil {
		return paging.Page[Event]{}, err
	}
	events, err := s.queries.events(ctx, search)
	return paging.Cut(events, search.Limit-1, func(e Event) string { return e.Seq.String() }), s.core.Explain(ctx, err)
}

// searchFor checks the actor's permission and the query, and returns the search that answers it.
func (s *Service) searchFor(ctx context.Context, actor access.Actor, query Query) (search eventSearch, err error) {
	search = eventSearch{Filter: query.Filter, Bucket: keymap.AccountLog, Before: history.End, Limit: paging.Size(query.Limit) + 1}
	switch {
	case query.DeletedBucket != 0:
		if _, err := s.core.DeletedBucketFor(ctx, actor, access.Manage, query.DeletedBucket); err != nil {
			return search, err
		}
		search.Bucket = query.DeletedBucket
	case query.Bucket != "":
		bucket, err := s.core.BucketFor(ctx, actor, access.Manage, query.Bucket)
		if err != nil {
			return search, err
		}
		search.Bucket = bucket.ID
	case access.Administers(actor) && !query.Own: // An admin sees everyone's account changes.
	case !access.Decide(access.Request{Actor: actor, Action: access.ReadOwnActivity}).Allowed:
		return search, errs.AccessDenied
	default:
		search.UserID = actor.UserID
	}
	if query.After != "" {
		if search.Before, err = history.ParseSeq(query.After); err != nil {
			return search, errs.Invalid("the cursor is damaged; start from the first page")
		}
	}
	texts := []string{query.Filter.By, query.Filter.Prefix}
	for _, action := range query.Filter.Actions {
		texts = append(texts, string(action))
	}
	return search, valid.Text(texts...)
}

// Event is one event in the log.
type Event struct {
	Seq history.Seq
	history.Event
	Key, Address, Detail string
	By                   history.Actor
}

func (e *Event) fields() []any {
	return []any{&e.Seq, &e.Action, &e.Key, &e.Size, &e.Version, &e.Destroyed, pg.FromJSON(&e.By), &e.Address, pg.OrZero(&e.Detail)}
}

// Filter selects events. Its zero value selects all.
type Filter struct {
	// Since and Until are inclusive.
	Since, Until time.Time
	// By is a user's id, a user's name in any letter case, or an access key's id.
	By      string
	Actions []history.Action
	Prefix  string
}

// args returns a query's arguments: $1 to $4 are the bucket and the filter, and more follows from $5.
func (f Filter) args(bucket int64, more ...any) []any {
	actions := pq.StringArray{}
	for _, action := range f.Actions {
		actions = append(actions, string(action))
	}
	return append([]any{bucket, f.By, actions, f.Prefix}, more...)
}

var byActorAndAction = `bucket = $1 AND (cardinality($3::text[]) = 0 OR action = ANY($3))
	AND ($2 = '' OR ` + keymap.IsBy("actor", "$2") + `)`

// seqRange is the positions in the log from low to high, both included.
type seqRange struct{ low, high history.Seq }

func (s *seqRange) fields() []any { return []any{&s.low, &s.high} }

// within returns the part of the range that lies inside bounds.
func (s seqRange) within(bounds seqRange) seqRange {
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

// events returns the newest events that match. The log is indexed only by time, which keeps writes cheap. So a
// filtered search reads the recent events whose counts are not final, and then only those minutes whose counts
// show that they may have a match.
func (q queries) events(ctx context.Context, search eventSearch) ([]Event, error) {
	bounds := seqRange{history.First(search.Since), search.Before}
	if !search.Until.IsZero() {
		bounds = bounds.within(seqRange{high: history.Last(search.Until)})
	}
	if search.Bucket == keymap.AccountLog || search.By == "" && search.Prefix == "" && len(search.Actions) == 0 {
		return q.eventsIn(ctx, search, bounds)
	}
	var recounted time.Time
	if _, err := q.db.One(ctx, `SELECT settled FROM activity_progress`, nil, &recounted); err != nil {
		return nil, err
	}
	var found []Event
	for next := []seqRange{{history.First(recounted), history.End}}; len(next) > 0; {
		for _, part := range next {
			events, err := q.eventsIn(ctx, search, part.within(bounds))
			found = append(found, events...)
			search.Limit -= len(events)
			if err != nil || search.Limit == 0 {
				return found, err
			}
		}
		older := bounds.within(seqRange{high: history.Last(next[len(next)-1].low.Time().Add(-time.Microsecond))})
		var err error
		if next, err = q.minutesToRead(ctx, search, older); err != nil {
			return nil, err
		}
	}
	return found, nil
}

func (q queries) eventsIn(ctx context.Context, search eventSearch, part seqRange) ([]Event, error) {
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
func (q queries) minutesToRead(ctx context.Context, search eventSearch, bounds seqRange) ([]seqRange, error) {
	return pg.All(ctx, q.db, (*seqRange).fields, `
		SELECT min(first_seq::text COLLATE "C")::uuid, max(last_seq::text COLLATE "C")::uuid FROM activity_minutes
		WHERE minute BETWEEN $6 AND $7 AND first_seq <= $8 AND most_key >= $4 AND least_key < $5 AND `+byActorAndAction+`
		GROUP BY minute ORDER BY minute DESC LIMIT 100`,
		search.args(search.Bucket, search.Prefix+keymap.AboveAllKeys, bounds.low.Time().Truncate(time.Minute), bounds.high.Time(), bounds.high)...)
}
