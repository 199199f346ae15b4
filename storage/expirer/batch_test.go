package expirer_test

import (
	"cmp"
	"context"
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/expirer"
	"cairn/storage/expiry"
	"cairn/storage/internal/change"
	"cairn/storage/internal/keymap"
	"cairn/storage/postgres/pgtest"
	"cairn/storage/reaper"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

func TestMain(m *testing.M) { pgtest.Main(m) }

func errorOf[T any](_ T, err error) error { return err }

func TestWhatChangesAfterAVersionWasPickedIsJudgedUnderTheLock(t *testing.T) {
	ctx, db, owner := t.Context(), pgtest.New(t), access.Actor{UserID: "owner"}
	var ahead time.Duration
	now := func() time.Time { return time.Date(2030, 1, 1, 12, 0, 0, 0, time.UTC).Add(ahead) }
	actors := func(context.Context, string, string) (access.Actor, error) { return owner, nil }
	store, keys := storagetest.Open(t, db, storage.Config{Now: now, Actors: actors}), must.Get(keymap.Open(ctx, db.DB, now))(t)
	defer keys.Close()
	keys.Guard = change.Guard
	subject := expirer.Expirer{Reaper: &reaper.Reaper{Keymap: keys, Batch: 10}, Day: expiry.Day}

	var bucket string
	var ids []string
	tags := map[string]string{"temporary": "yes"}
	put := func() error {
		ids = append(ids, must.Get(store.Put(ctx, owner, storage.PutRequest{Bucket: bucket, Key: "k", Body: strings.NewReader("x"), Tags: tags}))(t).VersionID())
		return nil
	}
	remove := func(id string) error {
		return errorOf(store.Delete(ctx, owner, bucket, storage.Deletion{Key: "k", VersionID: id}))
	}
	hide := func() error { return remove("") }
	undelete := func() error { return errorOf(storagetest.Undelete(ctx, store, owner, bucket, "k")) }
	untag := func() error {
		return errorOf(store.SetTags(ctx, owner, storage.Ref{Bucket: bucket, Key: "k", VersionID: ids[0]}, nil))
	}
	purgeSecond := func() error { return remove(ids[1]) }
	dropRules := func() error { return store.SetExpiry(ctx, owner, bucket, nil) }

	type steps []func() error
	old, current := expiry.Rule{NoncurrentDays: 1}, expiry.Rule{CurrentDays: 1}
	for name, test := range map[string]struct {
		rule              expiry.Rule
		before, meanwhile steps
		taken             int
	}{
		"untouched":           {old, steps{put, hide}, nil, 1},
		"undeleted":           {old, steps{put, hide}, steps{undelete}, 0},
		"deleted-afresh":      {old, steps{put, hide}, steps{undelete, hide}, 0},
		"uncovered":           {old, steps{put, put}, steps{purgeSecond}, 0},
		"untagged":            {old, steps{put, put}, steps{untag}, 0},
		"rule-removed":        {old, steps{put, put}, steps{dropRules}, 0},
		"now-among-the-kept":  {expiry.Rule{NoncurrentDays: 1, Keep: 1}, steps{put, put, put}, steps{purgeSecond}, 0},
		"current-untouched":   {current, steps{put}, nil, 1},
		"current-overwritten": {current, steps{put}, steps{put}, 0},
		"current-undeleted":   {current, steps{put}, steps{hide, undelete}, 0},
		"current-untagged":    {current, steps{put}, steps{untag}, 0},
		"current-no-rule":     {current, steps{put}, steps{dropRules}, 0},
	} {
		bucket, ids, test.rule.ID, test.rule.Tags = name, nil, "rule", tags
		must.Get(store.CreateBucket(ctx, owner, storage.NewBucket{Name: bucket, Versioned: true}))(t)
		err := store.SetExpiry(ctx, owner, bucket, expiry.Rules{test.rule})
		for _, step := range test.before {
			err = cmp.Or(err, step())
		}
		ahead += 2 * expiry.Day
		picked, finish, pickErr := subject.Candidates(ctx, &must.Get(keys.Bucket(ctx, bucket))(t).Bucket)
		for _, step := range test.meanwhile {
			err = cmp.Or(err, step())
		}
		before := must.Get(keys.Bucket(ctx, bucket))(t).Usage
		taken := must.Get(finish())(t)
		changed := before != must.Get(keys.Bucket(ctx, bucket))(t).Usage
		if err := cmp.Or(err, pickErr); err != nil || picked != 1 || len(taken) != test.taken || changed != (test.taken > 0) {
			t.Errorf("%s: picked %d and took %v (changed: %t, error: %v)", name, picked, taken, changed, err)
		}
	}
}
