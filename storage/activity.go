package storage

import (
	"context"
	"time"

	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/history"
	"cairn/storage/internal/keymap"
	"cairn/storage/paging"
	"cairn/storage/recovery"
	"cairn/storage/valid"
)

type (
	// Activity is one event in the activity log.
	Activity = keymap.Activity
	// ActivityFilter selects events.
	ActivityFilter = keymap.ActivityFilter
)

// ActivityQuery asks for a page of a log.
type ActivityQuery struct {
	// Bucket is "" for the log of account changes.
	Bucket string
	// Own narrows that log to the actor's events. It is all that a user who is no admin gets.
	Own    bool
	Filter ActivityFilter
	After  string
	Limit  int
}

// Activity returns events, newest first, to someone who may manage the bucket.
func (s *Store) Activity(ctx context.Context, actor access.Actor, query ActivityQuery) (paging.Page[Activity], error) {
	search, err := s.activitySearch(ctx, actor, query)
	if err != nil {
		return paging.Page[Activity]{}, err
	}
	events, err := s.keymap.Activity(ctx, search)
	return paging.Cut(events, search.Limit-1, func(a Activity) string { return a.Seq.String() }), s.core.Explain(ctx, err)
}

func (s *Store) activitySearch(ctx context.Context, actor access.Actor, query ActivityQuery) (search keymap.ActivitySearch, err error) {
	search = keymap.ActivitySearch{ActivityFilter: query.Filter, Bucket: keymap.AccountLog, Before: history.End, Limit: paging.Size(query.Limit) + 1}
	switch {
	case query.Bucket != "":
		bucket, err := s.BucketFor(ctx, actor, access.Manage, query.Bucket)
		if err != nil {
			return search, err
		}
		search.Bucket = bucket.ID
	case access.Administers(actor) && !query.Own:
	case actor.UserID == "" || len(actor.Limits.Buckets) > 0:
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

const trimBatch = 5000

// TrimActivity removes the events older than retention from every log, in short
// transactions, and says how many. A retention of 0 keeps everything.
func (s *Store) TrimActivity(ctx context.Context, retention time.Duration) (total int64, err error) {
	if retention <= 0 {
		return 0, nil
	}
	before := s.keymap.Clock.Now().Add(-retention).Truncate(time.Minute)
	buckets, err := s.keymap.LoggedBuckets(ctx)
	for _, bucket := range buckets {
		for removed := int64(trimBatch); removed == trimBatch && err == nil; total += removed {
			removed, err = s.keymap.TrimActivity(ctx, bucket, before, trimBatch)
		}
	}
	for removed := int64(1); removed > 0 && err == nil; total += removed {
		removed, err = s.keymap.ForgetLosses(ctx, before, trimBatch)
	}
	for removed := int64(1); removed > 0 && err == nil; total += removed {
		removed, err = s.keymap.DropJobs(ctx, []recovery.State{recovery.Done, recovery.Cancelled}, before, 1)
	}
	return total, err
}
