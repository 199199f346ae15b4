package activity

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
	"cairn/storage/valid"
)

// Query asks for a page of a log.
type Query struct {
	// Bucket is "" for the log of account changes.
	Bucket string
	// Own narrows that log to the actor's events. It is all that a user who is no admin gets.
	Own    bool
	Filter Filter
	After  string
	Limit  int
}

// Events returns events, newest first, to someone who may manage the bucket.
func (s *Service) Events(ctx context.Context, actor access.Actor, query Query) (paging.Page[Event], error) {
	search, err := s.activitySearch(ctx, actor, query)
	if err != nil {
		return paging.Page[Event]{}, err
	}
	events, err := s.queries.events(ctx, search)
	return paging.Cut(events, search.Limit-1, func(a Event) string { return a.Seq.String() }), s.core.Explain(ctx, err)
}

func (s *Service) activitySearch(ctx context.Context, actor access.Actor, query Query) (search eventSearch, err error) {
	search = eventSearch{Filter: query.Filter, Bucket: keymap.AccountLog, Before: history.End, Limit: paging.Size(query.Limit) + 1}
	switch {
	case query.Bucket != "":
		bucket, err := s.core.BucketFor(ctx, actor, access.Manage, query.Bucket)
		if err != nil {
			return search, err
		}
		search.Bucket = bucket.ID
	case access.Administers(actor) && !query.Own:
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

// trimBatch keeps each transaction of Trim short.
const trimBatch = 5000

// Trim removes the events from before a whole minute from every log, and says how many.
func (s *Service) Trim(ctx context.Context, before time.Time) (total int64, err error) {
	buckets, err := s.queries.loggedBuckets(ctx)
	if err != nil {
		return 0, err
	}
	for _, bucket := range buckets {
		for {
			removed, err := s.queries.trim(ctx, bucket, before, trimBatch)
			total += removed
			if err != nil {
				return total, err
			}
			if removed < trimBatch {
				break
			}
		}
	}
	return total, nil
}
