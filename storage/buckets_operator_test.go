package storage_test

import (
	"testing"

	"cairn/storage"
	"cairn/storage/accounts"
	"cairn/storage/activity"
	"cairn/storage/errs"
	"cairn/storage/storagetest/must"
)

func TestOnlyTheOperatorMakesABucketForSomeoneElse(t *testing.T) {
	f := newFixture(t)
	f.wantError(errorOf(f.CreateBucket(t.Context(), owner, storage.NewBucket{Name: "given", Owner: "someone"})), errs.AccessDenied)
	f.wantError(errorOf(f.CreateBucket(t.Context(), accounts.Operator, storage.NewBucket{Name: "given"})), errs.AccessDenied)

	must.Get(f.CreateBucket(t.Context(), accounts.Operator, storage.NewBucket{Name: "given", Owner: owner.UserID}))(t)
	events := must.Get(f.Activity.Events(t.Context(), owner, activity.Query{Bucket: "given"}))(t).Items
	if len(events) != 1 || events[0].By.Name != accounts.Operator.Name || events[0].By.UserID != "" {
		t.Errorf("the owner reads the events %+v", events)
	}
}

func TestAllBucketsAreListedInPagesForTheOperatorButNotForAnOwner(t *testing.T) {
	f := newFixture(t)
	must.Get(f.CreateBucket(t.Context(), accounts.Operator, storage.NewBucket{Name: "zzz", Owner: "someone"}))(t)
	f.wantError(errorOf(f.AllBuckets(t.Context(), owner, storage.BucketQuery{})), errs.AccessDenied)

	first := must.Get(f.AllBuckets(t.Context(), accounts.Operator, storage.BucketQuery{Limit: 1}))(t)
	rest := must.Get(f.AllBuckets(t.Context(), accounts.Operator, storage.BucketQuery{After: first.Next}))(t)
	if len(first.Items) != 1 || first.Items[0].Name != bucket || len(rest.Items) != 1 || rest.Items[0].Name != "zzz" {
		t.Errorf("the pages are %+v and %+v", first, rest)
	}
}
